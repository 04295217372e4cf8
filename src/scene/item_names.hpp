#pragma once

// A scene is the same in any language, so it holds the names and the notes that Batten gives in
// English. They are translated only when they are shown.

#include <string>

namespace batten {

/// How a name is made from that of another item.
enum class NameForm { part, curve, offset, mirrored, revolved, extruded, as_curve, as_surface };

/// `number` is for a part, a curve or an offset.
std::string made_name(NameForm form, const std::string& base, const std::string& number = "");

/// Without the space and the number at its end that tell apart the items of one name, if it has
/// them.
std::string unnumbered_name(const std::string& name);

/// A title, a note, a credit or a name, for the reader. What a user wrote stays as it is, unless it
/// is word for word one of Batten's own.
std::string shown_text(const std::string& stored);

}  // namespace batten

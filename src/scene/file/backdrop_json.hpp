#pragma once

#include "scene/file/json.hpp"
#include "scene/scene.hpp"

namespace batten {

// What a scene has on its canvas besides items: notes, and a picture to trace.

/// From the root of a scene file. Throws `Error`, naming the field at fault.
void read_notes_and_picture(const Field& root, Scene& scene);
void write_notes_and_picture(Json& root, const Scene& scene);

}  // namespace batten

#pragma once

#include "exercises/attempt.hpp"

namespace batten::exercises {

// The readers throw `Error`, naming the field at fault.

/// `#exercises=…`.
std::string set_fragment(const ExerciseSet& set);
/// The set of a link to it or to a hand-in, or of a hand-in's file.
ExerciseSet read_set(std::string_view text);

std::string write_hand_in(const HandIn& hand_in);
/// `#hand-in=…`: the file, packed.
std::string hand_in_fragment(const HandIn& hand_in);
/// From its file, or from text with a link to it.
HandIn read_hand_in(std::string_view text);

/// Every link to a hand-in in `text`, such as a message or a column of a form's replies, from its
/// #.
std::vector<std::string_view> hand_in_links(std::string_view text);

/// Whether `text` is meant as a hand-in's file or holds a link to one, broken or not.
bool holds_hand_in(std::string_view text);
/// Whether it is meant as a set's file, or is a link to one.
bool holds_set(std::string_view text);

}  // namespace batten::exercises

#pragma once

namespace batten {

/// Whether Dear ImGui holds events that no pass has taken yet.
bool has_waiting_input();

/// Begins a pass of Dear ImGui. A release that follows a move waits for the next pass: a control
/// follows the pointer only while it is held, and would miss the end of a quick drag.
void begin_interface_pass();

}  // namespace batten

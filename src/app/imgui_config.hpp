#pragma once

// Otherwise a field would replace every character past U+FFFF.
#define IMGUI_USE_WCHAR32

// Dear ImGui's compile-time options. Included by imgui.h through IMGUI_USER_CONFIG.

// WebGL cannot offset indices, so 16-bit ones would overflow in a long list.
#define ImDrawIdx unsigned int

#define IMGUI_DEFINE_MATH_OPERATORS
#define IMGUI_DISABLE_DEMO_WINDOWS
#define IMGUI_DISABLE_DEBUG_TOOLS
#define IMGUI_DISABLE_FILE_FUNCTIONS
#define IMGUI_DISABLE_OBSOLETE_FUNCTIONS

// The figures' copy of stb serves here too.
#define IMGUI_DISABLE_STB_RECT_PACK_IMPLEMENTATION
#define IMGUI_DISABLE_STB_TRUETYPE_IMPLEMENTATION
#define IMGUI_STB_RECT_PACK_FILENAME <stb/stb_rect_pack.h>
#define IMGUI_STB_TRUETYPE_FILENAME <stb/stb_truetype.h>

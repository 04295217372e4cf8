// The browser's side of the app: web/ calls the `Page` below, and answers as its `Host`.

#include <emscripten/bind.h>
#include <emscripten/html5.h>

#include "app/app.hpp"
#include "app/widgets/text_field.hpp"
#include "batten/evaluate.hpp"
#include "platform/web/script_jobs.hpp"
#include "scene/file/link.hpp"
#include "scene/file/scene_file.hpp"

namespace batten {
namespace {

using emscripten::val;

class WebHost : public Host, public Storage {
 public:
  explicit WebHost(val script) : script_(std::move(script)) { set_background(&background_); }

  Storage& storage() override { return *this; }
  ListStorage* lists() override { return &lists_; }
  int64_t milliseconds() override {
    return static_cast<int64_t>(val::global("Date").call<double>("now"));
  }
  void choose_file() override { script_.call<void>("chooseFile"); }
  void save_file(const std::string& suggested_name, const std::string& bytes) override {
    const val name(suggested_name);
    script_.call<void>("saveFile", name, view_of_bytes(bytes));
  }
  void copy_text(const std::string& text) override { script_.call<void>("copyText", text); }
  /// A page may read the clipboard only through a paste event.
  std::string clipboard_text() override { return pasted_; }
  bool ask_for_paste() override {
    script_.call<void>("askForPaste");
    return true;
  }
  void set_pasted(const std::string& text) { pasted_ = text; }
  std::string page_address() override { return script_.call<std::string>("pageAddress"); }
  void show_fragment(const std::string& fragment) override {
    script_.call<void>("showFragment", fragment);
  }
  void announce(const std::string& text, bool is_error) override {
    script_.call<void>("announce", text, is_error);
  }

  bool open_address(const std::string& address) override {
    return !val::global("window").call<val>("open", address).isNull();
  }
  void set_full_screen(bool is_full) override { script_.call<void>("setFullScreen", is_full); }
  bool prefers_reduced_motion() override { return script_.call<bool>("prefersReducedMotion"); }

  std::vector<Language> languages() override {
    std::vector<Language> all;
    for (const val& one : emscripten::vecFromJSArray<val>(script_.call<val>("languages")))
      all.push_back({one["code"].as<std::string>(), one["name"].as<std::string>()});
    return all;
  }
  void use_language(const std::string& code) override { script_.call<void>("useLanguage", code); }
  std::vector<std::string> keys() override {
    return emscripten::vecFromJSArray<std::string>(script_.call<val>("storedKeys"));
  }
  std::optional<std::string> read(const std::string& key) override {
    const val text = script_.call<val>("readStored", key);
    return text.isNull() ? std::nullopt : std::optional(text.as<std::string>());
  }
  bool write(const std::string& key, const std::string& text) override {
    return script_.call<bool>("writeStored", key, text);
  }
  void remove(const std::string& key) override { script_.call<void>("removeStored", key); }

 private:
  val script_;
  ScriptBackground background_{script_};
  ScriptLists lists_{script_};
  std::string pasted_;
};

/// Dear ImGui's key of that name, as in "LeftArrow", "Z" or "ModCtrl".
ImGuiKey key_named(const std::string& name) {
  if (name == "ModCtrl") return ImGuiMod_Ctrl;
  if (name == "ModShift") return ImGuiMod_Shift;
  if (name == "ModAlt") return ImGuiMod_Alt;
  if (name == "ModSuper") return ImGuiMod_Super;
  for (int key = ImGuiKey_NamedKey_BEGIN; key < ImGuiKey_GamepadStart; ++key) {
    if (name == ImGui::GetKeyName(static_cast<ImGuiKey>(key))) return static_cast<ImGuiKey>(key);
  }
  return ImGuiKey_None;
}

double steady_seconds() { return emscripten_performance_now() / 1000; }

/// The context comes from Emscripten itself: its GLFW would add only listeners that must be undone.
bool create_context() {
  EmscriptenWebGLContextAttributes attributes;
  emscripten_webgl_init_context_attributes(&attributes);
  attributes.majorVersion = 2;
  attributes.alpha = EM_FALSE;
  // Lines smooth their own edges, and multisampling would halve the speed where there is no GPU.
  attributes.antialias = EM_FALSE;
  // Frames stop when idle, and printing or copying the canvas should still find the picture.
  attributes.preserveDrawingBuffer = EM_TRUE;
  const EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context =
      emscripten_webgl_create_context("#canvas", &attributes);
  return context > 0 && emscripten_webgl_make_context_current(context) == EMSCRIPTEN_RESULT_SUCCESS;
}

class Page {
 public:
  Page(val script, const std::string& fragment, bool is_mac)
      : host_(std::move(script)), app_(host_, fragment) {
    ImGui::GetIO().ConfigMacOSXBehaviors = is_mac;
  }

  void resize(int width, int height, double ratio) { screen_ = {width, height, ratio}; }
  void wake() { app_.wake(); }
  void catch_up() { app_.catch_up(screen_, steady_seconds()); }
  bool draw() {
    app_.draw(screen_, steady_seconds());
    return app_.wants_frame();
  }
  void release_graphics() { app_.release_graphics(); }
  void keep_all() {
    app_.workspace().keep_all();
    app_.workspace().hurry_saves();
  }
  void hurry_saves() { app_.workspace().hurry_saves(); }
  bool is_restoring() { return app_.workspace().is_restoring(); }
  bool has_unkept_work() { return app_.workspace().has_unkept_work(); }

  void paste(const std::string& text) {
    if (!is_typing()) {
      app_.interrupt().open_pasted(text);
      return;
    }
    // Dear ImGui pastes only on its own key, which the page holds back until the text has come.
    host_.set_pasted(text);
    press(ImGuiKey_V, true);
  }
  std::string field_text() { return app_.ui().field.text; }
  val field_corner() {
    const Rect& box = app_.ui().field.box;
    const double scale = 1 / app_.to_interface({1, 1}).x();
    val corner = val::object();
    corner.set("left", box.left * scale);
    corner.set("top", box.bottom * scale);
    return corner;
  }
  void replace_field_text(const std::string& text) {
    if (!is_typing()) return;
    press(ImGuiKey_A, true);
    text.empty() ? press(ImGuiKey_Backspace, false) : paste(text);
  }

  void point_at(double x, double y) {
    // Dear ImGui rounds down; the nearest pixel is truer.
    const ImVec2 at = to_imgui(Pixel(app_.to_interface({x, y}).array().round()));
    ImGui::GetIO().AddMouseSourceEvent(ImGuiMouseSource_Mouse);
    ImGui::GetIO().AddMousePosEvent(at.x, at.y);
  }
  void touch(const std::string& event, int finger, double x, double y) {
    const Pixel at = app_.to_interface({x, y}).array().round();
    if (event == "pointerdown") app_.touch().down(finger, at);
    if (event == "pointermove") app_.touch().move(finger, at);
    if (event == "pointerup") app_.touch().up(finger);
    if (event == "pointercancel") app_.touch().cancel();
  }
  bool holds_gesture() { return app_.touch().holds_gesture(); }
  bool takes_tab(bool backwards) { return app_.ui().focus.takes_tab(backwards); }
  void drop_focus() { app_.ui().focus.clear(); }
  bool is_embedded() { return app_.workspace().is_embedded(); }
  void stop_presenting() { app_.ui().is_presenting = false; }
  void open_file(const std::string& name, const val& bytes) {
    Workspace& workspace = app_.interrupt();
    workspace.attempt([&] {
      // Embind would copy them one at a time, and twice.
      LargeFile file{name, std::string(bytes["length"].as<size_t>(), '\0')};
      view_of_bytes(file.bytes).call<void>("set", bytes);
      workspace.take_file(std::move(file));
    });
  }
  void open_fragment(const std::string& fragment) { app_.interrupt().open_fragment(fragment); }
  void report(const std::string& text) { app_.workspace().tell({text, true}); }

  /// Returns the error's message, or nothing if the scene loaded.
  std::string load(const std::string& scene_file) {
    try {
      Document document = read_scene(scene_file);
      app_.interrupt().open(std::move(document));
      return "";
    } catch (const Error& error) {
      return error.what();
    }
  }
  std::string scene() { return write_scene(app_.workspace().editor().document()); }
  /// An unfinished lesson has none, and its scene's stands in.
  std::string link() {
    try {
      return app_.workspace().link();
    } catch (const Error&) {
      return host_.page_address() + scene_fragment(app_.workspace().editor().document());
    }
  }
  std::string status() { return app_.status(); }
  /// Empty while it changes too fast to be read out.
  std::string settled_caption() {
    const Editor& editor = app_.workspace().editor();
    return editor.steps.player.is_sweeping() || ImGui::IsAnyMouseDown() ? "" : app_.caption();
  }

 private:
  void press(ImGuiKey key, bool with_command) {
    ImGuiIO& io = ImGui::GetIO();
    for (const bool down : {true, false}) {
      io.AddKeyEvent(io.ConfigMacOSXBehaviors ? ImGuiMod_Super : ImGuiMod_Ctrl,
                     down && with_command);
      io.AddKeyEvent(key, down);
      catch_up();
    }
  }

  WebHost host_;
  App app_;
  Screen screen_;
};

/// `catalogue` is an MO file, or empty for English. Returns whether it could be read.
bool load_language(const std::string& code, const std::string& catalogue) {
  try {
    set_language(code, catalogue.empty() ? Translations() : Translations(catalogue));
    return true;
  } catch (const Error&) {
    return false;
  }
}
void use_decimal_comma(bool has_comma) { set_decimal_comma(has_comma); }
void add_pointer_leave() { ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX); }
void add_button(int button, bool down) { ImGui::GetIO().AddMouseButtonEvent(button, down); }
void add_wheel(float notches) { ImGui::GetIO().AddMouseWheelEvent(0, notches); }
void add_text(const std::string& text) { ImGui::GetIO().AddInputCharactersUTF8(text.c_str()); }
void add_key(const std::string& name, bool down) {
  ImGui::GetIO().AddKeyEvent(key_named(name), down);
}

}  // namespace

EMSCRIPTEN_BINDINGS(batten) {
  emscripten::function("createContext", create_context);
  emscripten::function("serveJob", serve_script_job);

  emscripten::function("setLanguage", load_language);
  emscripten::function("setDecimalComma", use_decimal_comma);
  emscripten::function("hasDecimalComma", has_decimal_comma);
  emscripten::function("addPointerLeave", add_pointer_leave);
  emscripten::function("addButton", add_button);
  emscripten::function("addWheel", add_wheel);
  emscripten::function("addText", add_text);
  emscripten::function("addKey", add_key);
  emscripten::function("isTyping", is_typing);
  emscripten::function("cursor", ImGui::GetMouseCursor);
  emscripten::class_<Page>("Page")
      .constructor<val, std::string, bool>()
      .function("resize", &Page::resize)
      .function("wake", &Page::wake)
      .function("catchUp", &Page::catch_up)
      .function("draw", &Page::draw)
      .function("releaseGraphics", &Page::release_graphics)
      .function("keepAll", &Page::keep_all)
      .function("hurrySaves", &Page::hurry_saves)
      .function("isRestoring", &Page::is_restoring)
      .function("hasUnkeptWork", &Page::has_unkept_work)
      .function("paste", &Page::paste)
      .function("fieldText", &Page::field_text)
      .function("fieldCorner", &Page::field_corner)
      .function("replaceFieldText", &Page::replace_field_text)
      .function("pointAt", &Page::point_at)
      .function("touch", &Page::touch)
      .function("holdsGesture", &Page::holds_gesture)
      .function("takesTab", &Page::takes_tab)
      .function("dropFocus", &Page::drop_focus)
      .function("isEmbedded", &Page::is_embedded)
      .function("stopPresenting", &Page::stop_presenting)
      .function("openFile", &Page::open_file)
      .function("openFragment", &Page::open_fragment)
      .function("report", &Page::report)
      .function("load", &Page::load)
      .function("scene", &Page::scene)
      .function("link", &Page::link)
      .function("status", &Page::status)
      .function("settledCaption", &Page::settled_caption);
}

}  // namespace batten

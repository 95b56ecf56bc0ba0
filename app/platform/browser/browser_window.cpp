// The window as a web page. host.js is the other half.

#include "base/error.hpp"
#include "platform/window.hpp"
#include "text/source_kinds.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <emscripten/bind.h>
#include <emscripten/html5.h>

#include <algorithm>
#include <array>
#include <cstdint>

namespace viewlab {
namespace {

using emscripten::val;

val page() {
    return val::module_property("page");
}

val tab() {
    return page()["tab"];
}

/// A C++ exception reaches the page as a bare address.
std::string describeException(std::uintptr_t address) {
    return reinterpret_cast<const std::exception*>(address)->what();
}

bool isSourceName(const std::string& name) {
    return sourceKindOf(name) != SourceKind::Other;
}

bool isScriptName(const std::string& name) {
    return isBuildScript(name);
}

std::optional<Key> keyNamed(const std::string& name) {
    // In the order of Key.
    static const std::vector<std::string> names = // untranslated: the names of keys
        split("tab,arrowleft,arrowright,arrowup,arrowdown,pageup,pagedown,home,end,delete,backspace, ,enter,escape,"
              "f1,f5,+,-,0,a,c,k,l,m,o,p,q,r,s,t,v,x,y,z",
              ',');
    const auto found = std::find(names.begin(), names.end(), name == "=" ? "+" : name);
    return found == names.end() ? std::nullopt : std::optional(static_cast<Key>(found - names.begin()));
}

void addEvent(std::vector<InputEvent>& events, const val& event) {
    const auto kind = event["kind"].as<std::string>();
    const std::string text = event["text"].isString() ? event["text"].as<std::string>() : "";
    const auto flag = [&](const char* name) { return event[name].isTrue(); };
    if (kind == "move")
        events.emplace_back(PointerMove{{event["x"].as<double>(), event["y"].as<double>()}});
    else if (kind == "button")
        events.emplace_back(PointerButton{static_cast<Button>(event["button"].as<int>()), flag("down"), flag("shift"),
                                          flag("cancelled")});
    else if (kind == "wheel")
        events.emplace_back(Wheel{event["notches"].as<double>()});
    else if (kind == "dropped")
        events.emplace_back(Dropped{text});
    else if (kind == "chosen")
        events.emplace_back(FileChosen{pathFromText(text)});
    else if (kind == "left full screen") // untranslated: the name of an event
        events.emplace_back(LeftFullScreen{});
    else if (const auto key = keyNamed(text); key && kind == "key")
        events.emplace_back(KeyPress{*key, flag("control"), flag("shift"), flag("repeat")});
    for (std::string_view rest = text; kind == "typed" && !rest.empty();)
        events.emplace_back(Typed{takeCharacter(rest).value_or('?')});
}

/// The page owns this, and through it the running program.
struct Frames {
    FrameFunction frame;

    double draw(int width, int height, double density, double now, const val& events) const {
        FrameInput input{{width, height}, density, now, {}, page()["byFinger"].isTrue()};
        for (const val& event : emscripten::vecFromJSArray<val>(events))
            addEvent(input.events, event);
        return frame(input);
    }
};

class BrowserWindow : public Window {
public:
    BrowserWindow() {
        EmscriptenWebGLContextAttributes attributes;
        emscripten_webgl_init_context_attributes(&attributes);
        attributes.majorVersion = 2;
        if (emscripten_webgl_make_context_current(emscripten_webgl_create_context("#canvas", &attributes)) !=
            EMSCRIPTEN_RESULT_SUCCESS)
            throw DisplayError(tr("WebGL 2 could not be started. Try another browser."));
    }

    void run(FrameFunction frame) override { page().call<void>("run", Frames{std::move(frame)}); }

    std::string clipboard() override { return page()["clipboard"].as<std::string>(); }
    void setClipboard(const std::string& text) override { page().call<void>("copy", text); }
    void setTyping(bool typing) override { page()["typing"].call<void>("setActive", typing); }
    void setCaret(const Rect& caret) override {
        page()["typing"].call<void>("place", caret.low.x, caret.low.y, caret.height());
    }
    void setLanguage(const std::string& tag) override { page().call<void>("setLanguage", tag); }
    void setTitle(const std::string& title) override { val::global("document").set("title", title); }
    void setFullScreen(bool full) override { page().call<void>("setFullScreen", full); }

    bool pasteLater() override {
        page().call<void>("pasteLater");
        return true;
    }

    void setCursor(Cursor cursor) override {
        constexpr std::array names{"default", "pointer", "text", "ew-resize", "ns-resize"};
        page()["canvas"]["style"].set("cursor", std::string(names.at(static_cast<std::size_t>(cursor))));
    }

    bool chooseFile(const FileRequest& request) override {
        if (!request.isSaving())
            page().call<void>("chooseFiles", request.wanted == Wanted::Folder);
        return !request.isSaving();
    }

    Path placeFor(const std::string& name, bool replaces) override {
        return pathFromText(tab()["folders"].call<std::string>("placeFor", name, replaces));
    }

    std::string withoutOwnFolders(const std::string& message) const override {
        return page().call<std::string>("withoutOwnFolders", message);
    }

    void deliver(const Path& path) override { page().call<void>("download", textOf(path)); }
    std::launch background() const override { return std::launch::deferred; } // a lone file may have no threads
    std::string pageAddress() const override { return page().call<std::string>("address"); }

    std::optional<std::string> recall(const std::string& name) override {
        const val text = tab().call<val>("recall", name);
        return text.isString() ? std::optional(text.as<std::string>()) : std::nullopt;
    }

    void remember(const std::string& name, const std::string& text) override {
        if (!tab().call<bool>("remember", name, text))
            throw InputError(
                tr("This browser's storage for the page is full or switched off, so a reload forgets all."));
    }

    void forget(const std::string& name) override { tab().call<void>("forget", name); }

    bool rename(const std::string& name, const std::string& newName) override {
        return tab().call<bool>("rename", name, newName);
    }

    std::vector<std::string> remembered() override {
        return emscripten::vecFromJSArray<std::string>(tab().call<val>("remembered"));
    }

    std::string runName() const override { return tab()["run"].as<std::string>(); }
    bool isRunning(const std::string& run) override { return tab().call<bool>("isRunning", run); }
    bool reloads() const override { return true; }
};

} // namespace

EMSCRIPTEN_BINDINGS(viewlab) {
    emscripten::class_<Frames>("Frames").function("draw", &Frames::draw);
    emscripten::function("describeException", &describeException);
    emscripten::function("isSourceName", &isSourceName);
    emscripten::function("isScriptName", &isScriptName);
}

std::shared_ptr<Window> openWindow(Visibility /*visibility*/) {
    return std::make_shared<BrowserWindow>();
}

std::vector<std::string> systemLanguages() {
    return emscripten::vecFromJSArray<std::string>(val::global("navigator")["languages"]);
}

GlFunction findGlFunction(const char* /*name*/) {
    return nullptr;
}

std::vector<std::string> startProgram(int /*count*/, char** /*arguments*/) {
    return {};
}

void showFatalError(const std::string& message) {
    page().call<void>("fail", message);
}

} // namespace viewlab

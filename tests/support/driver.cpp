#include "support/driver.hpp"

#include "base/deflate.hpp"
#include "text/text.hpp"

#include <cstdlib>
#include <utility>

namespace viewlab::test {

Driver::Driver(const Document& start, const glm::ivec2& size, std::unique_ptr<Host> ownHost)
    : host(*ownHost), pixels(size), host_(std::move(ownHost)) {
    gpu.renderer.keepWindowOffscreen();
    restart(start);
}

void Driver::restart(const Document& start) {
    application_.reset();
    application_ = std::make_unique<Application>(host, gpu.renderer, start);
    settle();
}

void Driver::speak(Language language) {
    ui().language = std::move(language);
    settle();
}

double Driver::frame(std::vector<InputEvent> events) {
    const double wait = application_->frame({pixels, density, now += 0.02, std::move(events), byFinger, paints});
    if (const unsigned error = Renderer::takeError())
        throw std::runtime_error("OpenGL error " + std::to_string(error));
    return wait;
}

void Driver::settle() {
    for (int frames = 0; frames < 5000; ++frames) {
        now += 0.5;
        if (frame() > 1)
            return;
    }
    throw std::runtime_error("the window never comes to rest");
}

Vec2 Driver::placeOf(const std::string& control) {
    if (has(control))
        return ui().gui.places.at(control).centre() * ui().gui.scale;
    std::string known;
    for (const auto& [name, place] : ui().gui.places)
        known += " '" + name + "'";
    throw std::runtime_error("there is no control '" + control + "', only" + known);
}

void Driver::clickAt(const Vec2& pixel, Button button) {
    frame({PointerMove{pixel}, PointerButton{button, true}, PointerButton{button, false}});
    settle();
}

void Driver::choose(const std::string& menu, const std::string& item) {
    if (!has(menu) && has("menu")) { // a small screen has one menu, with a page for each of the others
        choose("menu", menu == "File" ? "File and links" : menu);
        return click("menu/" + item);
    }
    click(menu);
    click(menu + "/" + item);
}

void Driver::dragFrom(const Vec2& pixel, const Vec2& by, Button button) {
    point(pixel);
    frame({PointerButton{button, true}});
    for (int i = 1; i <= 4; ++i)
        point(pixel + by * (i / 4.0));
    frame({PointerButton{button, false}});
    settle();
}

void Driver::press(Key key, bool control, bool shift) {
    frame({KeyPress{key, control, shift}});
    settle();
}

void Driver::type(const std::string& text) {
    std::vector<InputEvent> events;
    for (std::string_view rest = text; !rest.empty();)
        events.emplace_back(Typed{takeCharacter(rest).value_or('?')});
    frame(events);
}

void Driver::enter(const std::string& field, const std::string& text) {
    click(field);
    type(text);
    press(Key::Enter);
}

std::string& Driver::code() {
    if (!work().code())
        throw std::runtime_error("this place has no code");
    return work().code()->paste.text;
}

void Driver::paste(const std::string& text) {
    host.setClipboard(text);
    press(Key::V, true);
}

std::string Driver::screenText() {
    std::string text;
    for (const std::string& markup : ui().gui.written)
        text += plainText(markup) + "\n";
    return text;
}

void Driver::screenshot(const std::string& name) {
    const char* folder = std::getenv("VIEWLAB_SCREENSHOTS");
    if (!folder)
        return;
    if (!std::exchange(paints, true))
        settle();
    writeFileAtomically(Path(folder) / (name + ".png"), pngOf(gpu.renderer.windowImage()));
}

} // namespace viewlab::test

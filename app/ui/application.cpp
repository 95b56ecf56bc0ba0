#include "ui/application.hpp"

#include "base/error.hpp"
#include "text/translation.hpp"
#include "ui/explore/view_parts.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/files/recovery.hpp"
#include "ui/files/reloading.hpp"
#include "ui/language_choice.hpp"
#include "ui/layout.hpp"
#include "ui/learn/practice_panes.hpp"
#include "ui/notices.hpp"
#include "ui/panels.hpp"
#include "ui/shortcuts.hpp"
#include "ui/spotlight.hpp"
#include "widgets/partial_drawing.hpp"
#include "workspace/languages.hpp"

#include <utility>

namespace viewlab {
namespace {

constexpr int passesForAClick = 3; ///< ImGui needs them to size a menu or to move the focus
constexpr int mostPassesToSettle = 12;
constexpr double secondsToKeep = 0.3;
constexpr double secondsToRest = 0.15;
constexpr double secondsOfOneScroll = 0.4; ///< turns of the wheel this close together are one undo step

bool writesACharacter(Key key) {
    return key == Key::Space || key >= Key::Plus;
}

} // namespace

Application::Application(Host& host, Renderer& renderer, const Document& start, const std::optional<Language>& language)
    : bridge_(host), ui_{host, renderer, Workspace(host)}, preferences_(host) {
    guarded([&] { ui_.settings = preferences_.loadSettings(); });
    ui_.language = language ? *language : languageForLocales(host.languages());
    if (language)
        ui_.languageName = tagOf(*language);
    else if (!ui_.settings.language.empty())
        guarded([&] { chooseLanguage(ui_, std::string(ui_.settings.language)); });
    const Speaking speaking(ui_.language);
    guarded([&] { ui_.work.course = preferences_.loadProgress(); });
    const std::optional<Notice> complaint = std::exchange(ui_.notice, {});
    guarded([&] { startWith(ui_, start); });
    if (complaint && ui_.notice)
        ui_.notice->markup = complaint->markup + "\n" + ui_.notice->markup;
    else if (complaint)
        ui_.notice = complaint;
    ui_.work.refresh(0, false, paletteOf(ui_.settings.theme));
}

Application::~Application() {
    if (ui_.job)
        ui_.job->progress->cancel();
    keepAll(HUGE_VAL);
}

bool Application::keepAll(double now) {
    const std::string before = ui_.notice ? ui_.notice->markup : "";
    Places& places = ui_.work.places;
    if (now >= keepingDue_) {
        keepingDue_ = HUGE_VAL;
        guarded([&] { places.keep(std::isinf(now)); });
    }
    guarded([&] { preferences_.keep(ui_.settings); });
    guarded([&] { preferences_.keep(ui_.work.course); });
    if (const auto failure = places.store.takeFailure(); failure && (!hasError(ui_) || ui_.notice->choices.empty()))
        ui_.complain(*failure);
    return ui_.notice && ui_.notice->markup != before;
}

void Application::guarded(const std::function<void()>& work) {
    try {
        work();
    } catch (const Cancelled&) {
        ui_.tell(tr("Cancelled. Nothing was changed."));
    } catch (const InputError& error) {
        ui_.complain(error.what());
    } catch (const std::filesystem::filesystem_error& error) {
        ui_.complain(error.what());
    } catch (const std::bad_alloc&) {
        ui_.complain(tr("There is not enough memory for that. Try a smaller model or image."));
    }
}

double Application::frame(const FrameInput& input) {
    std::optional<Speaking> speaking(std::in_place, ui_.language);
    for (const InputEvent& event : input.events) {
        if (std::holds_alternative<FileChanged>(event))
            ui_.watch.isDue = true;
        else
            events_.push_back(event);
    }
    if (input.pixels.x < 1 || input.pixels.y < 1) { // minimised
        keepAll(HUGE_VAL);
        return HUGE_VAL;
    }
    for (const InputEvent& event : input.events)
        lastWheel_ = std::holds_alternative<Wheel>(event) ? input.now : lastWheel_;
    guarded([&] { followOpenFile(ui_); });
    const bool hadJob = ui_.job.has_value();
    advanceJob();

    // Each pass over the panels takes some input. Then quiet passes let every panel see what the others changed,
    // and only the last is drawn, so the screen is never a frame behind.
    Gui& gui = ui_.gui;
    damage_.beginFrame(input.pixels);
    const auto runPass = [&](bool takesInput) {
        speaking.emplace(ui_.language); // the last pass may have chosen another
        fitInterface(ui_, input);
        bridge_.setScreen(input.pixels, gui.scale);
        if (gui.fonts.bake(gui.scale))
            damage_.loseAll();
        gui.isSeen = !takesInput;
        bridge_.releaseKey();
        const std::optional<InputEvent> event = takesInput ? bridge_.feed(events_) : std::nullopt;
        pass(event, input.now);
        return event.has_value();
    };
    while (!events_.empty())
        if (runPass(true))
            for (int i = 0; i < passesForAClick; ++i)
                runPass(false);
    int passesLeft = mostPassesToSettle;
    do
        runPass(false);
    while (gui.fonts.lackSomething() || (gui.wantsAnotherPass && --passesLeft > 0));

    const bool isDragging = gui.pointerIsDown() && !input.events.empty();
    if (isDragging || lastWheel_ == input.now || ui_.work.isAnimating())
        lastMotion_ = input.now;
    noteTriangles(damage_);
    if (!input.isSeen)
        damage_.loseAll();
    const bool isSmooth =
        !input.isSeen || ui_.renderer.drawWindow({input.pixels, ui_.palette().card, ui_.pictures,
                                                  [&](const std::vector<Rect>& boxes) { bridge_.draw(boxes); },
                                                  input.now < lastMotion_ + secondsToRest},
                                                 damage_);
    updateHost();

    // Work is written soon after anything that can change it, but not in the middle of a drag.
    const auto isMove = [](const InputEvent& event) { return std::holds_alternative<PointerMove>(event); };
    if (isDragging)
        keepingDue_ = input.now + secondsToKeep;
    else if (hadJob || !std::all_of(input.events.begin(), input.events.end(), isMove))
        keepingDue_ = std::min(keepingDue_, input.now + secondsToKeep);
    const bool hasNews = keepAll(input.now);
    double due = std::min(keepingDue_, std::max(gui.frameDue(), input.now));
    if (hasNews || ui_.work.isAnimating() || ui_.job || mustLookAtOpenFile(ui_))
        return 0;
    if (!isSmooth)
        due = std::min(due, lastMotion_ + secondsToRest);
    if (input.now < lastWheel_ + secondsOfOneScroll)
        due = std::min(due, lastWheel_ + secondsOfOneScroll);
    return std::min(due, ui_.notice ? ui_.notice->until : HUGE_VAL) - input.now;
}

void Application::pass(const std::optional<InputEvent>& event, double now) {
    Gui& gui = ui_.gui;
    gui.palette = paletteOf(ui_.settings.theme);
    const bool wasDown = gui.pointerIsDown();
    bridge_.beginPass(now);
    const auto* key = event ? std::get_if<KeyPress>(&*event) : nullptr;
    gui.beginPass(key ? std::optional(*key) : std::nullopt, bridge_.takeTyped());
    if (const auto* button = event ? std::get_if<PointerButton>(&*event) : nullptr; button && button->isCancelled)
        gui.cancelClick();
    if (key && writesACharacter(key->key) && !gui.isTyping() && !events_.empty() &&
        std::holds_alternative<Typed>(events_.front()))
        events_.pop_front(); // the key that opens a field is not its text
    ui_.work.refresh(now, (wasDown && gui.pointerIsDown()) || now < lastWheel_ + secondsOfOneScroll, gui.palette);
    ui_.pictures.clear();
    gui.holdsStill = gui.pointerIsDown() || ui_.work.playback.isMoving();

    gui.endsTyping = keyAfterTyping_.has_value();
    const Place place = ui_.work.place();
    const std::string notice = ui_.notice ? ui_.notice->markup : "";
    const bool hadDialog = static_cast<bool>(ui_.dialog);
    if (key && gui.typing && !ui_.dialog && key->control && (key->key == Key::S || key->key == Key::L)) {
        keyAfterTyping_ = *key; // what is saved or linked must have the number that is being typed
        events_.emplace_front(KeyPress{Key::Enter});
    } else if (event && !gui.keyIsTaken()) {
        guarded([&] { handle(*event); });
    }
    guarded([&] { drawPanes(); });
    if (hadDialog)
        drawDialog();
    if (const auto waiting = gui.typing ? std::nullopt : std::exchange(keyAfterTyping_, {});
        waiting && gui.complaint.empty())
        guarded([&] { applyShortcut(ui_, *waiting); });
    if (ui_.work.place() != place && ui_.notice && ui_.notice->markup == notice && !hasError(ui_))
        ui_.notice.reset(); // it spoke of the place that was left
    if (!gui.complaint.empty())
        ui_.complain(std::exchange(gui.complaint, ""));
    gui.endPass();
    bridge_.endPass(gui.caret);
}

void Application::handle(const InputEvent& event) {
    if (const auto* key = std::get_if<KeyPress>(&event))
        applyShortcut(ui_, *key);
    else if (const auto* dropped = std::get_if<Dropped>(&event))
        openDropped(ui_, *dropped);
    else if (const auto* chosen = std::get_if<FileChosen>(&event); chosen && ui_.whenFileIsChosen)
        ui_.whenFileIsChosen(ui_, chosen->path);
    else if (std::holds_alternative<LeftFullScreen>(event))
        ui_.arrangement.presenting = false;
}

void Application::drawPanes() {
    followChanges(ui_);
    {
        const Layer layer(ui_.gui, "panes", ui_.gui.screen());
        arrangePanes(ui_);
        ui_.gui.focus.putTheseLast(); // the dividers
        const Layout& layout = ui_.layout;
        const auto draw = [&](const Rect& pane, auto panel) {
            if (!pane.empty() && (ui_.gui.isSeen || !ui_.gui.isDraggingOutside(pane))) {
                const Clip clip(pane);
                panel(ui_, pane);
            }
        };
        const auto drawOutside = [&](Ui& ui, const Rect& pane) {
            comparesPictures(ui.work) ? drawPastedPane(ui, pane) : outside_.draw(ui, pane);
        };
        draw(layout.topBar, drawTopBar);
        draw(layout.lesson, drawLesson);
        draw(ui_.work.code() ? layout.code : Rect{}, drawCodePane);
        draw(layout.controls, drawControls);
        touchInset(ui_);
        draw(layout.inset == Pane::Outside ? Rect{} : layout.outside, drawOutside);
        draw(layout.compared, drawComparedPane);
        draw(layout.picture, drawPicturePane);
        draw(layout.inset == Pane::Outside ? layout.outside : Rect{}, drawOutside);
        draw(layout.timeline, drawTimeline);
        draw(layout.tabs, drawTabs);
        draw(ui_.work.code() ? layout.verdict : Rect{}, drawVerdictPane);
        draw(layout.problem, drawProblemPane);
        draw(layout.answer, drawAnswerPane);
        draw(layout.practicePictures, drawPracticePictures);
        drawGutters(ui_.gui, layout);
    }
    drawNotices(ui_);
}

void Application::drawDialog() {
    Dialog current = std::exchange(ui_.dialog, nullptr); // it may open another
    bool staysOpen = true;
    guarded([&] { staysOpen = current(ui_); });
    if (staysOpen && !ui_.dialog)
        ui_.dialog = std::move(current);
}

void Application::advanceJob() {
    if (!ui_.job)
        return;
    bool finished = true;
    guarded([&] { finished = ui_.job->advance(ui_); });
    if (finished)
        ui_.job.reset();
}

void Application::updateHost() {
    const Workspace& work = ui_.work;
    const SourceFile* file = work.openFile();
    const std::string name = work.lesson() ? plainText(work.lesson()->lesson->title)
                             : file        ? textOf(file->path.filename())
                                           : "";
    const bool isChanged = work.myCode() ? work.myCode()->isUnsaved() : !work.lesson() && work.explore().isUnsaved();
    const std::string title = name.empty() ? "viewlab" : (isChanged ? tr("{} (changed)", name) : name) + " - viewlab";
    if (const std::string tag = tagOf(ui_.language); std::exchange(languageTag_, tag) != tag)
        ui_.host.setLanguage(tag);
    if (std::exchange(title_, title) != title)
        ui_.host.setTitle(title);
    ui_.host.setTyping(ui_.gui.isTyping());
    if (std::exchange(cursor_, ui_.gui.cursor) != ui_.gui.cursor)
        ui_.host.setCursor(cursor_);
}

} // namespace viewlab

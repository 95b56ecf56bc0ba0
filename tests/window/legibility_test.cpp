// Every tab, stage and lesson step, on every kind of screen: no text too small, cut off or on another.
// The same walk in the pseudo-language finds text that bypasses translation.

#include "lesson/lesson_file.hpp"
#include "pipeline/camera_moves.hpp"
#include "pipeline/transform/sequence_text.hpp"
#include "support/command.hpp"
#include "support/labels.hpp"
#include "support/languages.hpp"
#include "support/legibility.hpp"
#include "ui/dialogs.hpp"
#include "ui/spotlight.hpp"
#include "workspace/languages.hpp"
#include "workspace/lesson_actions.hpp"

#include <fmt/format.h>

#include <cstring>

#include <set>

namespace viewlab::test {

struct Screen {
    glm::ivec2 pixels;
    bool presented = false;
    bool byFinger = false;
    std::string language = "en"; ///< or "pseudo"

    std::string name() const {
        return fmt::format("{}_{}x{}{}", language, pixels.x, pixels.y, presented ? "presented" : "");
    }
    friend std::ostream& operator<<(std::ostream& out, const Screen& screen) { return out << screen.name(); }
};

std::vector<Screen> everyScreen() {
    std::vector<Screen> screens{{{360, 600}, false, true}, {{750, 340}, false, true}};
    for (const glm::ivec2 pixels : {glm::ivec2(390, 750), {700, 420}, {1024, 768}, {1280, 720}, {1920, 1080}})
        for (const bool presented : {false, true})
            screens.push_back({pixels, presented, pixels.x == 390});
    for (Screen screen : std::vector(screens)) {
        screen.language = "zh";
        screens.push_back(screen);
    }
    screens.push_back({{1920, 1080}, false, false, "pseudo"});
    screens.push_back({{390, 750}, false, true, "pseudo"});
    return screens;
}

/// As programs and courses have them.
std::vector<std::pair<std::string, Viewing>> realCameras() {
    const auto camera = [](ConventionId convention, const Vec3& eye, double fovy, double nearest, double furthest,
                           const glm::ivec2& pixels) {
        Viewing viewing{convention, false, {eye, Vec3(0)}};
        viewing.projection = {ProjectionKind::Perspective, {}, FieldOfView{fovy}, nearest, furthest};
        viewing.viewport = {pixels.x, pixels.y};
        return viewing;
    };
    Viewing sprites = camera(ConventionId::OpenGl, {0, 0, 1}, 45, -1, 1, {800, 600});
    sprites.projection = {ProjectionKind::Orthographic, {0, 800, 600, 0}, {}, -1, 1};
    Viewing reversed = camera(ConventionId::Vulkan, {2, 2, 2}, 45, 0.01, 10000, {2560, 1440});
    reversed.reversedZ = true;
    Viewing cabinet;
    applyPreset(cabinet, Preset::Cabinet);
    Viewing stretched = camera(ConventionId::Textbook, {0, 0, 5}, 45, 0.1, 50, {700, 700});
    stretched.projection.fieldOfView = {45, 16.0 / 9};
    return {{"default", {}},
            {"LearnOpenGL", camera(ConventionId::OpenGl, {0, 0, 3}, 45, 0.1, 100, {800, 600})},
            {"three.js", camera(ConventionId::OpenGl, {0, 1, 5}, 75, 0.1, 1000, {1920, 1080})},
            {"Direct3D", camera(ConventionId::Direct3d, {0, 1, -10}, 60, 0.3, 1000, {1080, 1920})},
            {"reversed", reversed},
            {"sprites", sprites},
            {"cabinet", cabinet},
            {"stretched", stretched}};
}

class Legibility : public testing::TestWithParam<Screen> {
protected:
    Legibility() : user(documentOf(defaultScene()), GetParam().pixels) {
        user.paints = false;
        user.byFinger = GetParam().byFinger;
        user.ui().arrangement.presenting = GetParam().presented;
        user.ui().gui.drawn.emplace();
        user.speak(isPseudo() ? pseudoLanguage() : languageNamed(GetParam().language));
    }

    static bool isPseudo() { return GetParam().language == "pseudo"; }

    /// Each fault is reported only where it is first seen.
    void read(const std::string& where) {
        user.settle();
        bool hasNewFault = false;
        for (const std::string& fault : isPseudo() ? untranslatedIn(user) : illegibleIn(user))
            if (reported_.insert(fault).second) {
                ADD_FAILURE() << GetParam() << ", " << where << ": " << fault;
                hasNewFault = true;
            }
        if (hasNewFault || std::getenv("VIEWLAB_EVERY_SCREEN"))
            user.screenshot(GetParam().name() + " " + where);
    }

    /// Also what is further down in whatever scrolls.
    void readAll(const std::string& where) {
        read(where);
        for (const std::string& area : {std::string("lesson"), std::string("dialog"), std::string("step list"),
                                        "tab " + tabNames[user.display().tab]})
            for (int page = 2; user.ui().gui.turnPage(area, 1); ++page) {
                user.frame();
                read(fmt::format("{} page {}", where, page));
            }
    }

    void useCamera(const Viewing& viewing) {
        Scene scene = defaultScene();
        scene.viewing = viewing;
        user.work().places.open(documentOf(scene));
        user.frame();
    }

    Driver user;

private:
    std::set<std::string> reported_;
};

TEST_P(Legibility, OfEveryTab) {
    for (const auto& [name, viewing] : realCameras()) {
        useCamera(viewing);
        user.display().clipStep = 3;
        user.display().closeFaces = name == "three.js";
        for (const std::string& tab : tabNames.all()) {
            if (tabNames.parse(tab) == Tab::Check)
                user.work().places.goTo(Place::MyCode);
            user.display().tab = tabNames.parse(tab);
            readAll(name + " " + tab);
        }
        user.code() = "1.81 0 0 0\n0 2.414 0 0\n0 0 -1.002 -1\n0 0 -0.2002 0";
        readAll(name + " checked");
    }
    if (isPseudo()) // the verdicts below quote the code's own names
        return;
    useCamera(defaultScene().viewing);
    user.work().places.goTo(Place::MyCode);
    for (const char* name : {"example-1", "render-loop"}) {
        user.code() = readFile(sourcePath(std::string("tests/fuzz/inputs/code/good-") + name), 1 << 20);
        readAll(name);
    }
}

TEST_P(Legibility, OfEveryStageAndMatrix) {
    for (const auto& [name, viewing] : realCameras()) {
        useCamera(viewing);
        for (const std::string& stage : stageNames.all()) {
            user.work().setStage(positionOf(stageNames.parse(stage)));
            read(name + " " + stage);
        }
        user.display().stage = positionOf(Stage::View);
        for (int page = 0; page < 6; ++page) {
            user.display().page = matrixPages.at(page);
            user.display().observer.vantage = static_cast<Vantage>(page % 4);
            readAll(name + " matrix " + nameOf(user.display().page));
        }
    }
}

TEST_P(Legibility, OfEnginesCamerasAndTheWayBack) {
    Viewing unreal = realCameras().at(3).second;
    applyChange(unreal, {.convention = engineNamed("unreal"), .up = Vec3(0, 1, 0), .fovxDegrees = 90});
    Viewing calibrated{ConventionId::OpenCv};
    applyChange(calibrated, {.intrinsics = Intrinsics{{1408.7, 1539.69}, {946.6, 548.94}},
                             .width = 1920,
                             .height = 1080,
                             .offset = Vec2(120, 35)});
    for (const auto& [name, viewing] : {std::pair{std::string("Unreal"), unreal}, {"OpenCV", calibrated}}) {
        useCamera(viewing);
        Display& display = user.display();
        for (const Parameter control : controlsOf(user.work())) {
            user.ui().arrangement.spotlight.control = control;
            user.ui().arrangement.controlsGroup = roleOf(control);
            read(name + " control " + parameterNames[control]);
        }
        user.ui().arrangement.controlsGroup.reset();
        for (const double stage : {3.5, 4.0, 7.0, 1.0}) {
            user.work().setStage(stage);
            read(fmt::format("{} stage {}", name, stage));
        }
        for (const MatrixPage page : std::array<MatrixPage, 5>{intrinsicsPage, MatrixKind::Model, MatrixKind::View,
                                                               MatrixKind::Projection, MatrixKind::Product}) {
            display.page = page;
            display.inverse = true;
            readAll(name + " inverse " + nameOf(page));
        }
        display.traced = {{0.1, 0, 1}, noObject, 0};
        for (const Tab tab : {Tab::Clipping, Tab::Depth, Tab::Pixels, Tab::Trace}) {
            display.tab = tab;
            readAll(name + " direction " + tabNames[tab]);
        }
        display.pixel = {{540.5, 900.5}, {}};
        display.frame = 0;
        readAll(name + " backwards");
    }
    if (user.has("convention")) {
        user.choose("convention", "Engines and libraries");
        user.point(pointerAway);
        read("engines");
    }
}

TEST_P(Legibility, OfSteps) {
    const Speaking speaking(user.ui().language);
    int number = 0;
    for (const char* text :
         {"translate(2, 2, 0) * rotate(45, z) * translate(-2, -2, 0)",
          "translate(-120.5, 0.25, 1000) * rotate(-82.02, 0.35, 0.94, 0.62) * off(scale(2)) * shear(y, x, 0.4) * "
          "mirror(1, 1, 0) * "
          "inverse(translate(1, 2, 3) * rotate(30, x)) * scale(0.6, 1.43, 1.24) * scale(3) * rotate(10, y) * "
          "matrix(0.707, -0.707, 0, 12.5, 0.707, 0.707, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)",
          "scale(1, 0, 1) * matrix(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0.3, 0, 1)"}) {
        useCamera({});
        user.work().scene().objects[0].transform = Transform::of(readSequence(text).steps);
        user.display().movingFrame = ++number == 2;
        user.frame();
        for (const double stage : {endOfModelSteps, 0.5, 1.0}) {
            user.work().setStage(stage);
            readAll(fmt::format("steps {} at {}", number, stage));
        }
        user.display().page = MatrixKind::Model;
        user.display().inverse = number == 3;
        read(fmt::format("steps {} as factors", number));
    }
    user.display().page = stepsPage;
    user.settle();
    while (user.ui().gui.turnPage("tab matrices", -1))
        user.frame();
    user.ui().arrangement.stepEditing.complaint =
        escapeMarkup(errorOf([] { readSequence("scale(2) * rotate(1, 2, 3)"); }));
    read("steps mistyped");
    user.click("add step");
    user.point(pointerAway);
    read("steps menu");
}

TEST_P(Legibility, OfEveryLessonStep) {
    const Speaking speaking(user.ui().language);
    for (const LessonEntry& entry : builtInLessons()) {
        const LessonPointer lesson = builtInLesson(entry.id);
        for (int index = 0; index < static_cast<int>(lesson->steps.size()); ++index) {
            const LessonStep& step = lesson->steps[index];
            const std::string where = fmt::format("{} {}", entry.id, index + 1);
            user.work().places.open(documentOf(lesson, index));
            user.now += 2;
            readAll(where);
            if (step.prediction || !step.lines.empty())
                reveal(user.work());
            if (step.task)
                show(user.work(), step.task->solution);
            user.now += 2;
            if (step.prediction || step.task || !step.lines.empty())
                readAll(where + " answered");
        }
    }
}

TEST_P(Legibility, OfComparisonsControlsMenusAndDialogs) {
    Ui& ui = user.ui();
    const Speaking speaking(ui.language);
    useCamera(realCameras().at(1).second);
    user.press(Key::C);
    read("both projections");
    user.press(Key::K);
    user.viewing().camera.aim = {0, 0, 9};
    read("pinned");
    user.press(Key::K);
    read("looking away");
    user.viewing().camera.up = {0, 0, 1};
    read("broken camera");
    useCamera({});
    for (const MatrixKind role : fourMatrices) {
        ui.arrangement.controlsGroup = role;
        read("controls " + matrixKindNames[role]);
    }
    for (const Parameter control : controlsOf(ui.work)) {
        ui.arrangement.spotlight.control = control;
        read("control " + parameterNames[control]);
    }
    for (int view = 0; view < 3; ++view) {
        user.press(Key::V);
        read(fmt::format("view {}", view));
    }
    for (const std::string menu : {"File", "Lessons", "View", "Help", "convention", "menu", "matrix", "control"}) {
        if (!user.has(menu))
            continue;
        user.click(menu);
        user.point(pointerAway);
        for (int page = 0; page < (menu == "menu" ? 7 : 1); ++page) {
            ui.arrangement.menuPage = static_cast<MenuPage>(page);
            user.frame();
            read(fmt::format("menu {} {}", menu, page));
        }
        user.press(Key::Escape);
    }
    user.press(Key::L, true);
    read("notice");
    ui.notice.reset();
    ui.settings.pageAddress = "https://example.edu/graphics/viewlab.html";
    for (const char* kept :
         {"version = 1\n[camera]\neye = [1.25, -2.5, 700]", "lesson = 'homogeneous'", "[exercise]\nseed = 123456789",
          "[show]\npasted = '[[1.810660, 0, 0, 0], [0, 2.414214, 0, 0], [0, 0, -1.002002, -0.2002], [0, 0, -1, 0]]'"})
        user.host.remember(fmt::format("unsaved-1766000000000-17660000000{:05}", std::strlen(kept)), kept);
    int number = 0;
    for (const Dialog& dialog :
         {helpDialog(), earlierWorkDialog(ui), courseDialog(), exportDialog(), addStepDialog(), renameDialog("house"),
          pageAddressDialog(ui.settings, tr("Show the link"), showLink)}) {
        ui.dialog = dialog;
        user.frame();
        readAll(fmt::format("dialog {}", ++number));
        user.press(Key::Escape);
    }
    user.press(Key::Q);
    read("link");
}

/// The quick tests have one screen a language. The other builds repeat a phone's, in Chinese.
Labels labelsOfLegibility(const std::string& name) {
    const std::string screen = name.substr(name.find('/') + 1);
    if (screen == "en_1280x720" || screen == "zh_1024x768presented" || screen == "pseudo_1920x1080")
        return NotSanitized | OneImGui;
    if (!screen.starts_with("zh_390x750") || name.starts_with("OfEveryLessonStep"))
        return Long | NotSanitized | OneImGui;
    return screen.ends_with("presented") ? Long | NotSanitized : Long;
}

SUITE_LABELS(Legibility, labelsOfLegibility)
INSTANTIATE_TEST_SUITE_P(On, Legibility, testing::ValuesIn(everyScreen()),
                         [](const auto& screen) { return screen.param.name(); });

TEST(LegibilityTest, FindsEachKindOfFault) {
    Driver user(documentOf(defaultScene()), {390, 750});
    user.ui().gui.drawn.emplace();
    user.ui().dialog = [](Ui& ui) {
        Gui& gui = ui.gui;
        const Layer layer(gui, "faults", gui.screen());
        gui.block(gui.measure("tiny", 9), {10, 10}, Colour(1));
        gui.block(gui.measure("at the edge", 14), {370, 40}, Colour(1));
        gui.block(gui.measure("one", 14), {10, 70}, Colour(1));
        gui.block(gui.measure("two", 14), {20, 74}, Colour(1));
        gui.text(Rect::at({10, 100}, {30, 20}), "far too long", {Colour(1)});
        gui.touch("fiddly", Rect::at({10, 130}, {60, 24}));
        return true;
    };
    user.settle();
    EXPECT_THAT(illegibleIn(user),
                testing::UnorderedElementsAre("9.0 px high: tiny", "cut off: at the edge", "'two' lies on 'one'",
                                              "does not fit: far too long", "60×24 px to press: fiddly"));
}

TEST(PseudoLanguage, FindsTextThatBypassesTranslation) {
    Driver user;
    user.ui().gui.drawn.emplace();
    user.speak(pseudoLanguage());
    EXPECT_THAT(user.screenText(), HasSubstr("Þéŕšþéçţîṽé"));
    user.ui().complain("Forgotten");
    user.settle();
    EXPECT_THAT(untranslatedIn(user), testing::ElementsAre("not translated: Forgotten"));
}

} // namespace viewlab::test

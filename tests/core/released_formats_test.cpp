// What a release has saved must open, whole, in every later one. Never edit a sample: add one for a new version.

#include "document/link.hpp"
#include "scene/built_in.hpp"
#include "support/command.hpp"
#include "workspace/course_progress.hpp"
#include "workspace/settings.hpp"
#include "workspace/work_text.hpp"

namespace viewlab::test {

TEST(Version1, Scene) {
    const Scene scene = open(sample("v1/scene.toml")).snapshot.scene;
    const Viewing saved{ConventionId::Vulkan,
                        true,
                        {{1, 2, 7}, {0, -0.2, -1}, false, {0.1, 1, 0}},
                        {ProjectionKind::Oblique, {-2, 3, -1, 2.5}, {}, 1, 12, 0.75, 30},
                        {800, 600, WindowOrigin::BottomLeft, PixelCentres::Integer}};
    EXPECT_TRUE(scene.viewing == saved);
    EXPECT_TRUE((scene.light == Light{{0, 1, 0, 1}, true}));
    ASSERT_EQ(scene.objects.size(), 2U);
    EXPECT_TRUE((scene.objects[0].transform == Transform{{0, 0.5, 0}, {0, 30, 0}, {1, 2, 1}}));
    EXPECT_EQ(scene.objects[1].parent, 0);
}

TEST(Version1, Lesson) {
    const LessonStep step = open(sample("v1/lesson.toml")).lesson->steps.at(0);
    EXPECT_EQ(step.start.scene.viewing.projection.nearDistance, 2);
    EXPECT_EQ(step.start.display.observer.vantage, Vantage::Side);
    EXPECT_TRUE(step.replacement && step.drawings.size() == 1);
    ASSERT_TRUE(step.prediction && step.task);
    EXPECT_EQ(step.prediction->revealed.scene.objects[0].transform.translate.x, 1);
    EXPECT_EQ(step.task->solution.scene.viewing.projection.nearDistance, 3);
}

TEST(Version1, LinkAndUnsavedWork) {
    Progress progress;
    for (const Document& document : {documentOfLink(readFile(sample("v1/link.txt"), 9999)),
                                     readWorkText(readFile(sample("v1/unsaved.toml"), 9999), progress)}) {
        EXPECT_EQ(document.lesson->steps.at(document.step).id, "row-3");
        EXPECT_EQ(document.snapshot.scene.viewing.camera.eye, Vec3(1, 2, 7));
        EXPECT_EQ(document.snapshot.display.stage, 3.5);
        EXPECT_EQ(document.snapshot.paste.text, "1 2 3");
        EXPECT_EQ(document.snapshot.knobs.at("A"), -9.5);
    }
}

TEST(Version1, Progress) {
    for (const std::string& text : encodingsOf(readFile(sample("v1/progress.toml"), 9999))) {
        const CourseProgress progress = readProgress(text);
        EXPECT_TRUE((progress ==
                     CourseProgress{{{"perspective", {"rows-1-2-4", "similar-triangles"}}}, "perspective", "row-3"}));
        EXPECT_EQ(progressText(progress), readFile(sample("v1/progress.toml"), 9999));
    }
}

TEST(Version2, ALessonThatDerivesAndAsks) {
    const Document document = documentOfLink("#" + linkFragment(open(sample("v2/derivation.toml"))));
    const LessonStep& step = document.lesson->steps.at(0);
    EXPECT_TRUE(step.controls.has(Parameter::Near) && followsConvention(step, ConventionId::OpenGl));
    EXPECT_FALSE(followsConvention(step, ConventionId::Vulkan));
    EXPECT_EQ(document.snapshot.scene.viewing.sides().left, -3);
    EXPECT_EQ(worldFromObject(document.snapshot.scene, 0)[3], Vec4(3, 0, 0, 1));
    const FrameState state = frameStateOf(document, {});
    EXPECT_EQ(state.pipeline.adapter.matrix[3][3], 1.5);
    ASSERT_EQ(state.drawings.size(), 6U);
    EXPECT_EQ(state.drawings[0].points.size(), 2U * (5 + 3));
    EXPECT_EQ(state.drawings[0].points.back(), Vec3(4, 3, 0));
    EXPECT_EQ(state.drawings[2].worldFromMesh[3].x, 1.5);
    EXPECT_EQ(state.drawings[3].points.at(3), Vec3(1.5, 2.25, 0));
    EXPECT_EQ(step.text.evaluate(vocabularyOf(state, document.snapshot.knobs)),
              R"(The point $\color{point}{\vec{p}}$ is at $$ \column{(3, 1, 0)} \hfill \compare{3}{2} $$)");
    EXPECT_EQ(document.lesson->steps.at(1).prediction->options.at(0).played->scene.viewing.camera.eye.x, -3);
}

TEST(Version2, Scene) {
    const Scene scene = open(sample("v2/scene.toml")).snapshot.scene;
    EXPECT_EQ(scene.viewing.conventionId, ConventionId::OpenCv);
    EXPECT_TRUE((scene.viewing.projection.intrinsics == Intrinsics{{500, 510}, {320, 240}}));
    EXPECT_EQ(scene.viewing.projection.farDistance, HUGE_VAL);
    EXPECT_EQ(scene.viewing.viewport.offset, Vec2(5, 7));
    EXPECT_TRUE(near(worldFromObject(scene, 0),
                     fromRows({{{0.25, -0.5, 0, 1}, {0.5, 0, 0, 0}, {0, 0, 0.5, 0}, {0, 0, 0, 1}}})));
}

TEST(Version2, StepsAndAPixelInALessonAndInItsLink) {
    const LessonPointer lesson = open(sample("v2/steps-and-pixel.toml")).lesson;
    const Display& steps = lesson->steps.at(0).start.display;
    EXPECT_TRUE((lesson->steps.at(0).start.scene.viewing.projection.fieldOfView == FieldOfView{70, {}, true}));
    EXPECT_TRUE(steps.page == stepsPage && steps.movingFrame && steps.walkSteps && steps.inverse);
    EXPECT_EQ(steps.traced.value_or(TracedPoint()).homogeneous(), Vec4(0, 0, -1, 0));
    EXPECT_TRUE((lesson->steps.at(1).start.display.pixel == TracedPixel{{100, 80}, 0.5}));
    EXPECT_EQ(lesson->steps.at(1).start.display.frame, 0);
    for (const int step : {0, 1}) {
        const Document sent = documentOf(lesson, step);
        EXPECT_TRUE(documentOfLink("#" + linkFragment(sent)).snapshot.display == sent.snapshot.display);
    }
}

TEST(Version2, Lesson) {
    const std::vector<LessonStep> steps = open(sample("v2/lesson.toml")).lesson->steps;
    EXPECT_EQ(steps.at(0).start.display.pinned.value_or(Viewing()).projection.nearDistance, 2);
    EXPECT_TRUE(steps.at(0).start.display.wholeVolume);
    EXPECT_TRUE(steps.at(1).start.display.bothProjections && !steps.at(1).start.display.pinned);
}

TEST(Version2, LinkAndUnsavedWork) {
    Progress progress;
    for (const Document& document : {documentOfLink(readFile(sample("v2/link.txt"), 9999)),
                                     readWorkText(readFile(sample("v2/unsaved.toml"), 9999), progress)}) {
        const Display& display = document.snapshot.display;
        const Viewing pinned = display.pinned.value_or(Viewing());
        EXPECT_EQ(document.snapshot.scene.viewing.camera.eye, Vec3(1, 2, 7));
        EXPECT_TRUE(display.wholeVolume && display.bothProjections);
        EXPECT_EQ(pinned.conventionId, ConventionId::OpenGl);
        EXPECT_EQ(pinned.camera.eye, Vec3(4, 3, 2));
        EXPECT_EQ(pinned.projection.farDistance, 100);
        EXPECT_EQ(pinned.viewport.width, 800);
    }
}

TEST(Version2, IsWrittenEvenWhereVersion1WouldDo) {
    EXPECT_THAT(linkFragment(documentOf(defaultScene())), testing::StartsWith("v2."));
    EXPECT_THAT(settingsText({}), testing::StartsWith("version = 2\n"));
}

TEST(Version2, UnsavedWorkStillKnowsItsFile) {
    const Folder folder;
    const std::string path = folder.write("a.toml", "version = 1\n");
    const std::string comment = "# file = { path = '" + path + "', hash = \"1\" }\n";
    Progress progress;
    const Document document = readWorkText(comment + readFile(sample("v2/unsaved.toml"), 9999), progress);
    EXPECT_EQ(textOf(document.file.path), path);
    EXPECT_EQ(document.file.bytes, "") << "so that the window notices that it has changed";
}

namespace {

template <class Kind>
Kind keptSample(const std::string& name) {
    Progress progress;
    return std::get<Kind>(resumedWork(readWorkText(readFile(sample("v3/unsaved-" + name + ".toml"), 9999), progress)));
}

} // namespace

TEST(Version3, AKeptSceneWithABrokenCamera) {
    auto work = keptSample<ExploreWork>("scene");
    work.bench.editor.settle(false);
    EXPECT_TRUE(work.isUnsaved());
    EXPECT_EQ(work.bench.editor.scene.viewing.camera.up, Vec3(0));
    EXPECT_EQ(work.bench.editor.drawable().viewing.camera.eye, Vec3(4, 2.5, 6));
}

TEST(Version3, KeptCode) {
    const auto work = keptSample<CodeWork>("code");
    EXPECT_THAT(work.code.paste.text, testing::StartsWith("auto projection = glm::perspective("));
    EXPECT_THAT(work.code.history.past, testing::ElementsAre("", "int 甲;"));
    EXPECT_THAT(work.code.history.future, testing::ElementsAre("1 2 3"));
    EXPECT_TRUE(work.code.paste.meansScene);
    EXPECT_EQ(work.bench.editor.scene.viewing.projection.farDistance, 20);
    EXPECT_EQ(work.borrowed.viewing.projection.farDistance, 9);
}

TEST(Version3, AKeptProblem) {
    const auto run = keptSample<PracticeRun>("practice");
    EXPECT_EQ(run.exercise.id, (ExerciseId{ExerciseKind::Transform, 7, engineNamed("opengl")}));
    EXPECT_EQ(run.index, 1U);
    EXPECT_EQ(run.attempts().at(0).typed.at(0), "2/3");
    EXPECT_TRUE(run.attempts().at(0).mark);
}

TEST(Version3, AKeptLesson) {
    const auto work = keptSample<LessonWork>("lesson");
    EXPECT_EQ(work.run().step().id, "last-column");
    EXPECT_EQ(work.run().typed.at("a"), "1/2");
    EXPECT_EQ(work.run().bench.editor.scene.viewing.camera.eye, Vec3(5, 1, 0));
}

TEST(Version1, Settings) {
    for (const std::string& text : encodingsOf(readFile(sample("v1/settings.toml"), 9999)))
        EXPECT_TRUE(
            (readSettings(text) == Settings{Theme::Dark, 1.2, false, false, "https://example.invalid/viewlab.html"}));
}

TEST(Version2, Settings) {
    const std::string saved = readFile(sample("v2/settings.toml"), 9999);
    for (const std::string& text : encodingsOf(saved))
        EXPECT_TRUE((readSettings(text) == Settings{Theme::Light, 1, true, false, "", "zh-CN"}));
    EXPECT_EQ(settingsText(readSettings(saved)), saved);
}

} // namespace viewlab::test

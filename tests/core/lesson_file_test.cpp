#include "lesson/lesson_file.hpp"
#include "lesson/lesson_text.hpp"
#include "scene/built_in.hpp"
#include "support/command.hpp"
#include "text/text.hpp"

namespace viewlab::test {
namespace {

/// What a step says and draws once it is answered and solved.
std::string finalWordsOf(const std::string& id, const std::string& stepId) {
    const LessonPointer lesson = builtInLesson(id);
    const LessonStep& step =
        *std::find_if(lesson->steps.begin(), lesson->steps.end(), [&](const LessonStep& s) { return s.id == stepId; });
    const Snapshot snapshot = step.task ? step.task->solution : step.start;
    FrameState state = frameStateOf(snapshot.scene, snapshot.display, {});
    const Variables variables = variablesOf(step, snapshot.knobs, finishedState(step, state, snapshot.knobs));
    decorate(state, step, variables);
    std::vector<LiveText> texts = step.lines;
    texts.insert(texts.end(), {step.text, step.caption.value_or(LiveText())});
    std::string words;
    for (const LiveText& text : texts)
        words += plainText(replaceAll(text.evaluate(vocabularyOf(state, variables)), "$$", "$")) + "\n";
    for (const Drawing& drawing : state.drawings)
        words += plainText(drawing.label) + "\n";
    return words;
}

} // namespace

TEST(Lessons, AreListedAndEachAsksSomething) {
    ASSERT_EQ(builtInLessons().size(), 15U);
    EXPECT_THAT(run({"lessons"}).out, testing::StartsWith("photograph\t9\tTaking a photograph\n"));
    for (const LessonEntry& entry : builtInLessons()) {
        const LessonPointer lesson = builtInLesson(entry.id);
        EXPECT_TRUE(std::any_of(lesson->steps.begin(), lesson->steps.end(),
                                [](const LessonStep& step) { return step.task || step.prediction; }));
    }
}

TEST(Lessons, WorkedExamplesComeOutAsByHand) {
    EXPECT_THAT(finalWordsOf("perspective", "middle"), HasSubstr("\n−6.8\n")); // −2 − 8 + 16/5
    EXPECT_THAT(finalWordsOf("perspective", "solving"),
                testing::AllOf(HasSubstr("A = n + f = −10"), HasSubstr("−nf = −16")));
    EXPECT_THAT(finalWordsOf("homogeneous", "many-names"), HasSubstr("(4, 0, 0, 2) is the point (2, 0, 0, 1)"));
    EXPECT_THAT(finalWordsOf("frames", "walk-up"), HasSubstr("z = −7"));
    EXPECT_THAT(finalWordsOf("parallel", "isometric"), HasSubstr("0.82\n0.82\n0.82")); // √(2/3)
}

TEST(LessonFile, AnAngleInAnExpressionMayHaveAUnit) {
    const FrameState state = frameStateOf(Scene(), {}, {});
    for (const char* sine : {"sin(30)", "sin(30deg)", "sin(30°)", "sin(0.5235988 rad)", "sin(2 * 15deg)"})
        EXPECT_NEAR(Expression(sine).evaluate(vocabularyOf(state, {})).number(), 0.5, 1e-6) << sine;
}

TEST(LessonFile, TakesLatexAsPeopleWriteIt) {
    EXPECT_EQ(markupOfLessonText(R"($\frac{a + b}{2}$)", {}), "$(a + b)/2$");
    EXPECT_EQ(markupOfLessonText(R"($\int$ costs $5)", {}, false), R"($\int$ costs $5)"); // as version 1 allowed
    EXPECT_EQ(
        markupOfLessonText(
            R"(\to $\cos\theta \cdot \mathbf{u}$ $$\begin{bmatrix}\sqrt{2} \\ \left(a\right)\end{bmatrix}$$)", {}),
        R"(\to $cosθ · \vec{u}$ $$\matrix{√2 \\ (a)}$$)");
    EXPECT_EQ(markupOfLessonText(R"(n costs \$5, $n tan x_n \text{n} {{n}}$)", {{"n", Ink::Y}}),
              R"(n costs \$5, $\color{y}{n} tan x_n \text{n} {{n}}$)");
}

TEST(LessonFile, AMistakeHasItsLineAndCause) {
    const Folder folder;
    for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
             {"[[step]]\n\ntext = 'at {{neer}}'", "'near'"},
             {"[[step]]\n\ntext = 'at {{1 +}}'", "1 +"},
             {"[[step]]\n\ntxt = 'a'", "'text'"},
             {"[[step]]\n[step.show]\ntab = 'dept'", "'depth'"},
             {"[[step]]\n[step.task]\ncheck = 'cut(\"post\")'\nask = 'a'", "post"},
             {"[[step]]\n[step.predict]\nanswer = 3\nquestion = 'a'\noptions = ['a', 'b']", "2"},
             {"[[step]]\n\ntext = '$\\color{blue}{x}$'", "unknown colour 'blue'"},
             {"[[step]]\n\nlines = ['$$ \\numbers{M_veiw} $$']", "M_view"},
             {"version = 2\n[[step]]\ntext = '$$ \\int x $$'", "\\int is not known"},
             {"version = 2\n[[step]]\ntext = '$\\matrix{1}$'", "double dollar signs"},
             {"version = 2\n[[step]]\ntext = 'costs $5'", "write \\$"},
             {"version = 2\n[[step]]\ntext = '$x_{1$'", "braces"},
             {"[[step]]\n\ntext = '{{cos(pi)}}'", "degrees"},
             {"[[step]]\n\nfollows = ['open gll']", "'opengl'"},
             {"[[step]]\n\ndraw = [{ point = 'eye', drag = ['k'] }]", "not one of this step's knobs"},
             {"[[step]]\n\ndraw = [{ grid = ['eye', 'up'] }]", "three points"},
             {"[[step]]\n\ndraw = [{ point = 'eye', map = 'q' }]", "unknown word 'q'"},
             {"[[step]]\n\ndraw = [{ mesh = 'cube', transform = 'turn(3)' }]", "turn"},
             {"[[step]]\n[step.predict]\nquestion = 'a'\nblanks = [{ name = 'x', answer = '1' }]", "\\blank{x}"},
             {"[[step]]\n\ncamera = { gaze = [0, 1, 0] }", "parallel"}}) {
        const std::string error = errorOf([&, text = text] { open(folder.write("bad.toml", text)); });
        EXPECT_THAT(error, HasSubstr("bad.toml:3")) << text;
        EXPECT_THAT(error, HasSubstr(cause)) << text;
    }
}

TEST(LessonFile, EachStepKeepsItsOwnObjectsThoughMostAreShared) {
    const Folder folder;
    std::string text;
    for (int i = 0; i < 300; ++i)
        text += "[[object]]\nname = 'box " + std::to_string(i) + "'\n";
    text += "[[step]]\n[step.task]\nask = 'a'\ncheck = '1'\n"
            "solution = { edit = [{ name = 'box 299', translate = [1, 0, 0] }] }\n"
            "[[step]]\nedit = [{ name = 'box 128', translate = [2, 0, 0] }]\n"
            "[[step]]\nreset = true\n[[step]]\nobject = []\n";
    const std::vector<LessonStep> steps = open(folder.write("boxes.toml", text)).lesson->steps;
    Scene expected = steps[0].start.scene;
    ASSERT_EQ(expected.objects.size(), 300U);
    for (int i = 0; i < 300; ++i) {
        EXPECT_EQ(expected.objects[i].name, "box " + std::to_string(i));
        EXPECT_EQ(expected.objects[i].transform.translate, Vec3(0));
    }
    expected.objects[299].transform.translate.x = 1;
    EXPECT_TRUE(Scene(steps[0].task->solution.scene) == expected);
    expected.objects[128].transform.translate.x = 2;
    EXPECT_TRUE(Scene(steps[1].start.scene) == expected);
    EXPECT_TRUE(Scene(steps[2].start.scene) == defaultScene());
    EXPECT_EQ(steps[3].start.scene.objects.size(), 0U);
}

TEST(LessonFile, OpensInEveryEncodingAndCanBeAddedTo) {
    const Folder folder;
    for (const std::string& text : encodingsOf("title = 'Żółć Ωμέγα Привет'\n[[Step]]\nText = '''\nA\nB'''\n")) {
        NewStep step{"<b>&_% \"x\"", "near is {{near}}", defaultScene()};
        step.scene.viewing.projection.nearDistance = 4;
        step.display.tab = Tab::Depth;
        EXPECT_EQ(appendStep(folder.write("mine.toml", text), step), 2U);
        const LessonPointer lesson = open(folder / "mine.toml").lesson;
        EXPECT_EQ(lesson->title, "Żółć Ωμέγα Привет");
        EXPECT_EQ(lesson->steps[1].title, step.title);
        EXPECT_TRUE(Scene(lesson->steps[1].start.scene) == step.scene);
        EXPECT_TRUE(lesson->steps[1].start.display == step.display);
    }
}

} // namespace viewlab::test

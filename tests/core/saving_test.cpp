// Saving a scene that somebody wrote by hand, and opening whatever was saved.
#include "base/limits.hpp"
#include "document/document_text.hpp"
#include "document/link.hpp"
#include "lesson/lesson_file.hpp"
#include "pipeline/camera_moves.hpp"
#include "pipeline/problems.hpp"
#include "scene/built_in.hpp"
#include "scene_io/key_homes.hpp"
#include "support/command.hpp"
#include "support/generators.hpp"
#include "support/labels.hpp"
#include "support/models.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"

namespace viewlab::test {
namespace {

using SceneChange = std::function<void(Scene&)>;

std::string savedAfter(const std::string& bytes, const SceneChange& change) {
    const Folder folder;
    Document document = open(folder.write("scene.toml", bytes));
    change(document.snapshot.scene);
    save(document.snapshot.scene, folder / "scene.toml", document.file);
    return folder.read("scene.toml");
}

Object& named(Scene& scene, const std::string& name) {
    return scene.objects.at(objectNamed(scene, name));
}

/// Whatever the order of the objects.
bool showTheSame(const Scene& a, const Scene& b) {
    const auto objectsOf = [](const Scene& scene) {
        std::map<std::string, Object> all;
        for (Object object : scene.objects) {
            object.source.name += scene.has(object.parent) ? " in " + scene.objects[object.parent].name : "";
            object.source.name +=
                " of " + std::to_string(object.mesh ? object.mesh->triangleCount() : 0) + hexOf(object.colour);
            all[object.name] = {"", object.source, nullptr, object.transform};
        }
        return all;
    };
    const auto viewingOf = [](Viewing viewing) {
        viewing.projection.sides = viewing.sides(); // those that a field of view hides are not saved
        return viewing;
    };
    return objectsOf(a) == objectsOf(b) && viewingOf(a.viewing) == viewingOf(b.viewing) && a.light == b.light;
}

const char* const commented = "# Week 3, slide 14. Do not move the eye: the exam uses these numbers.\n"
                              "[camera]\n"
                              "eye = [2, 2.5, 6]   # matches the hand-out\n"
                              "[projection]\n"
                              "fovy = 45\n"
                              "aspect = \"16/9\"     # the projector\n";

std::string anyAwkwardText() {
    const Words pieces{"a",  " ",  "\"", "'",      "\\",     "\n",   "\r", "\t",        "#",   "=", ".",
                       "，", "猫", "😀",  "\u00A0", "\uFFFD", "\x7F", "[[", "mesh = \"", "\\n", "2"};
    std::string text;
    for (int i = anyIndex(6); i > 0; --i)
        text += pieces[anyIndex(static_cast<int>(pieces.size()))];
    return text;
}

/// One thing that the window can do to a scene.
void changeAnyhow(Scene& scene) {
    const int object = anyIndex(std::max(static_cast<int>(scene.objects.size()), 1));
    const int other = anyIndex(static_cast<int>(scene.objects.size()) + 1) - 1;
    const int choice = anyIndex(scene.objects.empty() ? 7 : 16);
    if (choice == 0)
        scene.viewing = anyViewing();
    else if (choice == 1)
        scene.viewing.camera.eye.y += 1;
    else if (choice == 2)
        scene.viewing.projection.nearDistance /= 2;
    else if (choice == 3)
        scene.viewing.projection.use(scene.viewing.sides());
    else if (choice == 4)
        scene.viewing.projection.kind = static_cast<ProjectionKind>(anyIndex(3));
    else if (choice == 5)
        scene.light = {Vec4(anyPoint(3), anyIndex(2)), anyIndex(2) == 1};
    else if (choice == 6)
        addObjects(scene, builtInObjects(anyIndex(2) == 0 ? "cube" : "animal"));
    else if (choice == 7)
        scene.objects[object].transform = {scene.objects[object].transform.translate, {0, anyBetween(-90, 90), 0}};
    else if (choice >= 14)
        scene.objects[object].transform = Transform::of(anySequence(true));
    else if (choice == 8 && !scene.objects[object].transform.sequence)
        scene.objects[object].transform.scale = anyIndex(2) == 0 ? Vec3(3) : anyPoint(2);
    else if (choice == 9)
        scene.objects[object].colour = rgb(anyIndex(1 << 24));
    else if (choice == 10)
        scene.objects[object].name = unusedName(scene, anyAwkwardText());
    else if (choice == 11 && !belongsTo(scene, other, object))
        setParent(scene, object, other);
    else
        removeObject(scene, object);
}

/// Every way in which TOML can say the same things. Each comment begins with "# note".
Words handWrittenScenes() {
    return {"",
            "# note alone",
            R"(# note 1
camera = { eye = [1, 2, 6], gaze = [0, 0, -1] } # note 2
projection = {fovy='pi/4',aspect='4:3',near=1}
light = {}
object = [ # note 3
  {mesh = 'animal', name = '猫', scale = 2}, # note 4
  {parent = 'head'},
  {}, # note 5
  {}
]
edit = [{name = 'tail', color = '#123'},])",
            R"(  Camera.eye = [ # note 1
 1,
 2, # note 2
 6 ]
projection . fovy = 50 # note 3
projection.far = 20
object.mesh = 'sphere' # note 4
edit.name = 'sphere'
)",
            R"([projection] # note 1
	near = -1.0 # note 2
	far = -9.0
	left = '-1/2'
[Edit]
name = 'HOUSE' # note 3
rotate = ['90deg', 0, 0])",
            R"(title = '''a
# b'''
[projection]
fovy = 30
preset = 'cabinet' # note 1
[object] # note 2
mesh = 'arm.glb'
)",
            R"([projection]
preset = 'isometric'
aspect = 2
[viewport]
origin = 'top-left' # note 1

[[Object]] # note 2
mesh = 'animal'

# note 3
[[Object]]
mesh = 'animal'
[[edit]]
name = 'head 2' # note 4
scale = 2
[[edit]]
name = 'head 2'
scale = 4
[[Object]]
mesh = 'arm.glb'
parent = 'tail 2'
)",
            "object = {mesh = 'cube'} # note 1\nedit = {name = 'cube', scale = [1，2，−3]}\n"};
}

std::size_t notesIn(const std::string& bytes) {
    return split(replaceAll(decodeText(bytes), "# note", "\1"), '\1').size();
}

} // namespace

TEST(Saving, ChangesOnlyTheValuesThatChanged) {
    const auto moveUp = [](Scene& scene) { scene.viewing.camera.eye.y = 3; };
    const Words before = encodingsOf(commented) + Words{commented};
    const Words after = encodingsOf(replaceAll(commented, "2.5", "3")) + Words{replaceAll(commented, "2.5", "3")};
    for (std::size_t i = 0; i < before.size(); ++i) {
        EXPECT_EQ(savedAfter(before[i], [](Scene&) {}), before[i]);
        EXPECT_EQ(savedAfter(before[i], moveUp), after[i]);
    }
    EXPECT_EQ(savedAfter("# \xD6\xD0\xCE\xC4\r\n[camera]\neye = [0, 0, 6] # \xD1\xDB\r", moveUp),
              "# \xD6\xD0\xCE\xC4\r\n[camera]\neye = [0, 3, 6] # \xD1\xDB\r");
}

TEST(Saving, AddsKeysInTheFilesOwnManner) {
    const auto change = [](Scene& scene) {
        scene.viewing.conventionId = ConventionId::OpenGl;
        scene.viewing.projection.farDistance = 20;
        scene.viewing.viewport.width = 800;
        named(scene, "house").transform.rotateDegrees.y = 5;
    };
    EXPECT_EQ(savedAfter("# Mine\r\n\r\n# The lens\r\n[Projection]\r\n  near = 1 # close\r\n\r\n# The end", change),
              "# Mine\r\n\r\nconvention = \"opengl\"\r\n# The lens\r\n[Projection]\r\n  near = 1 # close\r\n  far = "
              "20\r\n\r\n# The end\r\n"
              "\r\n[viewport]\r\nwidth = 800\r\n\r\n[[edit]]\r\nname = \"house\"\r\nrotate = [0, 5, 0]");
    EXPECT_EQ(
        savedAfter("Convention = 'Vulkan'\nprojection = {near = -1.0, far = -9.0}\nviewport.height = 300\n"
                   "edit = [{name = 'House', rotate = ['pi/2', 0, 0]}]\n",
                   change),
        "Convention = 'opengl'\nprojection = {near = -1.0, far = -20.0}\nviewport.height = 300\nviewport.width = 800\n"
        "edit = [{name = 'House', rotate = ['pi/2', 5, 0]}]\n");
}

TEST(Saving, FollowsObjectsThatAreRenamedAndRemoved) {
    EXPECT_EQ(
        savedAfter("[[object]]\nname = 'a' # first\n\n[[object]]\nname = 'b'\n\n[[object]]\nparent = 'a'\nscale = 2\n",
                   [](Scene& scene) {
                       removeObject(scene, 1);
                       scene.objects[0].name = "猫";
                       scene.objects[1].transform.scale = Vec3(3);
                   }),
        "[[object]]\nname = '猫' # first\n\n[[object]]\nparent = '猫'\nscale = 3\n");
    EXPECT_EQ(savedAfter("# \xD6\xD0\n[[object]]\nname = 'a'\n", [](Scene& scene) { scene.objects[0].name = "猫"; }),
              "# \xD6\xD0\n[[object]]\nname = \"\\U0000732b\"\n");
}

TEST(Saving, InAnotherFolderKeepsCommentsAndFindsTheModels) {
    const Folder folder;
    folder.write("week 1/ring.obj", torusObj(50));
    folder.write("week 2/other.toml", "");
    const Document document = open(folder.write("week 1/scene.toml", "[[object]] # mine\nmesh = 'ring.obj'\n"));
    save(document.snapshot.scene, folder / "week 2/scene.toml", document.file);
    EXPECT_EQ(folder.read("week 2/scene.toml"), "[[object]] # mine\nmesh = '../week 1/ring.obj'\n");
}

RC_GTEST_PROP(Saving, AnyChangeToAnyLayoutOpensAgainWithItsComments, ()) {
    const Folder folder;
    folder.write("arm.glb", glbOf(squareGltf(), squareBuffer()));
    const Words layouts = handWrittenScenes();
    const std::string& text = layouts[anyIndex(static_cast<int>(layouts.size()))];
    const std::string bytes = (encodingsOf(text) + Words{text})[anyIndex(6)];
    Document document = open(folder.write("scene.toml", bytes));
    Scene& scene = document.snapshot.scene;
    for (int saves = 0; saves < 2; ++saves) {
        for (int changes = 1 + anyIndex(4); changes > 0; --changes)
            changeAnyhow(scene);
        RC_LOG() << decodeText(document.file.bytes) << "\n==== to become\n" << sceneKeysText(scene, {});
        document.file = save(scene, folder / "scene.toml", document.file);
        RC_ASSERT(showTheSame(open(folder / "scene.toml").snapshot.scene, scene));
        RC_ASSERT(notesIn(folder.read("scene.toml")) == notesIn(bytes));
    }
}

TEST_LABELS(Long)
RC_GTEST_PROP(WhatIsWritten, OpensAsSceneStepLinkAndUnsavedWork, ()) {
    Document document = documentOf(defaultScene());
    Scene& scene = document.snapshot.scene;
    for (int changes = anyIndex(12); changes > 0; --changes)
        changeAnyhow(scene);
    RC_PRE(!findProblem(scene.viewing));
    document.snapshot.paste.text = anyAwkwardText() + std::string(600, '.');
    const Folder folder;
    save(scene, folder / "scene.toml");
    appendStep(folder / "lesson.toml", {"a", "b", defaultScene()});
    appendStep(folder / "lesson.toml", {"c", std::string(600, '.'), scene, document.snapshot.display});
    const Document step = documentOf(open(folder / "lesson.toml").lesson, 1);
    Progress progress;
    for (const Document& opened :
         {open(folder / "scene.toml"), step, documentOfLink("#" + linkFragment(document)),
          documentOfLink("#" + linkFragment(step)), readDocumentText(documentText(document), "", Path(), progress)})
        RC_ASSERT(showTheSame(opened.snapshot.scene, scene));
}

TEST_LABELS(Long | NotSanitized)
TEST(WhatIsWritten, OpensAtTheLimitsOfObjectsAndNesting) {
    const Folder folder;
    const std::string model =
        folder.write("computer graphics 2026/" + std::string(200, 'w') + "/ring.obj", torusObj(8));
    const Object ring = open(model).snapshot.scene.objects.at(0);
    Scene scene;
    for (int i = 0; i < static_cast<int>(limits::objects); ++i)
        scene.objects.push_back({std::string(100, 'n') + std::to_string(i),
                                 ring.source,
                                 ring.mesh,
                                 {Vec3(1 / 3.0), Vec3(1 / 7.0)},
                                 ring.colour,
                                 std::min(i, limits::nesting - 1) - 1});
    EXPECT_GT(save(scene, folder / "scene.toml").bytes.size(), 5U << 20);
    EXPECT_TRUE(showTheSame(open(folder / "scene.toml").snapshot.scene, scene));
}

TEST_LABELS(Long)
TEST(WhatIsWritten, IsRefusedIfItWouldNotOpen) {
    const Folder folder;
    Scene scene = defaultScene();
    scene.objects[0].transform.scale = Vec3(1e31);
    EXPECT_THAT(errorOf([&] { save(scene, folder.write("scene.toml", "# mine")); }), HasSubstr("would not open"));
    EXPECT_THAT(errorOf([&] { writeTextFile(folder / "scene.toml", std::string(limits::textFileBytes + 1, '#')); }),
                HasSubstr("64 MB"));
    EXPECT_EQ(folder.read("scene.toml"), "# mine");
    EXPECT_THAT(errorOf([&] { linkFragment(documentOf(scene)); }), HasSubstr("would not open"));
}

TEST_LABELS(Long)
TEST(WhatIsWritten, FindsModelsWithAnyName) {
    const Folder folder;
    for (const char* name : {"\xB2\xE8\xBA\xF8.obj", "back\\slash.obj", "new\nline.obj", "it's \"x\".obj"}) {
        const Scene scene = open(folder.write(name, torusObj(8))).snapshot.scene;
        save(scene, folder / "scene.toml");
        EXPECT_EQ(open(folder / "scene.toml").snapshot.scene.objects.at(0).source, scene.objects.at(0).source);
    }
}

TEST(Saving, AStepIsAddedWithoutTouchingTheLessonsBytes) {
    const Folder folder;
    for (const std::string& bytes : encodingsOf("# Mine\n[[Step]]\ntitle = 'żółw'  # first\ntext = 'Hello'\n")) {
        EXPECT_EQ(appendStep(folder.write("lesson.toml", bytes), {"second", "more", defaultScene()}), 2U);
        const std::string saved = folder.read("lesson.toml");
        EXPECT_THAT(saved, testing::StartsWith(bytes));
        EXPECT_THAT(replaceAll(readEncoding(saved).text, "\r\n", ""), Not(HasSubstr("\n")));
    }
    EXPECT_THAT(errorOf([&] {
                    appendStep(folder.write("scene.toml", commented), {"a", "b", defaultScene()});
                }),
                HasSubstr("is a scene"));
    EXPECT_THAT(errorOf([&] {
                    appendStep(folder.write("inline.toml", "step = [{}]"), {"a", "b", defaultScene()});
                }),
                HasSubstr("Begin each with [[step]]"));
}

TEST(SceneFile, SignsUnitsAndWideCharactersAreReadOrNamed) {
    const Folder folder;
    const auto sceneOf = [&](const std::string& text) { return open(folder.write("scene.toml", text)).snapshot.scene; };
    EXPECT_EQ(sceneOf("title = \"my scene\"\n[camera]\neye = ［1，−2，３］").viewing.camera.eye, Vec3(1, -2, 3));
    EXPECT_EQ(sceneOf("[[object]]\nname = '1，−2'").objects.at(0).name, "1，−2");
    for (const char* angle : {"45deg", "45°", "pi/4", "0.7853981634rad"})
        EXPECT_NEAR(sceneOf(std::string("projection.fovy = '") + angle + "'").viewing.fieldOfView().degrees, 45, 1e-8);
    for (const auto& [line, cause] :
         std::vector<std::pair<std::string, std::string>>{{"projection.far = '1,000'", "1000"},
                                                          {"projection.far = 1,000", "1000"},
                                                          {"projection.far = '30°'", "°"},
                                                          {"projection.far = 30cm", "unit 'cm'"},
                                                          {"projection.aspect = 16:9", "\"16:9\""},
                                                          {"camera.eye = [1,000, 2]", "thousands"},
                                                          {"camera.position = [1, 2, 3]", "mean 'eye'"},
                                                          {"[[step]]\nfovy = 30", "belongs in [step.projection]"},
                                                          {"projection.fovy = 45deg", "\"45deg\""},
                                                          {"projection.aspect = 16/9", "\"16/9\""},
                                                          {"edit.rotate = [0, 90°, 0]", "in quotes"},
                                                          {"camera.fovy = 45", "belongs in [projection]"},
                                                          {"camera.convention = 'opengl'", "at the top"},
                                                          {"eye = [1, 2, 3]", "belongs in [camera]"}})
        EXPECT_THAT(errorOf([&, line = line] { sceneOf(line); }), HasSubstr(cause)) << line;
}

TEST(SceneFile, EachKeyIsKnownWhereItIsSaidToBelong) {
    const Folder folder;
    const std::map<std::string, std::string> needed{
        {"[step.predict]", "question = 'q'\noptions = ['a', 'b']\nanswer = 1\n"},
        {"[step.task]", "ask = 'a'\ncheck = 'near > 2'\n"}};
    for (const KeyHome& home : keyHomes()) {
        const std::string before = (home.header.starts_with("[step.") ? "[[step]]\n" : "") + home.header + "\n" +
                                   (needed.contains(home.header) ? needed.at(home.header) : "");
        const auto errorWith = [&](const std::string& key) {
            return errorOf([&] { open(folder.write("keys.toml", before + key + " = [[]]\n")); });
        };
        EXPECT_THAT(errorWith("nonsense"), HasSubstr("unknown key")) << home.header;
        for (const std::string& key : home.keys)
            EXPECT_THAT(errorWith(key), Not(testing::AnyOf(HasSubstr("unknown key"), HasSubstr("belongs")))) << key;
    }
}

} // namespace viewlab::test

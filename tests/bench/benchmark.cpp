// Measures each figure beside its baseline. docs/speed.md has the method and the results.

#include "bench/bare_loop.hpp"
#include "diagnose/review/examples.hpp"
#include "diagnose/review/review.hpp"
#include "figure/picking.hpp"
#include "scene/built_in.hpp"
#include "support/models.hpp"
#include "text/text.hpp"
#include "ui/application.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <fstream>

namespace viewlab::test {
namespace {

constexpr glm::ivec2 windowSize{1600, 900};

double millisecondsOf(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

void report(const std::string& what, double ours, double baseline, const char* unit, double target) {
    fmt::print("| {} | {:.1f} {} | {:.1f} {} | {:.2f}× | {}× |{}\n", what, ours, unit, baseline, unit, ours / baseline,
               target, ours / baseline > target ? " MISSED" : "");
    std::fflush(stdout);
}

struct Cost {
    double milliseconds = 0, mebibytes = 0;
};

/// The medians of two things measured by turns, so that a machine whose speed drifts treats both alike.
std::pair<Cost, Cost> byTurns(int turns, const std::function<Cost()>& first, const std::function<Cost()>& second) {
    std::array<std::vector<double>, 2> times;
    std::array<std::vector<double>, 2> memory;
    for (int i = 0; i < 2 * turns; ++i) {
        const Cost cost = i % 2 == 0 ? first() : second();
        times.at(i % 2).push_back(cost.milliseconds);
        memory.at(i % 2).push_back(cost.mebibytes);
    }
    return {{median(times[0]), median(memory[0])}, {median(times[1]), median(memory[1])}};
}

Cost costOfCommand(const std::string& command) {
    rusage usage{};
    const double time = millisecondsOf([&] {
        const pid_t child = fork();
        if (child == 0)
            _exit(execl("/bin/sh", "sh", "-c", ("exec " + command + " >/dev/null").c_str(), nullptr));
        if (int status = 0; wait4(child, &status, 0, &usage) < 0 || status != 0)
            throw std::runtime_error("failed: " + command);
    });
    return {time, static_cast<double>(usage.ru_maxrss) / 1024};
}

void compareCommands(const std::string& what, const std::string& command, const std::string& baseline,
                     double timeTarget, double memoryTarget) {
    const auto [ours, theirs] = byTurns(
        9, [&] { return costOfCommand(command); }, [&] { return costOfCommand(baseline); });
    report(what + ": time", ours.milliseconds, theirs.milliseconds, "ms", timeTarget);
    report(what + ": memory", ours.mebibytes, theirs.mebibytes, "MiB", memoryTarget);
}

void measureCommands(const std::map<int, std::string>& models, const std::string& png) {
    for (const int triangles : {5'000, 1'000'000})
        compareCommands(fmt::format("start to PNG, {} triangles", triangles),
                        fmt::format("{} render {} --size 1280x720 -o {}", VIEWLAB_PROGRAM, models.at(triangles), png),
                        fmt::format("f3d --dry-run --resolution 1280,720 --output {} {}", png, models.at(triangles)),
                        0.6, 1);
    compareCommands("loading 1000000 against 100000 triangles", VIEWLAB_PROGRAM " matrices " + models.at(1'000'000),
                    VIEWLAB_PROGRAM " matrices " + models.at(100'000), 11, 11);
}

class BenchWindow {
public:
    BenchWindow() {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_DEPTH_BITS, 24);
        glfwWindowHint(GLFW_STENCIL_BITS, 0);
        window_.reset(glfwCreateWindow(windowSize.x, windowSize.y, "benchmark", nullptr, nullptr));
        glfwMakeContextCurrent(window_.get());
        glfwSwapInterval(0);
    }

    double medianFrame(int frames, const std::function<void(int)>& draw) const {
        std::vector<double> times;
        times.reserve(frames);
        for (int i = 0; i < frames; ++i)
            times.push_back(millisecondsOf([&] {
                draw(i);
                glfwSwapBuffers(window_.get());
                glFinish();
            }));
        return median(times);
    }

private:
    std::unique_ptr<GLFWwindow, decltype(&glfwDestroyWindow)> window_{nullptr, glfwDestroyWindow};
};

double dragIn(const BenchWindow& window, Application& application, const char* view, int frames) {
    const Gui& gui = application.ui().gui;
    const Rect pane = gui.places.at(view);
    const Vec2 start = (pane.low + pane.size() * Vec2(0.05, 0.8)) * gui.scale;
    application.frame({windowSize, 1, 1, {PointerMove{start}, PointerButton{Button::Left, true}}});
    const Display display = application.ui().work.display();
    const Viewing viewing = application.ui().work.viewing();
    const double time = window.medianFrame(frames, [&](int i) {
        application.frame({windowSize, 1, 1 + i / 60.0, {PointerMove{start + Vec2(10 + i % 20, 0)}}});
    });
    if (application.ui().work.display() == display && application.ui().work.viewing() == viewing)
        throw std::runtime_error("the drag moved nothing");
    return time;
}

void measureDrag(const std::string& what, const Document& document, const char* view, int frames, double target) {
    std::vector<PlacedPicture> pictures;
    const auto drag = [&] {
        const BenchWindow window;
        Host host;
        Renderer renderer(glfwGetProcAddress);
        Application application(host, renderer, document);
        application.frame({windowSize});
        const double time = dragIn(window, application, view, frames);
        pictures = application.ui().pictures;
        return Cost{time};
    };
    const auto [ours, baseline] = byTurns(7, drag, [&] {
        const BenchWindow window;
        const BareLoop bare(pictures);
        return Cost{window.medianFrame(frames, [&](int) { bare.frame(windowSize); })};
    });
    report(what, ours.milliseconds, baseline.milliseconds, "ms", target);
}

/// Fifty classes, each with a header and a source file, and a fault in the projection.
std::string projectOf5000Lines() {
    std::string text = "//// file: all.h\n";
    std::string files;
    std::string frame;
    for (int i = 0; i < 50; ++i) {
        std::string header = "struct Part@ {\n  glm::vec3 position{@, 0, 1};\n  std::vector<float> heights;\n";
        std::string source = "#include \"all.h\"\n";
        frame += fmt::format("  Part{0} part{0};\n", i);
        for (int k = 0; k < 10; ++k) {
            header += fmt::format("  glm::mat4 step{}(float dt);\n", k);
            source += fmt::format("glm::mat4 Part@::step{}(float dt) {{\n  for (int j = 0; j < 20; ++j)\n"
                                  "    if (std::sin(j * dt) > 0.1f)\n      heights.push_back(j);\n  position.x += dt;\n"
                                  "  return glm::translate(glm::mat4(1), position);\n}}\n\n",
                                  k);
            frame += fmt::format("  part{}.step{}(0.01f);\n", i, k);
        }
        text += fmt::format("#include \"part{}.h\"\n", i);
        files += replaceAll("//// file: part@.cpp\n" + source + "//// file: part@.h\n" + header + "};\n", "@",
                            std::to_string(i));
    }
    return text + files + "//// file: main.cpp\n#include \"all.h\"\nint main() {\n" + frame +
           "  glm::mat4 projection = glm::perspective(45.0f, 1.5f, 0.1f, 50.0f);\n}\n";
}

void measureAnswers(const Document& mediumModel) {
    const FrameState state = frameStateOf(mediumModel, {});
    const Picture picture{{640, 480}, {}, solidsOf(state), state.transforms.view, state.transforms.projection};
    Viewing viewing;
    viewing.projection.fieldOfView = {45, 1.5};
    std::vector<double> picks;
    std::vector<double> diagnoses;
    for (int i = 0; i < 11; ++i) {
        picks.push_back(millisecondsOf([&] { pickAt(picture, {200, 220}); }));
        // The slowest kind: a flat list that nothing explains, so both orders and all three kinds are searched.
        diagnoses.push_back(millisecondsOf(
            [&] { diagnose(readPrintedMatrices("1.23 0 0 0 0 2.34 0 0 0 0 -1.5 -1 0 0 -0.77 0").front(), viewing); }));
    }
    report("picking among 100000 triangles, against a frame at 60 Hz", median(picks), 1000.0 / 60, "ms", 1);
    report("the slowest diagnosis, against its budget", median(diagnoses), 50, "ms", 1);

    // The three broken examples, a fault that no small edit mends, and calls that are skipped.
    std::string paste;
    for (const CodeExample& example : codeExamples(defaultScene(), 0))
        paste += paste.empty() ? "\n" : replaceAll(example.source, "m[15] = 1;", "m[15] = 1;\n  m[14] *= 1.37f;");
    paste = replaceAll(paste, " projection(", " makeProjection("); // another example has a variable of that name
    while (lineAt(paste, paste.size()) <= 100)
        paste += "glDrawArrays(GL_TRIANGLES, 0, 36);\n";
    std::vector<double> reviews(11);
    for (double& time : reviews)
        time = millisecondsOf([&] { reviewPaste(paste, {}); });
    report("a paste of 100 lines with four faults, against its budget", median(reviews), 100, "ms", 1);
    const std::string project = projectOf5000Lines();
    for (double& time : reviews)
        time = millisecondsOf([&] { reviewPaste(project, {}); });
    report("a project of 5000 lines, against its budget", median(reviews), 1000, "ms", 1);
}

void measureIdling(const Path& folder) {
    const pid_t child = fork();
    if (child == 0)
        _exit(setenv("XDG_CONFIG_HOME", folder.c_str(), 1) + execl(VIEWLAB_PROGRAM, "viewlab", nullptr));
    const auto nanosecondsRun = [&] {
        double total = 0;
        for (const auto& thread : std::filesystem::directory_iterator(fmt::format("/proc/{}/task", child))) {
            double run = 0;
            std::ifstream(thread.path() / "schedstat") >> run;
            total += run;
        }
        return total;
    };
    sleep(3);
    const double before = nanosecondsRun();
    const double passed = millisecondsOf([] { sleep(3); });
    report("processor time while idle, against the time passed", (nanosecondsRun() - before) / 1e6, passed, "ms", 0.01);
    kill(child, SIGTERM);
    waitpid(child, nullptr, 0);
}

/// Where a frame's time goes: each part is what it adds to the one before.
void profileDefaultScene() {
    const BenchWindow window;
    Host host;
    Renderer renderer(glfwGetProcAddress);
    Application application(host, renderer, documentOf(defaultScene()));
    application.frame({windowSize});
    std::vector<PlacedPicture> pictures = application.ui().pictures;
    Damage damage;
    const auto drawPictures = [&] {
        damage.beginFrame(windowSize);
        renderer.drawWindow({windowSize, Colour(1), pictures, [](const std::vector<Rect>&) {}, true}, damage);
    };
    const auto drawViews = [&](int frame) {
        for (PlacedPicture& placed : pictures)
            placed.picture.light.x = frame * 1e-6; // or it would not be drawn again
        drawPictures();
    };
    const double whole = dragIn(window, application, "picture", 200);
    const double withLines = window.medianFrame(200, drawViews);
    for (PlacedPicture& placed : pictures)
        placed.picture.sketches.clear();
    const double withMeshes = window.medianFrame(200, drawViews);
    for (PlacedPicture& placed : pictures)
        placed.picture.solids.clear();
    const double cleared = window.medianFrame(200, drawViews);
    const double shown = window.medianFrame(200, [&](int) { drawPictures(); });
    fmt::print("\nOf a frame of the default scene, in ms: showing the window {:.1f}, clearing the views {:.1f}, "
               "the meshes {:.1f}, lines and planes {:.1f}, the panels {:.1f}\n",
               shown, cleared - shown, withMeshes - cleared, withLines - withMeshes, whole - withLines);
}

/// A hundred rows of a hundred, on the floor of the default scene.
Document crowdOfCubes() {
    Scene scene = defaultScene();
    const Object cube = builtInObjects("cube").front();
    scene.objects.clear();
    for (int row = 0; row < 100; ++row)
        for (int column = 0; column < 100; ++column) {
            Object& object = scene.objects.emplace_back(cube);
            object.name = fmt::format("cube {} {}", row, column);
            object.transform = {Vec3(column - 49.5, 0, row - 49.5) * 0.06, Vec3(0, 7 * row + column, 0), Vec3(0.035)};
        }
    return documentOf(scene);
}

void measureDrags(const Document& large) {
    measureDrag("a frame while dragging the camera, default scene", documentOf(defaultScene()), "picture", 101, 3);
    measureDrag("the same, 1000000 triangles", large, "picture", 9, 0.25);
    measureDrag("the same, 10000 cubes", crowdOfCubes(), "picture", 9, 1.2);
    measureDrag("a frame while orbiting outside, 1000000 triangles", large, "outside", 9, 0.7);
}

void measureAll(const Path& folder) {
    std::map<int, std::string> models;
    for (const int triangles : {5'000, 100'000, 1'000'000})
        writeFileAtomically(models[triangles] = textOf(folder / fmt::format("{}.obj", triangles)), torusObj(triangles));
    fmt::print("| measure | viewlab | baseline | ratio | at most |\n|---|---|---|---|---|\n");
    measureCommands(models,
                    textOf(folder / "out.png")); // first, while this process is small: a child starts as its copy
    measureIdling(folder);

    Progress progress;
    const Document large = openDocument(models.at(1'000'000), progress);
    glfwInit();
    measureDrags(large);
    measureAnswers(openDocument(models.at(100'000), progress));
    profileDefaultScene();
    glfwTerminate();
}

} // namespace
} // namespace viewlab::test

int main(int count, char** /*arguments*/) try {
    if (count > 1) { // any argument: only the profile
        glfwInit();
        viewlab::test::profileDefaultScene();
        return 0;
    }
    const viewlab::Path folder = std::filesystem::temp_directory_path() / fmt::format("viewlab-bench-{}", getpid());
    std::filesystem::create_directory(folder);
    viewlab::test::measureAll(folder);
    std::filesystem::remove_all(folder);
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}

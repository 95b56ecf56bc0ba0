// An exported figure is the picture on the screen, as a PNG and as an SVG.

#include "support/command.hpp"
#include "support/driver.hpp"

#include <fmt/format.h>

namespace viewlab::test::exporting {

/// Fills in the export dialog as a user does.
class Exporter {
public:
    explicit Exporter(Driver& user) : user_(user) {}

    Image png(const Words& choices, const std::optional<glm::ivec2>& size = {}) {
        return readImage(write(choices, size, "png"));
    }

    /// As another program draws it.
    Image svg(const Words& choices, const std::optional<glm::ivec2>& size = {}) {
        const std::string path = write(choices + Words{"export format/SVG"}, size, "svg");
        EXPECT_EQ(shell(fmt::format("rsvg-convert {0} -o {0}.png", path)).out, "");
        return readImage(path + ".png");
    }

    std::string lastSvg() const { return folder_.read(fmt::format("{}.svg", count_)); }

private:
    std::string write(const Words& choices, const std::optional<glm::ivec2>& size, const char* extension) {
        const std::string path = folder_ / fmt::format("{}.{}", ++count_, extension);
        user_.paints = false;
        user_.choose("File", "Export a figure…");
        for (const std::string& choice : choices)
            user_.click(choice);
        if (size) {
            user_.enter("export width", std::to_string(size->x));
            user_.enter("export height", std::to_string(size->y));
        }
        user_.click("dialog/accept");
        user_.press(Key::A, true);
        user_.type(path);
        user_.press(Key::Enter);
        user_.ui().notice.reset();
        return path;
    }

    Driver& user_;
    Folder folder_;
    int count_ = 0;
};

const Words ofCamera{"export figure/What the camera sees"};

Image partOf(const Image& image, const glm::ivec2& corner, const glm::ivec2& size) {
    Image part{size.x, size.y, {}};
    for (int y = 0; y < size.y; ++y)
        for (int x = 0; x < size.x; ++x)
            part.pixels.push_back(image.at(corner.x + x, corner.y + y));
    return part;
}

/// The last `count` pictures in the window, from left to right.
std::vector<Image> picturesOnScreen(Driver& user, int count) {
    user.paints = true;
    user.point(Vec2(1));
    user.settle();
    const Image window = user.gpu.renderer.windowImage();
    std::vector<Image> images;
    for (auto placed = user.ui().pictures.end() - count; placed != user.ui().pictures.end(); ++placed)
        images.push_back(partOf(window, placed->topLeft, placed->pixels));
    return images;
}

/// The share of a coarse grid of places at which two images of the same shape differ.
double shareOfSamplesDiffering(const Image& a, const Image& b) {
    const auto sampled = [](const Image& image) {
        Image samples{40, 30, {}};
        for (int i = 0; i < 40 * 30; ++i)
            samples.pixels.push_back(
                image.at((i % 40 * 2 + 1) * image.width / 80, (i / 40 * 2 + 1) * image.height / 60));
        return samples;
    };
    return shareDiffering(sampled(a), sampled(b), 48);
}

struct Mode {
    std::string name;
    Words clicks;
    std::string label; ///< too small to tell by the share of pixels that differ
};

std::ostream& operator<<(std::ostream& out, const Mode& mode) {
    return out << mode.name;
}

class ExportedFigure : public testing::TestWithParam<Mode> {};

TEST_P(ExportedFigure, IsThePictureOnScreenAsPngAndAsSvg) {
    Driver user;
    user.paints = false;
    for (const std::string& control : GetParam().clicks)
        user.click(control);
    const Image shown = picturesOnScreen(user, 1).front();
    const glm::ivec2 size(shown.width, shown.height);
    Exporter exporter(user);
    const Image png = exporter.png(ofCamera, size);
    EXPECT_LT(shareDiffering(png, shown, 48), 0.012);
    EXPECT_LT(shareDiffering(exporter.svg(ofCamera, size), png, 48), 0.02); // edges and letters are smoothed otherwise
    EXPECT_THAT(exporter.lastSvg(), HasSubstr(GetParam().label));
    EXPECT_LT(shareDiffering(exporter.svg({}, {{640, 400}}), exporter.png({}, {{640, 400}}), 48), 0.012) << "outside";
}

INSTANTIATE_TEST_SUITE_P(EveryTab, ExportedFigure,
                         testing::Values(Mode{"Matrices", {}}, Mode{"Trace", {"tab/trace"}, "pixel ("},
                                         Mode{"Backwards", {"tab/trace", "trace/backwards"}},
                                         Mode{"Clipping", {"tab/clipping"}},
                                         Mode{"DivideFirst", {"tab/clipping", "divide first"}},
                                         Mode{"Depth", {"tab/depth"}},
                                         Mode{"DepthBuffer", {"tab/depth", "depth picture"}},
                                         Mode{"CloseFaces", {"tab/depth", "close faces"}},
                                         Mode{"Wireframe", {"tab/pixels", "pixels/640×480", "wireframe"}},
                                         Mode{"LargePixels", {"tab/pixels", "pixels/16×12"}, ">11<"}));

TEST(ExportedFigures, ShowTheDepthBufferOfOtherConventionsInSvg) {
    const Folder folder;
    for (const char* camera : {"convention = 'vulkan'", "convention = 'direct3d'\nreversed_z = true"}) {
        const std::string lesson = folder.write(
            "a.toml",
            fmt::format("[[step]]\n{}\nshow = {{ tab = 'depth', depth_picture = true }}\nprojection = {{ near = 5.5 }}",
                        camera));
        for (const char* name : {"a.png", "a.svg"})
            ASSERT_EQ(run({"render", lesson, "--size=320x240", "-o", folder / name}).error, "");
        ASSERT_EQ(shell("rsvg-convert " + folder / "a.svg" + " -o " + folder / "b.png").out, "");
        EXPECT_LT(shareDiffering(readImage(folder / "a.png"), readImage(folder / "b.png"), 4), 0.01) << camera;
    }
}

TEST(ExportedFigures, MagnifyASmallViewportUnlessItsOwnSizeIsAskedFor) {
    Driver user;
    user.click("tab/pixels");
    user.click("pixels/16×12");
    Exporter exporter(user);
    const Image large = exporter.png(ofCamera);
    ASSERT_EQ(large.width, 640);
    ASSERT_EQ(large.height, 480);
    const Image small = exporter.png(ofCamera, {{16, 12}});
    int differing = 0;
    for (int y = 0; y < 12; ++y)
        for (int x = 0; x < 16; ++x) // clear of the grid, and of the dot in the middle
            differing += small.at(x, y) != large.at(40 * x + 6, 40 * y + 6) ? 1 : 0;
    EXPECT_LE(differing, 1); // the traced point may lie on one
}

TEST(ExportedFigures, HoldBothOfTwoPicturesWithTheirTitles) {
    const auto expectBoth = [](Driver& user, const Words& choices, const Words& titles) {
        const std::vector<Image> shown = picturesOnScreen(user, 2);
        ASSERT_GT(shareOfSamplesDiffering(shown[0], shown[1]), 0.06);
        Exporter exporter(user);
        const Image png = exporter.png(choices);
        EXPECT_LT(shareDiffering(exporter.svg(choices), png, 48), 0.012);
        ASSERT_EQ(png.width, 1280);
        for (int i = 0; i < 2; ++i) {
            EXPECT_THAT(exporter.lastSvg(), HasSubstr(titles[i]));
            const int height = 630 * shown[i].height / shown[i].width;
            EXPECT_LT(shareOfSamplesDiffering(partOf(png, {640 * i + 5, 274 - height / 2}, {630, height}), shown[i]),
                      0.03)
                << titles[i];
        }
    };
    Driver user;
    user.press(Key::C);
    expectBoth(user, ofCamera, {"Perspective", "Orthographic"});
    user.press(Key::K);
    user.enter("eye.x", "-4");
    expectBoth(user, ofCamera, {"Pinned", "Now"});

    Driver coder;
    coder.host.setClipboard("auto projection = glm::perspective(45.0f, 1.5f, 0.1f, 100.0f);");
    coder.press(Key::V, true);
    expectBoth(coder, {}, {"code", "should"});
}

TEST(ExportedFigures, KeepALessonsFrameAndCaptionInTheGif) {
    const Folder folder;
    const std::string lesson = folder.write("a.toml", "[[step]]\ncaption = 'A small part'\n"
                                                      "frame = ['[0,0,0]', '[1,1,1]']\n");
    ASSERT_EQ(run({"render", lesson, "--size=160x120", "-o", folder / "a.gif"}).error, "");
    ASSERT_EQ(run({"render", lesson, "--size=160x120", "--stage=object", "-o", folder / "a.png"}).error, "");
    EXPECT_LT(shareDiffering(readImage(folder / "a.gif"), readImage(folder / "a.png"), 30), 0.01);
}

TEST(ExportedFigures, AreWellFormedSvgWhateverTheText) {
    const Folder folder;
    const std::string lesson = folder.write("a.toml", R"([[step]]
caption = "<!-- \uFFFE \u0000 \u0085 &#1;"
draw = [{ point = "[0,1,0]", label = "</text><b>x & y</b> \u001b \u000c ]]> \uFFFF" }]
)");
    ASSERT_EQ(run({"render", lesson, "--view=outside", "-o", folder / "a.svg"}).error, "");
    EXPECT_THAT(folder.read("a.svg"), testing::AllOf(HasSubstr("&lt;/text&gt;"), HasSubstr("&lt;!--")));
    EXPECT_EQ(shell("rsvg-convert " + folder / "a.svg" + " -o " + folder / "b.png").out, "");
}

} // namespace viewlab::test::exporting

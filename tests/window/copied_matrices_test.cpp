// What is copied is the matrix on the screen: the numbers on the clipboard are held against those that were drawn.

#include "pipeline/transform/sequence_text.hpp"
#include "support/command.hpp"
#include "support/driver.hpp"
#include "text/text.hpp"

#include <regex>

namespace viewlab::test::copying {

/// Row after row.
using Entries = std::vector<double>;

struct Drawn {
    std::string control; ///< to click with the right button
    std::string title;
    int rows = 4;
    int columns = 4;
};

/// The numbers that are written after the matrix's title, which are drawn column after column.
Entries entriesOnScreen(Driver& user, const Drawn& matrix) {
    const Words lines = split(replaceAll(user.screenText(), "−", "-"), '\n');
    const std::string title = replaceAll(matrix.title, "−", "-");
    const std::regex number("-?[0-9.]+(e-?[0-9]+)?");
    const int count = matrix.rows * matrix.columns;
    for (auto line = lines.begin(); lines.end() - line > count; ++line)
        if (*line == title &&
            std::all_of(line + 1, line + 1 + count, [&](const auto& text) { return std::regex_match(text, number); })) {
            Entries entries;
            for (int i = 0; i < count; ++i)
                entries.push_back(std::stod(line[1 + i % matrix.columns * matrix.rows + i / matrix.columns]));
            return entries;
        }
    throw std::runtime_error("no matrix is called " + title + " in\n" + user.screenText());
}

/// Each run of lines that hold nothing but numbers, in any of the formats.
std::vector<Entries> gridsIn(const std::string& copied) {
    const std::regex row(R"( +\[?(-?[0-9.]+(e[-+]?[0-9]+)?f?[ ,&]*){3,4}($|[\]\\)].*))");
    const std::regex number("-?[0-9.]+(e[-+]?[0-9]+)?");
    std::vector<Entries> grids(1);
    for (const std::string& line :
         split(std::regex_replace(copied, std::regex(R"( \\times 10\^\{(-?[0-9]+)\})"), "e$1"), '\n')) {
        if (!std::regex_match(line, row)) {
            grids.emplace_back();
            continue;
        }
        const std::string numbers = line.substr(0, line.find_first_of(")]"));
        for (auto one = std::sregex_iterator(numbers.begin(), numbers.end(), number); one != std::sregex_iterator();
             ++one)
            grids.back().push_back(std::stod(one->str()));
    }
    std::erase(grids, Entries());
    return grids;
}

/// The screen has three digits or so.
MATCHER(IsAsShown, "") {
    return std::abs(std::get<0>(arg) - std::get<1>(arg)) <= 0.006 * std::max(1.0, std::abs(std::get<1>(arg)));
}

auto isGridOf(const Entries& shown) {
    return testing::Pointwise(IsAsShown(), shown);
}

class CopiedMatrices : public testing::Test {
protected:
    CopiedMatrices() {
        user.paints = false;
        user.click("entries/numbers");
    }

    /// By a right click on each, in every format. With `page`, the page's own menu must give them all too.
    void expectCopies(const std::vector<Drawn>& matrices, bool page = true) {
        for (const Drawn& matrix : matrices) {
            const Entries shown = entriesOnScreen(user, matrix);
            for (const char* format : {"LaTeX, with numbers", "GLM code", "Eigen code", "numpy code", "plain text"}) {
                user.click(matrix.control, Button::Right);
                user.click(std::string("copy matrix/") + format);
                EXPECT_THAT(gridsIn(user.host.clipboard()), testing::ElementsAre(isGridOf(shown)))
                    << matrix.title << " as " << user.host.clipboard();
            }
        }
        for (const char* format :
             page ? std::vector{"LaTeX, with numbers", "plain text"} : std::vector<const char*>()) {
            user.choose("copy as", format);
            for (const Drawn& matrix : matrices)
                EXPECT_THAT(gridsIn(user.host.clipboard()), testing::Contains(isGridOf(entriesOnScreen(user, matrix))))
                    << matrix.title << " among " << user.host.clipboard();
        }
    }

    Driver user{documentOf(defaultScene()), {1600, 900}};
};

TEST_F(CopiedMatrices, AreTheFourAndTheirFactors) {
    expectCopies({{"M_per", "M_per"}, {"P", "P"}});
    user.click("M_model");
    expectCopies({{"M_model", "M_model"}});
    user.click("M_view");
    expectCopies({{"M_view", "M_view"}, {"T_view", "T_view"}});
    expectCopies({{"M_camera", "M_camera"}}, false);
    user.click("M_vp");
    expectCopies({{"M_vp", "M_vp"}});
}

TEST_F(CopiedMatrices, AreTheProductAndInverses) {
    user.click("page/product");
    expectCopies({{"M opened", "M"}});
    user.click("inverse");
    expectCopies({{"M^−1", "M^−1"}, {"M_view^−1", "M_view^−1"}});
    user.click("M_per");
    expectCopies({{"M_per^−1", "M_per^−1"}, {"P^−1", "P^−1"}});
}

TEST_F(CopiedMatrices, AreThePinnedAndTheComparedOnes) {
    user.press(Key::C);
    expectCopies({{"M_orth compared", "M_orth"}, {"M_per opened", "M_per"}});
    user.press(Key::K);
    user.enter("near", "-4");
    expectCopies({{"M_per compared", "M_per pinned"}, {"M_per opened", "M_per now"}});
    EXPECT_THAT(user.host.clipboard(), HasSubstr("M_per pinned"));
    user.click("page/product");
    expectCopies({{"M compared", "M pinned"}});
}

TEST_F(CopiedMatrices, AreForRowVectorsIfTheScreenIs) {
    user.choose("convention", "Direct3D");
    user.click("row vectors");
    user.click("M_view");
    expectCopies({{"M_view", "M_view^T"}, {"T_view", "T_view^T"}});
    user.choose("copy as", "LaTeX, with symbols");
    EXPECT_THAT(user.host.clipboard(),
                HasSubstr(R"(M_{\mathrm{view}}^T &= T_{\mathrm{view}}^T \, R_{\mathrm{view}}^T)"));
    user.choose("File", "LaTeX, with numbers");
    EXPECT_THAT(gridsIn(user.host.clipboard()), testing::Contains(isGridOf(entriesOnScreen(user, {"", "M_vp^T"}))));
    user.click("inverse");
    expectCopies({{"M_view^−1", "M_view^−T"}});
}

TEST_F(CopiedMatrices, AreKAndRt) {
    user.choose("View", "K and [R t]");
    expectCopies({{"K", "K", 3, 3}, {"Rt", "[R  t]", 3, 4}});
}

TEST_F(CopiedMatrices, AreWhatTheGpuGets) {
    user.click("page/gpu");
    expectCopies({{"A", "adapter A"}});
    const std::string screen = replaceAll(user.screenText(), "−", "-");
    const std::size_t start = screen.find("float m[16]");
    const Entries columns =
        gridsIn(replaceAll(screen.substr(start, screen.find("};", start) - start), "\u00A0", " ")).at(0);
    Entries rows;
    for (int i = 0; i < 16; ++i)
        rows.push_back(columns.at(i % 4 * 4 + i / 4));
    EXPECT_THAT(gridsIn(user.host.clipboard()), testing::Contains(isGridOf(rows)));
}

TEST_F(CopiedMatrices, AreTheStepsSoFar) {
    user.work().scene().objects[0].transform =
        Transform::of(readSequence("translate(2, 0, 0) * rotate(30, z) * scale(2, 1, 1)").steps);
    user.choose("View", "The model matrix, step by step");
    expectCopies({{"M_model^−1", "M_model^−1"}});
    EXPECT_THAT(gridsIn(user.host.clipboard()), testing::Contains(isGridOf(entriesOnScreen(user, {"", "M_model"}))));
    user.click("stage/step 2");
    expectCopies({{"so far", "R_2·S_3 so far"}, {"R_2", "R_2"}});
}

TEST_F(CopiedMatrices, AreThoseOfTheOtherTabs) {
    user.click("tab/trace");
    expectCopies({{"M_view", "M_view"}}, false);
    user.click("trace/backwards");
    expectCopies({{"M_per^−1", "M_per^−1"}}, false);
    user.click("tab/pixels");
    expectCopies({{"M_vp numbers", "="}}, false);
}

TEST_F(CopiedMatrices, HaveOnlyFormulasBeforeALimit) {
    user.enter("far", "inf");
    user.click("entries/formulas");
    user.click("P", Button::Right);
    user.click("copy matrix/LaTeX, with symbols");
    const std::string symbols = user.host.clipboard();
    EXPECT_THAT(symbols, HasSubstr("n+f"));
    user.click("P", Button::Right);
    if (user.has("copy matrix/GLM code"))
        user.click("copy matrix/GLM code");
    EXPECT_EQ(user.host.clipboard(), symbols);
}

TEST_F(CopiedMatrices, AreTheOneOrTwoOfASmallScreen) {
    user.press(Key::K);
    user.enter("near", "-4");
    const Entries pinned = entriesOnScreen(user, {"", "M_per pinned"});
    const Entries now = entriesOnScreen(user, {"", "M_per now"});
    user.click("page/product");
    const Entries product = entriesOnScreen(user, {"", "M now"});
    user.click("M_per");
    user.pixels = {520, 1400};
    user.settle();
    ASSERT_THAT(user.screenText(), HasSubstr("M_per pinned"));
    user.choose("matrix", "plain text");
    EXPECT_THAT(gridsIn(user.host.clipboard()), testing::ElementsAre(isGridOf(pinned), isGridOf(now)));
    user.press(Key::K);
    user.choose("matrix", "The product of all four");
    user.choose("matrix", "numpy code");
    EXPECT_THAT(gridsIn(user.host.clipboard()), testing::ElementsAre(isGridOf(product)));
}

} // namespace viewlab::test::copying

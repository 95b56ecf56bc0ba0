// The evaluator against the real compiler, with the real GLM and Eigen.

#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/run.hpp"
#include "support/command.hpp"
#include "support/labels.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

#include <random>
#include <sstream>
#include <utility>

namespace viewlab::test {
namespace {

/// Writes programs whose every step is defined, and whose numbers stay of a modest size.
class ProgramWriter {
public:
    explicit ProgramWriter(unsigned seed) : random_(seed) {}

    std::string program(int kind) {
        std::string text =
            "int main() {\nint i = 3, j = -7; unsigned u = 5; float x = 0.75f, y = -1.5f; double d = 2.25;\n";
        text += std::array{"float result[4][4] = {};\n", "glm::mat4 result(1.0f);\n",
                           "Eigen::Matrix4f result = Eigen::Matrix4f::Identity();\n"}
                    .at(kind);
        for (int count = 0; count < 10; ++count)
            text += (below(2) == 0 ? scalarStatement(2)
                     : kind == 0   ? arrayStatement()
                     : kind == 1   ? glmStatement()
                                   : eigenStatement()) +
                    "\n";
        return text +
               fmt::format("result{} += x + y + d + i + j + u;\nshow(result);\n}}\n", kind == 2 ? "(3, 0)" : "[3][0]");
    }

private:
    std::size_t below(std::size_t count) { return random_() % count; }
    std::string oneOf(const std::vector<std::string>& choices) { return choices[below(choices.size())]; }
    std::string index() { return std::to_string(below(4)); }

    /// Each $ becomes a real number, each # a whole one, each @ an index, and each ` the numbers of a vector.
    std::string filled(const std::string& pattern, int depth = 2) {
        std::string text;
        for (const char letter : pattern)
            text += letter == '$'   ? real(depth)
                    : letter == '#' ? whole(depth)
                    : letter == '@' ? index()
                    : letter == '`' ? filled("$, 2 + sin($), $", 0)
                                    : std::string(1, letter);
        return text;
    }

    std::string whole(int depth) {
        if (depth == 0)
            return oneOf({"i", "j", "2", "7", "(int)u", "011", "0x5"});
        return filled(oneOf({"(# + #)", "(# - # * 2)", "(# * # % 11)", "(# / 3)", "(-# / 2)", "(# < # ? # : #)",
                             "(# > 0 && # != 2)", "(!#)", "(# & 6)", "std::abs(#)", "(int)(# * 0.75)"}),
                      depth - 1);
    }

    std::string real(int depth) {
        if (depth == 0)
            return oneOf({"x", "y", "(float)d", "0.5f", "1.25f", "-2.f", "float(i / 2)"});
        return filled(
            oneOf({"($ + $)", "($ - #)", "($ * sinf($))", "($ / (2 + fabsf($)))", "float(# / 4)", "(# / 4.0f)",
                   "std::cos($)", "(- $)", "(# > 1 ? $ : 1)", "std::max($, $)", "sqrtf(1 + fabsf($))"}),
            depth - 1);
    }

    std::string scalarStatement(int depth) {
        if (depth > 0 && below(3) == 0) {
            const std::string head =
                filled(oneOf({"if (# > #)", "for (int k = 0; k < 3; ++k)", "if (# % 2) x /= 2; else"}), 1);
            return head + " { " + scalarStatement(depth - 1) + " }";
        }
        return filled(
            oneOf({"i = # % 9;", "j -= # % 3;", "u = (u + #) % 13;", "x = atanf($);", "y *= 0.5; y += sinf($);",
                   "d = # / 8 + 0.5;", "{ auto turn = [x, &y](float by) { y = sinf(x + by); }; x = 1; turn($); }",
                   "{ std::function<void(float)> set = [&](float to) { x = atanf(to); }; set($); }",
                   "{ auto own = std::make_unique<float>(y); *own += $; y = cosf(*own); }",
                   "{ float& alias = x; alias = -alias; }", "i++;"}));
    }

    std::string arrayStatement() {
        return filled(oneOf({"result[@][@] = $;", "result[@][@] += #;", "{ float* p = result[@]; p[@] = $; *p -= 1; }",
                             "std::swap(result[@][@], result[@][@]);",
                             "for (int k = 0; k < 4; k++) result[k][@] = result[@][k] + $;"}));
    }

    std::string glmStatement() {
        return filled(
            oneOf({"result = glm::translate(result, glm::vec3(`));", "result = glm::rotate(result, $, glm::vec3(`));",
                   "result = glm::scale(result, glm::vec3(1, sinf($), 0.5));", "result[@][@] = $;",
                   "result = glm::transpose(result);", "result += glm::mat4(glm::ortho(0, 1 + @, -@, 5, -1, 2 + @));",
                   "result[@] = glm::vec4(glm::normalize(glm::cross(glm::vec3(`), glm::vec3(9, 0, 0))), $);",
                   "result = glm::lookAt(glm::vec3(`), glm::vec3(40, 0, 0), glm::vec3(0, 1, 0));",
                   "result += glm::perspective(1 + sinf($) / 2, 1.5f, 0.5f, 20.0f);"}),
            1);
    }

    std::string eigenStatement() {
        return filled(
            oneOf(
                {"result(@, @) = $;",
                 "{ Eigen::Matrix4f m; m << 1, $, 0, #, 0, 1, $, 0, $, 0, 1, 0, 0, 0, #, 1; result = m * result / 4; }",
                 "result.transposeInPlace();", "{ Eigen::Ref<Eigen::Matrix4f> same = result; same(@, @) = $; }",
                 "result.block<3, 1>(0, @) = Eigen::Vector3f(`).normalized();", "result.row(@) *= sinf($);",
                 "{ Eigen::Vector4f v(`, 1); result += v * v.transpose(); }"}),
            1);
    }

    std::mt19937 random_;
};

constexpr const char* harness = R"(
#include <Eigen/Geometry>
#include <array>
#include <cstdio>
#include <cstring>
#include <functional>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>
#include <memory>
#include <vector>
template <class Matrix> void show(const Matrix& matrix) {
    float numbers[16];
    static_assert(sizeof numbers == sizeof matrix);
    memcpy(numbers, &matrix, sizeof numbers);
    for (float number : numbers) printf("%.9g ", number);
}
)";

/// Each paragraph of the file is some declarations, and then the body of a function.
Words probesIn(const std::string& name) {
    Words probes;
    std::string declarations;
    std::string body;
    for (const std::string& line : split(readFile(sourcePath("tests/cases/evaluator/" + name), 1 << 20) + "\n", '\n')) {
        if (line.empty() && !body.empty())
            probes.push_back(std::exchange(declarations, "") + "float probe() {\n" + body + "\n}\n");
        else
            declarations += body + "\n";
        body = line;
    }
    return probes;
}

Outcome compileAndRun(const std::string& definitions, const std::string& calls, const std::string& flags = "") {
    const Folder folder;
    return shell(fmt::format("g++ {2} -w -I/usr/include/eigen3 '{0}' -o '{1}' && '{1}'",
                             folder.write("all.cpp", definitions + "int main() {\n" + calls + "}\n"), folder / "all",
                             flags));
}

} // namespace

TEST_LABELS(Long | NotSanitized)
TEST(CompiledCode, GivesTheNumberOfEachProbeUnlessTheEvaluatorSaysUnknown) {
    Words probes = probesIn("exact.txt");
    const std::size_t exact = probes.size();
    for (std::string& probe : probesIn("exact-or-unknown.txt"))
        probes.push_back(std::move(probe));
    ASSERT_GT(probes.size(), 150U);
    std::string headers;
    for (const char* name : {"Eigen/Geometry",
                             "algorithm",
                             "array",
                             "atomic",
                             "complex",
                             "valarray",
                             "variant",
                             "list",
                             "numbers",
                             "numeric",
                             "unordered_map",
                             "utility",
                             "cstring",
                             "functional",
                             "glm/gtc/matrix_inverse.hpp",
                             "glm/gtc/matrix_transform.hpp",
                             "glm/gtc/quaternion.hpp",
                             "glm/gtc/type_ptr.hpp",
                             "iostream",
                             "map",
                             "memory",
                             "optional",
                             "span",
                             "sstream",
                             "stack",
                             "vector"})
        headers += fmt::format("#include <{}>\n", name);
    std::string all = headers;
    std::string calls;
    for (std::size_t i = 0; i < probes.size(); ++i) {
        all += fmt::format("namespace program{} {{\n{}}}\n", i, probes[i]);
        calls += fmt::format("printf(\"%.9g \", program{}::probe());\n", i);
    }
    const Outcome compiled = compileAndRun(all, calls, "-std=c++20");
    ASSERT_EQ(compiled.status, 0) << compiled.out;
    std::istringstream printed(compiled.out);
    for (std::size_t i = 0; i < probes.size(); ++i) {
        double expected = 0;
        ASSERT_TRUE(printed >> expected) << probes[i];
        const cpp::Program program =
            cpp::parse(headers + probes[i] + "int main() { glm::mat4 result(1); result[3][0] = probe(); }");
        const cpp::Run ran = cpp::run(program);
        const auto result = std::find_if(ran.matrices.begin(), ran.matrices.end(),
                                         [](const cpp::FoundMatrix& found) { return found.name == "result"; });
        ASSERT_NE(result, ran.matrices.end()) << probes[i];
        EXPECT_TRUE(result->isKnown() ? std::abs(result->numbers[3][0] - expected) <= 1e-5 * (1 + std::abs(expected))
                                      : i >= exact)
            << result->numbers[3][0] << " for " << expected << ". "
            << ran.ledger.reasonAt(result->unknownReason).why.text() << probes[i];
        for (const cpp::Remark& remark : ran.remarks)
            EXPECT_NE(remark.kind, cpp::RemarkKind::Mistake) << remark.text << probes[i];
    }
}

TEST_LABELS(Long | NotSanitized)
TEST(CompiledCode, GivesTheNumbersOfTheEvaluator) {
    Words programs;
    for (const char* name : {"eigen", "glm", "plain-c", "own-types"})
        programs.push_back(readFile(sourcePath(std::string("tests/fuzz/inputs/code/good-") + name), 1 << 20));
    for (unsigned seed = 0; seed < 90; ++seed)
        programs.push_back(ProgramWriter(seed).program(static_cast<int>(seed % 3)));
    std::string all = harness;
    std::string calls;
    for (std::size_t i = 0; i < programs.size(); ++i) {
        all += fmt::format("namespace program{} {{\n{}}}\n", i, replaceAll(programs[i], "int main()", "void run()"));
        calls += fmt::format("program{}::run();\n", i);
    }
    const Outcome compiled = compileAndRun(all, calls);
    ASSERT_EQ(compiled.status, 0) << compiled.out;
    std::istringstream printed(compiled.out);
    for (const std::string& source : programs) {
        Mat4 expected;
        for (int i = 0; i < 16; ++i)
            ASSERT_TRUE(printed >> expected[i / 4][i % 4]) << source;
        const cpp::Program program = cpp::parse(source);
        const cpp::Run ran = cpp::run(program);
        const auto result = std::find_if(ran.matrices.begin(), ran.matrices.end(),
                                         [](const cpp::FoundMatrix& found) { return found.name == "result"; });
        ASSERT_NE(result, ran.matrices.end()) << source;
        EXPECT_EQ(ran.ledger.reasonAt(result->unknownReason).why.text(), "")
            << "line " << ran.ledger.reasonAt(result->unknownReason).line << " of\n"
            << source;
        EXPECT_TRUE(near(result->numbers, expected, 2e-4)) << source;
    }
}

} // namespace viewlab::test

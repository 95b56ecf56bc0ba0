// One slip is put into a right program. Whatever is then called sure must be in that function, and must mend it.

#include "diagnose/cpp/parser.hpp"
#include "diagnose/review/review.hpp"
#include "support/verdicts.hpp"
#include "text/text.hpp"

#include <fmt/core.h>
#include <glm/gtc/matrix_transform.hpp>

#include <random>

namespace viewlab::test {
namespace {

/// The lines between "//<" and "//>" are the functions that get a slip. main makes projection, view and model, and
/// stands for its numbers by FOVY, ASPECT, NEAR, FAR, EYE, TARGET and ANGLE.
struct RightProgram {
    const char* style;
    const char* source;
    bool isTextbook = false; ///< its projection has w = z, and depth 1 at the near plane
};

const std::array<RightProgram, 5> rightPrograms{
    {{"Eigen", R"(#include <Eigen/Eigen>
constexpr double MY_PI = 3.1415926;
Eigen::Matrix4f get_view_matrix(Eigen::Vector3f eye_pos, Eigen::Vector3f target, Eigen::Vector3f up) { //<
    Eigen::Vector3f w = (eye_pos - target).normalized();
    Eigen::Vector3f u = up.cross(w).normalized();
    Eigen::Vector3f v = w.cross(u);
    Eigen::Matrix4f m;
    m << u.x(), u.y(), u.z(), -u.dot(eye_pos),
         v.x(), v.y(), v.z(), -v.dot(eye_pos),
         w.x(), w.y(), w.z(), -w.dot(eye_pos),
         0, 0, 0, 1;
    return m;
} //>
Eigen::Matrix4f get_model_matrix(float rotation_angle) { //<
    float a = rotation_angle * MY_PI / 180;
    Eigen::Matrix4f m;
    m << cos(a), -sin(a), 0, 0,
         sin(a), cos(a), 0, 0,
         0, 0, 1, 0, 0, 0, 0, 1;
    return m;
} //>
Eigen::Matrix4f get_projection_matrix(float eye_fov, float aspect_ratio, float zNear, float zFar) { //<
    float n = -zNear, f = -zFar;
    float t = tan(eye_fov / 2 * MY_PI / 180) * zNear;
    float r = t * aspect_ratio;
    Eigen::Matrix4f P, S, T;
    P << n, 0, 0, 0, 0, n, 0, 0, 0, 0, n + f, -n * f, 0, 0, 1, 0;
    S << 1 / r, 0, 0, 0, 0, 1 / t, 0, 0, 0, 0, 2 / (n - f), 0, 0, 0, 0, 1;
    T << 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -(n + f) / 2, 0, 0, 0, 1;
    return S * T * P;
} //>
int main() {
    Eigen::Matrix4f model = get_model_matrix(ANGLE);
    Eigen::Matrix4f view = get_view_matrix(Eigen::Vector3f(EYE), Eigen::Vector3f(TARGET), Eigen::Vector3f(0, 1, 0));
    Eigen::Matrix4f projection = get_projection_matrix(FOVY, ASPECT, NEAR, FAR);
})",
      true},
     {"GLM", R"(const float PI = 3.14159265f;
glm::mat4 makeView(glm::vec3 eye, glm::vec3 target, glm::vec3 up) { //<
    glm::vec3 f = glm::normalize(target - eye);
    glm::vec3 s = glm::normalize(glm::cross(f, up));
    glm::vec3 u = glm::cross(s, f);
    glm::mat4 m(1.0f);
    m[0][0] = s.x; m[1][0] = s.y; m[2][0] = s.z;
    m[0][1] = u.x; m[1][1] = u.y; m[2][1] = u.z;
    m[0][2] = -f.x; m[1][2] = -f.y; m[2][2] = -f.z;
    m[3][0] = -glm::dot(s, eye);
    m[3][1] = -glm::dot(u, eye);
    m[3][2] = glm::dot(f, eye);
    return m;
} //>
glm::mat4 makePerspective(float fovy, float aspect, float zNear, float zFar) { //<
    float t = tanf(fovy * PI / 180 / 2);
    glm::mat4 m(0.0f);
    m[0][0] = 1 / (aspect * t);
    m[1][1] = 1 / t;
    m[2][2] = -(zFar + zNear) / (zFar - zNear);
    m[2][3] = -1;
    m[3][2] = -2 * zFar * zNear / (zFar - zNear);
    return m;
} //>
int main() {
    glm::mat4 model = glm::rotate(glm::mat4(1.0f), ANGLE * PI / 180, glm::vec3(0, 0, 1));
    glm::mat4 view = makeView(glm::vec3(EYE), glm::vec3(TARGET), glm::vec3(0, 1, 0));
    glm::mat4 projection = makePerspective(FOVY, ASPECT, NEAR, FAR);
})"},
     {"flat array", R"(#define PI 3.14159265f
void identity(float* m) { for (int i = 0; i < 16; i++) m[i] = i % 5 == 0; }
void rotateZ(float* m, float degrees) { //<
    float a = degrees * PI / 180;
    identity(m);
    m[0] = cosf(a);
    m[1] = sinf(a);
    m[4] = -sinf(a);
    m[5] = cosf(a);
} //>
void perspective(float* m, float fovy, float aspect, float zNear, float zFar) { //<
    float f = 1 / tanf(fovy * PI / 180 / 2);
    identity(m);
    m[0] = f / aspect;
    m[5] = f;
    m[10] = (zFar + zNear) / (zNear - zFar);
    m[11] = -1;
    m[14] = 2 * zFar * zNear / (zNear - zFar);
    m[15] = 0;
} //>
int main() {
    float model[16], projection[16];
    rotateZ(model, ANGLE);
    perspective(projection, FOVY, ASPECT, NEAR, FAR);
    glUniformMatrix4fv(0, 1, GL_FALSE, model);
    glUniformMatrix4fv(1, 1, GL_FALSE, projection);
})"},
     {"struct", R"(const float PI = 3.14159265f;
struct Vec { float x, y, z; };
struct Mat4 {
    float e[16];
    Mat4() { for (int i = 0; i < 16; i++) e[i] = i % 5 == 0; }
};
float toRadians(float degrees) { return degrees * PI / 180; }
Vec minus(Vec a, Vec b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
float dot(Vec a, Vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
Vec cross(Vec a, Vec b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
Vec normalize(Vec a) { float l = sqrtf(dot(a, a)); return {a.x / l, a.y / l, a.z / l}; }
Mat4 rotateZ(float degrees) { //<
    Mat4 m;
    float c = cosf(toRadians(degrees)), s = sinf(toRadians(degrees));
    m.e[0] = c; m.e[4] = -s;
    m.e[1] = s; m.e[5] = c;
    return m;
} //>
Mat4 lookAt(Vec eye, Vec target, Vec up) { //<
    Vec w = normalize(minus(eye, target));
    Vec u = normalize(cross(up, w));
    Vec v = cross(w, u);
    Mat4 m;
    m.e[0] = u.x; m.e[4] = u.y; m.e[8] = u.z; m.e[12] = -dot(u, eye);
    m.e[1] = v.x; m.e[5] = v.y; m.e[9] = v.z; m.e[13] = -dot(v, eye);
    m.e[2] = w.x; m.e[6] = w.y; m.e[10] = w.z; m.e[14] = -dot(w, eye);
    return m;
} //>
Mat4 perspective(float fovy, float aspect, float zNear, float zFar) { //<
    Mat4 m;
    m.e[5] = 1 / tanf(toRadians(fovy) / 2);
    m.e[0] = m.e[5] / aspect;
    m.e[10] = (zFar + zNear) / (zNear - zFar);
    m.e[11] = -1;
    m.e[14] = 2 * zFar * zNear / (zNear - zFar);
    m.e[15] = 0;
    return m;
} //>
int main() {
    Mat4 model = rotateZ(ANGLE);
    Mat4 view = lookAt({EYE}, {TARGET}, {0, 1, 0});
    Mat4 projection = perspective(FOVY, ASPECT, NEAR, FAR);
    glUniformMatrix4fv(0, 1, GL_FALSE, projection.e);
})"},
     {"variables", R"(float fovy = FOVY, aspect = ASPECT, zNear = NEAR, zFar = FAR;
glm::vec3 eye(EYE), target(TARGET), up(0, 1, 0);
glm::mat4 view(1.0f), projection(0.0f); //<
glm::vec3 w = glm::normalize(eye - target);
glm::vec3 u = glm::normalize(glm::cross(up, w));
glm::vec3 v = glm::cross(w, u);
view[0] = glm::vec4(u.x, v.x, w.x, 0);
view[1] = glm::vec4(u.y, v.y, w.y, 0);
view[2] = glm::vec4(u.z, v.z, w.z, 0);
view[3] = glm::vec4(-glm::dot(u, eye), -glm::dot(v, eye), -glm::dot(w, eye), 1);
projection[1][1] = 1 / tanf(glm::radians(fovy) / 2);
projection[0][0] = projection[1][1] / aspect;
projection[2][2] = (zFar + zNear) / (zNear - zFar);
projection[2][3] = -1;
projection[3][2] = 2 * zFar * zNear / (zNear - zFar);
glUniformMatrix4fv(0, 1, GL_FALSE, &projection[0][0]); //>
)"}}};

struct MainsNumbers {
    double fovy, aspect, nearPlane, farPlane, angle;
    Vec3 eye, target;
};

std::string withMainsNumbers(std::string source, const MainsNumbers& n) {
    const auto number = [](double x) { return fmt::format("{:.2f}f", x); };
    const auto triple = [&](const Vec3& v) { return number(v.x) + ", " + number(v.y) + ", " + number(v.z); };
    for (const auto& [word, text] : {std::pair("FOVY", number(n.fovy)),
                                     {"ASPECT", number(n.aspect)},
                                     {"NEAR", number(n.nearPlane)},
                                     {"FAR", number(n.farPlane)},
                                     {"ANGLE", number(n.angle)},
                                     {"EYE", triple(n.eye)},
                                     {"TARGET", triple(n.target)}})
        source = replaceAll(source, word, text);
    return source;
}

/// Whether each of main's matrices is GLM's for cameras that viewlab has not seen.
bool givesGlmsMatrices(const std::string& source, bool isTextbook) {
    bool agrees = true;
    for (const MainsNumbers& n : {MainsNumbers{73, 0.8, 0.3, 21, 200, {-2, 4, 1.5}, {1, -1, -3}},
                                  MainsNumbers{31, 2.1, 4, 6.5, -25, {0.5, -3, -7}, {2, 2, 0.25}}}) {
        const Mat4 gl = glm::perspective(glm::radians(n.fovy), n.aspect, n.nearPlane, n.farPlane);
        const std::map<std::string, Mat4> wanted{
            {"projection", isTextbook ? glm::scale(Mat4(1), Vec3(1, 1, -1)) * -gl : gl},
            {"view", glm::lookAt(n.eye, n.target, Vec3(0, 1, 0))},
            {"model", glm::rotate(Mat4(1), glm::radians(n.angle), Vec3(0, 0, 1))}};
        const cpp::Program program = cpp::parse(withMainsNumbers(source, n));
        int count = 0;
        for (const cpp::FoundMatrix& found : cpp::run(program).matrices)
            if (wanted.contains(found.name)) {
                agrees = agrees && found.isKnown() && near(found.numbers, wanted.at(found.name), 1e-4);
                ++count;
            }
        agrees = agrees && count >= 2;
    }
    return agrees;
}

struct Mutant {
    std::vector<std::string> lines;
    int line = 0;
    std::pair<int, int> function; ///< its first and its last line
};

std::vector<Mutant> mutantsOf(const std::string& source) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 25> slips{
        {{"= -", "= "},
         {", -", ", "},
         {"= 2 * ", "= "},
         {"-2 * ", "-"},
         {" + ", " - "},
         {" - ", " + "},
         {" * ", " / "},
         {" / 2", ""},
         {"1 / ", "2 / "},
         {"/ aspect", "* aspect"},
         {"(zFar + zNear) /", "zFar + zNear /"},
         {"(zFar - zNear)", "(zNear - zFar)"},
         {"(zNear - zFar)", "(zFar - zNear)"},
         {"* zNear", "* zFar"},
         {"sin", "cos"},
         {".y", ".x"},
         {".z", ".y"},
         {"[2][3]", "[3][2]"},
         {"[15] = 0", "[15] = 1"},
         {"(0.0f)", "(1.0f)"},
         {"cross(up, w)", "cross(w, up)"},
         {"cross(s, f)", "cross(f, s)"},
         {"w.cross(u)", "u.cross(w)"},
         {"(eye, target)", "(target, eye)"},
         {"= glm::normalize(", "= ("}}};
    const std::vector<std::string> lines = split(source, '\n');
    std::vector<Mutant> mutants;
    for (std::size_t head = 0; head < lines.size(); ++head) {
        std::size_t end = head;
        while (lines[head].ends_with("//<") && !lines[end].ends_with("//>"))
            ++end;
        for (std::size_t i = head + 1; i < end; ++i)
            for (const auto& [right, wrong] : slips)
                if (const std::size_t at = lines[i].find(right); at != std::string::npos) {
                    mutants.push_back({lines, static_cast<int>(i) + 1, {head + 1, end + 1}});
                    mutants.back().lines[i].replace(at, right.size(), wrong);
                }
    }
    return mutants;
}

/// The second hides much: it has a 1 or a 0 wherever one can stand.
const std::array<MainsNumbers, 2> shownCameras{
    {{45, 1.5, 0.5, 40, 30, {1, 2, 6}, {0, 0, 0}}, {90, 1, 1, 3, 90, {0, 0, 1}, {0, 0, 0}}}};

TEST(Mutation, WhatIsCalledSureMendsTheFaultyFunctionAndNothingElse) {
    constexpr std::size_t mostOfAStyle = 12;
    std::mt19937 random(24);
    int count = 0;
    int onItsLine = 0;
    for (const RightProgram& program : rightPrograms) {
        ASSERT_TRUE(givesGlmsMatrices(program.source, program.isTextbook)) << program.style;
        std::vector<Mutant> mutants = mutantsOf(program.source);
        while (mutants.size() > mostOfAStyle)
            mutants.erase(mutants.begin() + static_cast<std::ptrdiff_t>(random() % mutants.size()));
        for (const Mutant& mutant : mutants) {
            const MainsNumbers& shown = shownCameras.at(count % shownCameras.size());
            SCOPED_TRACE(fmt::format("{}, line {}: {}", program.style, mutant.line, mutant.lines.at(mutant.line - 1)));
            ++count;
            const Review review =
                reviewPaste(withMainsNumbers(join(mutant.lines, "\n"), shown), {.kind = PasteKind::Code});
            const auto isInFunction = [&](int line) {
                return mutant.function.first <= line && line <= mutant.function.second;
            };
            for (const ReviewedMatrix& matrix : review.matrices) {
                if (!matrix.isWhole || !matrix.isWrong())
                    continue;
                EXPECT_NE(matrix.mendedLines.empty(), matrix.suspectLines.empty());
                EXPECT_THAT(matrix.suspectLines, testing::Each(testing::Truly(isInFunction)));
                std::vector<std::string> mended = mutant.lines;
                for (const auto& [line, text] : matrix.mendedLines) {
                    EXPECT_TRUE(isInFunction(line)) << line << ": " << text;
                    mended.at(line - 1) = text;
                }
                if (matrix.mendedLines.empty())
                    continue;
                EXPECT_TRUE(givesGlmsMatrices(join(mended, "\n"), program.isTextbook)) << matrix.mendedCode;
                onItsLine += matrix.mendedLines.size() == 1 && matrix.mendedLines[0].first == mutant.line;
            }
        }
    }
    EXPECT_GE(onItsLine, count * 2 / 3);
}

TEST(Mutation, ARightProgramIsNotBlamedHoweverItIsWritten) {
    static constexpr std::array<std::pair<const char*, const char*>, 9> sameThings{
        {{"PI / 180 / 2", "PI / 360"},
         {"1 / (aspect * t)", "1 / t / aspect"},
         {"(zFar + zNear) / (zNear - zFar)", "-1 - 2 * zNear / (zFar - zNear)"},
         {"2 * zFar * zNear / (zNear - zFar)", "2 / (1 / zFar - 1 / zNear)"},
         {"-(zFar + zNear) /", "(-zFar - zNear) /"},
         {"w.cross(u)", "-u.cross(w)"},
         {"glm::cross(s, f)", "-glm::cross(f, s)"},
         {"S * T * P", "S * (T * P)"},
         {"-sinf(a)", "sinf(-a)"}}};
    std::mt19937 random(24);
    const auto upTo = [&](unsigned most) { return static_cast<double>(random() % (most + 1)); };
    for (const RightProgram& program : rightPrograms)
        for (int round = 0; round < 8; ++round) {
            std::string source = program.source;
            for (const auto& [one, other] : sameThings)
                source = random() % 2 == 0 ? replaceAll(source, one, other) : source;
            ASSERT_TRUE(givesGlmsMatrices(source, program.isTextbook)) << source;
            source = withMainsNumbers(source, {15 + 15 * upTo(7),
                                               0.5 + upTo(3) / 2,
                                               0.25 + upTo(3) / 4,
                                               2 + 7 * upTo(9),
                                               45 * upTo(8) - 90,
                                               {upTo(2) - 1, upTo(2), 1 + upTo(4)},
                                               {upTo(1), 0, 0 - upTo(1)}});
            EXPECT_THAT(allFaultsOf(explainCode(source)), testing::IsEmpty()) << source;
        }
}

} // namespace
} // namespace viewlab::test

#include "diagnose/review/code_traits.hpp"

#include "diagnose/cpp/scanner.hpp"
#include "diagnose/cpp/words.hpp"
#include "diagnose/review/small_edits.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace viewlab {
namespace {

using cpp::containsAny;
using cpp::startsWithAny;

constexpr std::size_t mostLinesOfExcerpt = 120;

/// As "gl" is in glClear, but not in global.
bool hasPrefix(std::string_view word, std::string_view prefix) {
    return word.size() > prefix.size() && word.starts_with(prefix) && word[prefix.size()] >= 'A' &&
           word[prefix.size()] <= 'Z';
}

std::set<std::string> namesChangedIn(const cpp::Program& program) {
    std::set<std::string> names;
    const auto note = [&](const cpp::Expression& part) {
        const bool changes = part.form == cpp::Form::Assignment || part.op == cpp::Operator::ShiftRight ||
                             part.sign == "++" || part.sign == "--" || part.sign == "&";
        if (changes && !part.parts.empty())
            cpp::visitExpression(part.parts[part.op == cpp::Operator::ShiftRight ? 1 : 0],
                                 [&](const cpp::Expression& target) { names.insert(target.name.word); });
    };
    visitProgram(program, [&](const cpp::Statement& statement) {
        cpp::visitExpression(statement.value, note);
        cpp::visitExpression(statement.step, note);
    });
    names.erase("");
    return names;
}

} // namespace

std::vector<ConventionId> allConventionsOfCode() {
    using enum ConventionId;
    return {OpenGl, Textbook, WebGpu, Vulkan, Direct3d, Babylon, OpenCv};
}

std::vector<ConventionId> conventionsNamedBy(std::string_view function) {
    using enum ConventionId;
    const std::string name = lowerCase(function);
    const bool isZeroToOne = containsAny(function, {"ZO", "_zo", "01"});
    const bool isMinusOneToOne = containsAny(function, {"_NO", "_no"});
    if (containsAny(function, {"Vk", "VK", "_vk"}) || containsAny(name, {"vulkan"}))
        return {Vulkan, WebGpu};
    if (containsAny(function, {"LH", "_lh", "DX", "D3D"}) || containsAny(name, {"lefthand", "left_hand"}))
        return isZeroToOne       ? std::vector{Direct3d}
               : isMinusOneToOne ? std::vector{Babylon}
                                 : std::vector{Direct3d, Babylon};
    if (isZeroToOne)
        return {WebGpu, Vulkan, Direct3d};
    if (containsAny(function, {"RH", "_rh"}))
        return isMinusOneToOne ? std::vector{OpenGl} : std::vector{OpenGl, WebGpu, Vulkan};
    return {};
}

CodeTraits traitsOf(const cpp::Program& program) {
    using enum ConventionId;
    std::set<std::string> words;
    std::set<int> lines;
    for (cpp::Token& token : cpp::scan(program.source))
        if (token.isWord()) {
            lines.insert(token.span.line);
            words.insert(std::move(token.text));
        }
    const auto hasWord = [&](const auto& fits) { return std::any_of(words.begin(), words.end(), fits); };
    const auto has = [&](std::initializer_list<std::string_view> parts) {
        return hasWord([&](const std::string& word) { return containsAny(word, parts); });
    };
    CodeTraits traits{.isExcerpt = program.files.files().size() == 1 && lines.size() <= mostLinesOfExcerpt,
                      .transposes = has({"ranspos", "GL_TRUE", "row_major"}),
                      .inverts = has({"nverse", "nvert"}),
                      .reversesDepth = has({"GREATER", "GEQUAL", "eGreater", "everse"}),
                      .changedNames = namesChangedIn(program)};
    traits.isHomework =
        has({"Eigen", "Matrix4f"}) && has({"get_projection_matrix", "get_view_matrix", "get_model_matrix"});

    const bool usesOpenGl = hasWord([](const std::string& word) {
        return hasPrefix(word, "gl") || hasPrefix(word, "glu") || startsWithAny(word, {"GL_", "GLfloat", "GLdouble"});
    });
    const bool usesVulkan = words.contains("vk") || hasWord([](const std::string& word) {
                                return hasPrefix(word, "vk") || hasPrefix(word, "Vk") || word.starts_with("VK_");
                            });
    const bool usesDirect3d = hasWord([](const std::string& word) {
        return startsWithAny(word, {"D3D", "ID3D", "XMM", "XMF", "DXGI"});
    });
    const bool isZeroToOne = words.contains("GLM_FORCE_DEPTH_ZERO_TO_ONE") || words.contains("glClipControl");
    const bool isLeftHanded = words.contains("GLM_FORCE_LEFT_HANDED");
    const bool usesOneApi = usesOpenGl + usesVulkan + usesDirect3d <= 1;
    if (traits.isHomework)
        traits.conventions = {Textbook, OpenGl};
    else if (isLeftHanded)
        traits.conventions = {isZeroToOne ? Direct3d : Babylon};
    else if (usesOneApi && usesDirect3d)
        traits.conventions = {Direct3d, WebGpu};
    else if (usesOneApi && (usesVulkan || isZeroToOne))
        traits.conventions = {usesVulkan ? Vulkan : WebGpu, usesVulkan ? WebGpu : Vulkan, Direct3d, OpenCv};
    else if (usesOneApi && usesOpenGl) // which prescribes the depth, but not the hand
        traits.conventions =
            traits.isExcerpt || words.contains("glm") ? std::vector{OpenGl} : std::vector{OpenGl, Babylon};
    else
        traits.conventions = allConventionsOfCode();
    if (words.contains("Eigen") && traits.conventions == allConventionsOfCode())
        std::swap(traits.conventions[0], traits.conventions[1]);
    traits.prefersFirstConvention = traits.isHomework || words.contains("glm") || usesOpenGl;
    return traits;
}

} // namespace viewlab

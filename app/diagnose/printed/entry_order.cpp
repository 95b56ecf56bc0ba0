#include "diagnose/printed/entry_order.hpp"

#include "text/text.hpp"
#include "text/translation.hpp"

#include <array>
#include <cctype>
#include <map>

namespace viewlab {
namespace {

struct Signature {
    const char* mark;                 ///< in lower case, without spaces
    std::optional<MatrixOrder> order; ///< nothing if the form can hold either
    Phrase form;
};

// A library for row vectors prints rows that are our columns.
constexpr std::array<Signature, 31> signatures{{
    // Translators: this and the other forms of printing end "Read as a view matrix, by rows, from {}."
    {"m_storage", std::nullopt, phrase("Eigen's storage")},
    {"data()", std::nullopt, phrase("a flat list")},
    {"matrix4x4(newvector4(", MatrixOrder::Columns, phrase("Unity's constructor")},
    {"eigen", MatrixOrder::Rows, phrase("Eigen's form")},
    {").set(", MatrixOrder::Rows, phrase("three.js's set()")},
    {"mat4x4(", MatrixOrder::Columns, phrase("GLM's form")},
    {"mat4(", MatrixOrder::Columns, phrase("the form of GLM, GLSL and gl-matrix")},
    {"mat4x4<f32>(", MatrixOrder::Columns, phrase("WGSL's form")},
    {"mat4x4f(", MatrixOrder::Columns, phrase("WGSL's form")},
    {"x_axis", MatrixOrder::Columns, phrase("glam's form")},
    {"matrix4[[", MatrixOrder::Columns, phrase("cgmath's form")},
    {"matrix{data:[[", MatrixOrder::Columns, phrase("nalgebra's form")},
    {"[x:(", MatrixOrder::Columns, phrase("Godot's form")},
    {"elements", MatrixOrder::Columns, phrase("three.js's elements")},
    {"matrix3d(", MatrixOrder::Columns, phrase("the form of CSS")},
    {"simd_", MatrixOrder::Columns, phrase("the form of Apple's simd")},
    {"scnmatrix4", MatrixOrder::Columns, phrase("SceneKit's form, for row vectors")},
    {"dommatrix", MatrixOrder::Columns, phrase("DOMMatrix's form")},
    {"xmmatrix", MatrixOrder::Columns, phrase("DirectXMath's form, for row vectors")},
    {"xmfloat4x4", MatrixOrder::Columns, phrase("DirectXMath's form, for row vectors")},
    {"d3dxmatrix", MatrixOrder::Columns, phrase("Direct3D's form, for row vectors")},
    {"_11", MatrixOrder::Columns, phrase("Direct3D's form, for row vectors")},
    {"m11:", MatrixOrder::Columns, phrase(".NET's form, for row vectors")},
    {"xplane", MatrixOrder::Columns, phrase("Unreal's form, for row vectors")},
    {"columns:", MatrixOrder::Columns, phrase("named columns")},
    {"cols:", MatrixOrder::Columns, phrase("named columns")},
    {"col0", MatrixOrder::Columns, phrase("named columns")},
    {"col1", MatrixOrder::Columns, phrase("named columns")},
    {"column0", MatrixOrder::Columns, phrase("named columns")},
    {"column1:", MatrixOrder::Columns, phrase("named columns")},
    {"{x=", std::nullopt, phrase("four vectors")},
}};

/// Whether line breaks, brackets or semicolons part the numbers into four fours.
bool isGrid(std::string_view text, const std::vector<PrintedNumber>& entries) {
    const auto has = [&](std::size_t i, const char* marks) {
        return gapBefore(text, entries, i).find_first_of(marks) != std::string_view::npos;
    };
    const std::string_view opening = trim(text.substr(0, entries[0].begin));
    const bool inOneList = (opening.ends_with('[') || opening.ends_with('{') || opening.ends_with('(')) && has(4, ",");
    for (const char* marks : {";", "])}", "|", inOneList ? "" : "\n"}) {
        bool parts = true;
        for (std::size_t i = 1; i < 16; ++i)
            parts = parts && has(i, marks) == (i % 4 == 0);
        if (parts)
            return true;
    }
    return false;
}

/// The digits of the label that `gap` ends in: 10 for `"10": ` and for `m[1][0] = `.
std::optional<int> indexAtEndOf(std::string_view gap) {
    gap = trim(gap);
    if (!gap.ends_with('=') && !gap.ends_with(':'))
        return std::nullopt;
    gap.remove_suffix(1);
    std::string digits;
    for (const char letter : gap.substr(gap.find_last_not_of("0123456789[](),\" ") + 1))
        if (isDigit(letter))
            digits += letter;
    return digits.empty() || digits.size() > 2 ? std::nullopt : std::optional(std::stoi(digits));
}

/// Returns whether any entry has moved.
bool sortByIndices(std::string_view text, std::vector<PrintedNumber>& entries) {
    std::map<int, PrintedNumber> byIndex;
    for (std::size_t i = 0; i < entries.size(); ++i)
        if (const auto index = indexAtEndOf(gapBefore(text, entries, i)))
            byIndex[*index] = entries[i];
    if (byIndex.size() != entries.size())
        return false;
    bool moved = false;
    auto place = entries.begin();
    for (const auto& [index, entry] : byIndex) {
        moved |= place->begin != entry.begin;
        *place++ = entry;
    }
    return moved;
}

/// Puts each four that are labelled x, y, z and w into that order. Some tools write w first.
void sortByLetters(std::string_view text, std::vector<PrintedNumber>& entries) {
    std::map<std::size_t, PrintedNumber> byPlace;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const std::string gap = " " + replaceAll(lowerCase(gapBefore(text, entries, i)), "\"", "");
        const std::size_t sign = gap.find_last_not_of(' ');
        const std::size_t letter = sign == std::string::npos ? sign : gap.find_last_not_of(' ', sign - 1);
        if (letter == std::string::npos || (gap[sign] != '=' && gap[sign] != ':') ||
            std::isalpha(static_cast<unsigned char>(gap[letter - 1])))
            return;
        if (const std::size_t axis = std::string_view("xyzw").find(gap[letter]); axis != std::string_view::npos)
            byPlace[i / 4 * 4 + axis] = entries[i];
    }
    for (std::size_t i = 0; byPlace.size() == entries.size() && i < entries.size(); ++i)
        entries[i] = byPlace[i];
}

} // namespace

EntryOrder putInOrder(std::string_view text, std::vector<PrintedNumber>& entries) {
    const std::string lead = replaceAll(replaceAll(lowerCase(text.substr(0, entries[0].begin)), " ", ""), "\n", "");
    const bool wasSorted = sortByIndices(text, entries);
    const bool wasGrid = !wasSorted && isGrid(text, entries);
    if (!wasSorted)
        sortByLetters(text, entries);
    for (const Signature& signature : signatures)
        if (lead.find(signature.mark) != std::string::npos)
            return {signature.order, tr(signature.form)};
    if (wasSorted)
        return {std::nullopt, tr("a list with indices")};
    // OpenTK prints so, for row vectors. So does Python, for a tuple of rows.
    const auto partsAsTuples = [&](std::size_t i) {
        return replaceAll(gapBefore(text, entries, i), " ", "") == ")\n(";
    };
    if (wasGrid && partsAsTuples(4) && partsAsTuples(8) && partsAsTuples(12))
        return {std::nullopt, tr("four lines in round brackets")};
    return wasGrid ? EntryOrder{MatrixOrder::Rows, tr("a plain grid"), true} : EntryOrder{{}, tr("a flat list")};
}

} // namespace viewlab

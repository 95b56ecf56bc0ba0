#include "diagnose/printed/printed_matrix.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "diagnose/printed/entry_order.hpp"
#include "diagnose/printed/entry_search.hpp"
#include "diagnose/printed/loose_signs.hpp"
#include "diagnose/printed/other_matrices.hpp"
#include "diagnose/printed/plain_text.hpp"
#include "diagnose/printed/stray_marks.hpp"
#include "diagnose/printed/tool_layouts.hpp"
#include "diagnose/printed/whole_matrix.hpp"
#include "text/decode.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace viewlab {
namespace {

bool looksRounded(const PrintedNumber& entry) {
    return entry.hasExponent || entry.decimals > 1 || (!entry.exact && std::fmod(entry.value, 0.125) != 0);
}

/// Printers drop trailing zeros, so "-1" beside "2.41421" is good to six digits. A number is taken to be as fine as
/// the finest in the text, counted in decimals or in significant digits, whichever forgives more.
std::array<double, 16> slackOf(const std::vector<PrintedNumber>& entries) {
    int decimals = 0;
    int significant = 1;
    for (const PrintedNumber& entry : entries) {
        decimals = std::max(decimals, entry.decimals);
        significant = std::max(significant, entry.significant);
    }
    std::array<double, 16> slack{};
    for (std::size_t i = 0; i < 16; ++i) {
        const PrintedNumber& entry = entries[i];
        const double bySignificance =
            entry.value == 0 ? 0 : std::pow(10.0, std::floor(std::log10(std::abs(entry.value))) + 1 - significant);
        const double unit =
            std::min(std::max(std::pow(10.0, -decimals), bySignificance), std::pow(10.0, -entry.decimals));
        slack.at(i) = entry.exact || !std::isfinite(entry.value) ? 0 : 0.51 * unit;
    }
    return slack;
}

/// A person rounds each entry as they please: 1.299 may stand beside 1.732051.
double ownSlackOf(const PrintedNumber& entry) {
    return !entry.exact && entry.significant >= 3 && entry.decimals >= 2 ? 0.51 * std::pow(10.0, -entry.decimals) : 0;
}

std::string plainTextOf(const std::string& text) {
    if (text.size() > limits::pastedBytes)
        throw InputError(tr("The text is larger than {} KB, far more than a matrix needs. Paste only the matrix.",
                            limits::pastedBytes >> 10));
    return withPlainLayout(withPlainSigns(text));
}

/// The words before a matrix, without those that any library prints there.
std::string labelIn(std::string_view lead) {
    std::vector<std::string> lines = split(lead, '\n');
    for (auto line = lines.rbegin(); line != lines.rend(); ++line) {
        const std::size_t end = line->find_last_of(":=");
        std::string words = line->substr(0, end == std::string::npos ? line->find_first_of("([{|") : end);
        words = trim(words.substr(words.find_last_of("]>") + 1));
        words = trim(words.substr(std::min(words.find_first_not_of("-=*#/ "), words.size())));
        words = words.substr(0, words.find_last_not_of("-=*#: ") + 1);
        words = trim(words.substr(0, words.find('{')));
        for (const std::string_view form : {" columns", " Mat4", " Matrix4", " simd_float4x4"})
            if (words.ends_with(form))
                words.resize(words.size() - form.size());
        const std::string plain = lowerCase(words);
        const bool isType = plain.starts_with("mat4") || plain == "array" || plain == "tensor" || plain == "elements" ||
                            plain.starts_with("row");
        if (!isType &&
            std::any_of(plain.begin(), plain.end(), [](char c) { return (c >= 'a' && c <= 'z') || (c & 0x80) != 0; }) &&
            words.size() <= 60)
            return withValidCharacters(words);
    }
    return "";
}

/// What could not be decoded may be a minus sign, also where its second byte looks like a '|' or a '['. So the lines
/// of the entries may have none of it.
std::vector<PrintedNumber> decodedEntriesOf(std::string_view text) {
    std::vector<PrintedNumber> entries;
    try {
        entries = findEntries(text);
    } catch (const InputError&) {
        refuseUndecoded(text); // the likelier cause
        if (const auto entry = formulaEntryIn(text))
            throw InputError(tr("This is a 4×4 matrix in letters, such as '{}', and viewlab reads only numbers. Work "
                                "it out for one camera and paste those numbers, or write it as a C++ function of near, "
                                "far and the other letters.",
                                *entry));
        throw;
    }
    const auto startOfLine = [text](std::size_t at) { return text.substr(0, at).rfind('\n') + 1; };
    const std::size_t first = startOfLine(entries.front().begin);
    const std::size_t endAbove = text.substr(0, first).find_last_not_of(" \t\n") + 1;
    const std::size_t above = startOfLine(endAbove);
    // A formula copied from a web page has each sign on a line of its own.
    const bool mayBeSign = lengthOf(withValidCharacters(trim(text.substr(above, endAbove - above)))) <= 2;
    refuseUndecoded(text, mayBeSign ? above : first, text.find('\n', entries.back().end));
    return entries;
}

PrintedMatrix readPlain(const std::string& text) {
    std::vector<PrintedNumber> entries = decodedEntriesOf(text);
    const std::string_view lead = std::string_view(text).substr(0, entries.front().begin);
    attachLooseSigns(text, entries);
    refuseStrayMarks(text, entries);
    const double factor = commonFactor(text, entries.front());
    const bool transposed = isTransposed(text, entries.front(), entries.back());
    const auto [order, form, isPlainGrid] = putInOrder(text, entries);

    PrintedMatrix printed{.order = order, .form = form, .name = labelIn(lead), .line = lineAt(text, lead.size())};
    const std::array<double, 16> slack = slackOf(entries);
    const bool isRounded = std::any_of(entries.begin(), entries.end(), looksRounded);
    const bool mayBeRounded = // no printer gives fewer digits
        isRounded ||
        std::any_of(entries.begin(), entries.end(), [](const auto& entry) { return entry.significant >= 3; });
    for (int i = 0; i < 16; ++i) {
        printed.asColumns[i / 4][i % 4] = entries[i].value * factor;
        printed.slack[i / 4][i % 4] = isRounded ? slack.at(i) * std::abs(factor) : 0;
        printed.slackIfRounded[i / 4][i % 4] =
            mayBeRounded ? std::max(slack.at(i), ownSlackOf(entries[i])) * std::abs(factor) : 0;
    }
    if (transposed && order) {
        printed.order = order == MatrixOrder::Rows ? MatrixOrder::Columns : MatrixOrder::Rows;
        // Translators: a form of printing, such as "a plain grid".
        printed.form = tr("{}, transposed", printed.form);
    }
    if (factor != 1)
        printed.form =
            trIn("a form of printing, and a factor", "{} times {}", printed.form, withMinusSigns(formatShort(factor)));
    printed.isPlainGrid = isPlainGrid && !transposed && factor == 1;
    printed.hasBrackets = trim(lead).ends_with('[') || trim(lead).ends_with('{');
    return printed;
}

} // namespace

std::vector<PrintedMatrix> readPrintedMatrices(const std::string& printed) {
    const std::string text = plainTextOf(printed);
    const std::vector<std::size_t> ends = endsOfMatrices(text);
    if (ends.size() < 2)
        return {readPlain(text)};
    if (ends.size() > limits::pastedMatrices)
        throw InputError(tr("The text holds {} matrices. Paste those of one frame, {} at most.", ends.size(),
                            limits::pastedMatrices));
    std::vector<PrintedMatrix> matrices;
    std::size_t begin = 0;
    for (const std::size_t end : ends) {
        // Empty lines stand for what came before, so that a message names the right line.
        matrices.push_back(readPlain(std::string(lineAt(text, begin) - 1, '\n') + text.substr(begin, end - begin)));
        begin = end;
    }
    return matrices;
}

PrintedMatrix computedMatrix(const Mat4& asColumns, std::optional<MatrixOrder> order, std::string form) {
    PrintedMatrix computed{.asColumns = asColumns, .order = order, .form = std::move(form), .isComputed = true};
    for (int column = 0; column < 4; ++column) {
        computed.slack[column] = Vec4(1e-30);
        computed.slackIfRounded[column] = 6e-5 * glm::abs(asColumns[column]) + 1e-30;
    }
    return computed;
}

Mat4 withoutFloatDust(Mat4 matrix) {
    for (int row = 0; row < 4; ++row) {
        const double dust = 4e-7 * glm::length(rowOf(matrix, row));
        for (int column = 0; column < 4; ++column)
            matrix[column][row] =
                std::abs(matrix[column][row]) < dust && std::abs(matrix[column][row]) < 5e-6 ? 0 : matrix[column][row];
    }
    return matrix;
}

std::string gridText(const Mat4& matrix, int digits) {
    std::string text;
    for (const auto& row : rowsOf(matrix)) {
        for (const double entry : row)
            text += fmt::format("{:>{}} ", formatShort(entry, digits), digits + 2);
        text.back() = '\n';
    }
    return text;
}

PrintedMatrix withGridInEitherOrder(PrintedMatrix printed) {
    if (printed.isPlainGrid)
        printed.order.reset();
    return printed;
}

} // namespace viewlab

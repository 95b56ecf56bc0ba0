#include "style/typeset.hpp"

#include "text/line_breaks.hpp"
#include "text/text.hpp"

#include <utility>

namespace viewlab {
namespace {

struct Word {
    std::vector<Run> pieces;
    bool startsLine = false;
    bool endsWide = false; ///< and so has no space that may hang over the edge
};

/// Lines may break after a space in prose, and where the rules of Chinese let them. A short formula stays whole.
std::vector<Word> wordsOf(const std::vector<Run>& runs, std::size_t longestWord) {
    std::vector<Word> words(1);
    std::size_t length = 0;
    char32_t previous = 0;
    for (const Run& run : runs)
        for (std::string_view rest = run.text; !rest.empty();) {
            const char32_t character = takeCharacter(rest).value_or(U'?');
            if (mayBreakBetween(std::exchange(previous, character), character) && length > 0) {
                words.emplace_back();
                length = 0;
            }
            words.back().endsWide = isWide(character);
            std::vector<Run>& pieces = words.back().pieces;
            if (pieces.empty() || pieces.back().face != run.face || pieces.back().script != run.script ||
                pieces.back().ink != run.ink)
                pieces.push_back({"", run.face, run.script, run.ink});
            if (character != '\n')
                appendUtf8(pieces.back().text, character == '\t' ? ' ' : character);
            const bool mayBreak = character == ' ' && (!run.isMaths() || length > longestWord * 2 / 3);
            if (++length >= longestWord || character == '\n' || mayBreak) {
                words.push_back({{}, character == '\n'});
                length = 0;
            }
        }
    return words;
}

} // namespace

TextBlock typeset(const std::vector<Run>& runs, double size, const Measure& measure, double wrapWidth) {
    const double lineHeight = 1.38 * size;
    const auto sizeOf = [&](const Run& run) {
        return run.script == Script::None ? size : std::max(std::round(0.7 * size), 9.0);
    };
    TextBlock block;
    Vec2 pen(0, firstBaseline * size);
    for (const Word& word : wordsOf(runs, static_cast<std::size_t>(std::clamp(wrapWidth / (0.56 * size), 4.0, 1e6)))) {
        std::vector<double> widths;
        double width = 0;
        for (const Run& piece : word.pieces)
            width += widths.emplace_back(measure(piece.text, piece.face, sizeOf(piece)));
        if (word.startsLine || (pen.x > 0 && pen.x + width - (word.endsWide ? 0 : 0.25 * size) > wrapWidth))
            pen = {0,
                   pen.y + (word.startsLine && pen.x == 0 ? 0.45 : 1) * lineHeight}; // an empty line parts paragraphs
        for (std::size_t i = 0; i < widths.size(); ++i) {
            const Run& piece = word.pieces[i];
            const Vec2 at = pen + Vec2(0, piece.script == Script::Sub     ? 0.22 * size
                                          : piece.script == Script::Super ? -0.38 * size
                                                                          : 0);
            if (!block.runs.empty() && block.runs.back().face == piece.face && block.runs.back().baseline.y == at.y &&
                block.runs.back().ink == piece.ink)
                block.runs.back().text += piece.text;
            else
                block.runs.push_back(
                    {piece.text, piece.face, sizeOf(piece), at, piece.script != Script::None, piece.ink});
            pen.x += widths[i];
        }
        block.size.x = std::max(block.size.x, pen.x);
    }
    block.size.y = pen.y + lineHeight - firstBaseline * size;
    return block;
}

TextBlock shortened(TextBlock line, double width, const Measure& measure) {
    const auto endOf = [&](const PlacedRun& run) {
        return run.baseline.x + measure(run.text + "…", run.face, run.size);
    };
    while (!line.runs.empty() &&
           endOf({"", line.runs.back().face, line.runs.back().size, line.runs.back().baseline}) > width)
        line.runs.pop_back();
    if (line.runs.empty())
        return line;
    PlacedRun& last = line.runs.back();
    const std::string whole = std::exchange(last.text, "");
    for (std::string_view rest = whole; !rest.empty();) {
        PlacedRun longer = last;
        appendUtf8(longer.text, takeCharacter(rest).value_or(U'?'));
        if (endOf(longer) > width)
            break;
        last = longer;
    }
    line.size.x = endOf(last);
    last.text += "…";
    return line;
}

} // namespace viewlab

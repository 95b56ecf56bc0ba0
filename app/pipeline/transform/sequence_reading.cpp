//     sequence = term { "*" term }
//     term     = ( step | "identity" | "inverse(" sequence ")" | "off(" sequence ")" | "(" sequence ")" ) [ "^-1" ]
#include "base/error.hpp"
#include "base/limits.hpp"
#include "pipeline/transform/step_arguments.hpp"
#include "text/decode.hpp"
#include "text/punctuation.hpp"
#include "text/scanner.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab {
namespace {

class SequenceReader {
public:
    explicit SequenceReader(std::string_view text) : text_(text) {}

    TypedSequence readAll() {
        if (trim(text_.rest()).empty())
            fail(tr("it is empty. Give steps, such as translate(1, 0, 0) * rotate(90, z), or identity."));
        Sequence steps = sequence(0, false);
        if (!text_.atEnd())
            fail(tr("this ')' closes nothing. Remove it."));
        return {std::move(steps), doubt_};
    }

private:
    [[noreturn]] void fail(std::string cause) const { throw SequenceMistake{text_.place(), std::move(cause)}; }

    /// Runs `work`, and puts any InputError from it at this place.
    template <class Work>
    static auto blaming(std::size_t place, Work work) {
        try {
            return work();
        } catch (const InputError& error) {
            throw SequenceMistake{place, error.what()};
        }
    }

    bool take(std::initializer_list<std::string_view> spellings) {
        text_.takeWhile(" ");
        return text_.takeAny(spellings);
    }

    std::string word() {
        const std::size_t begin = text_.place();
        while (!text_.takeWhile(asciiLetters).empty())
            text_.takeWhile("_");
        return std::string(text_.since(begin));
    }

    Sequence sequence(int depth, bool isOff) {
        if (depth > limits::sequenceNesting)
            fail(tr("brackets are nested more than {} deep, which is the limit. A product needs none.",
                    limits::sequenceNesting));
        Sequence steps;
        do {
            text_.takeWhile(" ");
            const std::size_t begin = text_.place();
            const Sequence more = term(depth, isOff);
            steps.insert(steps.end(), more.begin(), more.end());
            blaming(begin, [&] { checkSequence(steps); });
        } while (take({"*", "·", "⋅", "×", "∗", "@"}));
        if (!text_.atEnd() && !text_.isAt(")"))
            fail(text_.isAtOneOf(asciiLetters) || text_.isAt("(")
                     ? tr("a '*' is missing. Put one between each two steps.")
                     : tr("{} is not understood after a step. Join steps with '*'.",
                          nameOfFirstCharacter(text_.rest())));
        return steps;
    }

    /// After its opening bracket.
    Sequence bracketed(int depth, bool isOff) {
        const std::size_t opening = text_.place() - 1;
        Sequence steps = sequence(depth, isOff);
        if (!take({")"}))
            throw SequenceMistake{opening, tr("this '(' is never closed. Add its ')'.")};
        return steps;
    }

    Sequence term(int depth, bool isOff) {
        const Sequence steps = take({"("}) ? bracketed(depth + 1, false) : named(depth, isOff);
        // A Chinese input method types "……" for "^".
        return take({"^-1", "^(-1)", "^{-1}", "⁻¹", "……-1"}) ? Sequence{{.kind = StepKind::Inverse, .inverted = steps}}
                                                             : steps;
    }

    Sequence named(int depth, bool isOff) {
        const std::size_t begin = text_.place();
        const std::string name = word();
        if (name.empty())
            fail(text_.atEnd() || text_.isAt(")") ? tr("a step is missing, such as rotate(90, z).")
                                                  : tr("{} stands where a step belongs, such as rotate(90, z).",
                                                       nameOfFirstCharacter(text_.rest())));
        const std::string canonical = canonicalName(name);
        if (canonical == "identity") {
            take({"()"});
            return {};
        }
        const bool hasAxisInName = canonical == "rotatex" || canonical == "rotatey" || canonical == "rotatez";
        const bool switchesOff = canonical == "off";
        const StepKind kind =
            hasAxisInName || switchesOff ? StepKind::Rotate : blaming(begin, [&] { return kindNamed(name); });
        if (!take({"("}))
            fail(tr("'{}' needs a '(' after it, with its values.", name));
        if (switchesOff) { // it is no level of nesting, so that switching a step off cannot pass the limit
            Sequence steps = bracketed(depth + (isOff ? 1 : 0), true);
            for (TransformStep& step : steps)
                step.isOn = false;
            return steps;
        }
        if (kind == StepKind::Inverse)
            return {{.kind = kind, .inverted = bracketed(depth + 1, false)}};
        std::vector<StepArgument> values = arguments(kind);
        if (hasAxisInName && values.size() != 1)
            throw SequenceMistake{begin, tr("{0} takes only an angle. Write {0}(90).", name)};
        if (hasAxisInName)
            values.push_back({canonical.substr(6), begin});
        return {stepFrom(kind, values, begin, doubt_)};
    }

    static StepKind kindNamed(const std::string& name) {
        static constexpr std::array<Synonym, 8> synonyms{{{"translation", "translate"},
                                                          {"rotation", "rotate"},
                                                          {"scaling", "scale"},
                                                          {"reflect", "mirror"},
                                                          {"reflection", "mirror"},
                                                          {"mat", "matrix"},
                                                          {"inv", "inverse"},
                                                          {"invert", "inverse"}}};
        return static_cast<StepKind>(indexOfName(name, stepKindNames.all(), stepKindNames.what, synonyms));
    }

    /// After their opening bracket.
    std::vector<StepArgument> arguments(StepKind kind) {
        const std::size_t begin = text_.place();
        for (int open = 0; open > 0 || !text_.isAt(")"); text_.takeBytes(1)) {
            if (text_.atEnd())
                throw SequenceMistake{begin - 1, tr("this '(' is never closed. Add its ')'.")};
            open += text_.isAt("(") ? 1 : text_.isAt(")") ? -1 : 0;
        }
        const std::string_view inside = text_.since(begin);
        text_.take(")");
        return splitArguments(inside, begin, kind == StepKind::Matrix);
    }

    Scanner text_;
    std::string doubt_;
};

/// The words from a place on, so that it can be found without counting.
std::string excerptOf(std::string_view rest) {
    Scanner text(rest);
    for (int i = 0; i < 16; ++i)
        text.takeCharacter();
    return rest.empty() ? trIn("of a text", "the end") : tr("'{}{}'", text.since(0), text.atEnd() ? "" : "…");
}

} // namespace

TypedSequence readSequence(std::string_view text) {
    if (text.size() > limits::sequenceBytes)
        throw InputError(tr("the sequence is longer than {} KB, which is the limit.", limits::sequenceBytes >> 10));
    std::string plain = withPlainPunctuation(withValidCharacters(text));
    std::replace_if(
        plain.begin(), plain.end(), [](char letter) { return letter == '\t' || letter == '\n' || letter == '\r'; },
        ' ');
    try {
        return SequenceReader(plain).readAll();
    } catch (const SequenceMistake& mistake) {
        throw InputError(tr("at character {} of the sequence ({}): {}", lengthOf(plain.substr(0, mistake.at)) + 1,
                            excerptOf(std::string_view(plain).substr(mistake.at)), mistake.cause));
    }
}

} // namespace viewlab

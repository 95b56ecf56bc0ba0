//     sequence = term { "*" term }
//     term     = ( step | "identity" | "inverse(" sequence ")" | "off(" sequence ")" | "(" sequence ")" ) [ "^-1" ]
#include "base/error.hpp"
#include "base/limits.hpp"
#include "pipeline/transform/step_arguments.hpp"
#include "text/decode.hpp"
#include "text/punctuation.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <cctype>

namespace viewlab {
namespace {

class SequenceReader {
public:
    explicit SequenceReader(std::string_view text) : text_(text) {}

    TypedSequence readAll() {
        if (trim(text_).empty())
            fail(tr("it is empty. Give steps, such as translate(1, 0, 0) * rotate(90, z), or identity."));
        Sequence steps = sequence(0, false);
        if (at_ < text_.size())
            fail(tr("this ')' closes nothing. Remove it."));
        return {std::move(steps), doubt_};
    }

private:
    [[noreturn]] void fail(std::string cause) const { throw SequenceMistake{at_, std::move(cause)}; }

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
        at_ = std::min(text_.find_first_not_of(' ', at_), text_.size());
        for (const std::string_view mark : spellings)
            if (text_.substr(at_).starts_with(mark)) {
                at_ += mark.size();
                return true;
            }
        return false;
    }

    bool isAtLetter() const { return at_ < text_.size() && std::isalpha(static_cast<unsigned char>(text_[at_])) != 0; }

    std::string word() {
        const std::size_t begin = at_;
        while (isAtLetter() || (at_ > begin && at_ < text_.size() && text_[at_] == '_'))
            ++at_;
        return std::string(text_.substr(begin, at_ - begin));
    }

    Sequence sequence(int depth, bool isOff) {
        if (depth > limits::sequenceNesting)
            fail(tr("brackets are nested more than {} deep, which is the limit. A product needs none.",
                    limits::sequenceNesting));
        Sequence steps;
        do {
            take({});
            const std::size_t begin = at_;
            const Sequence more = term(depth, isOff);
            steps.insert(steps.end(), more.begin(), more.end());
            blaming(begin, [&] { checkSequence(steps); });
        } while (take({"*", "·", "⋅", "×", "∗", "@"}));
        if (at_ < text_.size() && text_[at_] != ')')
            fail(isAtLetter() || text_[at_] == '(' ? tr("a '*' is missing. Put one between each two steps.")
                                                   : tr("{} is not understood after a step. Join steps with '*'.",
                                                        nameOfFirstCharacter(text_.substr(at_))));
        return steps;
    }

    /// After its opening bracket.
    Sequence bracketed(int depth, bool isOff) {
        const std::size_t opening = at_ - 1;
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
        const std::size_t begin = at_;
        const std::string name = word();
        if (name.empty())
            fail(at_ == text_.size() || text_[at_] == ')' ? tr("a step is missing, such as rotate(90, z).")
                                                          : tr("{} stands where a step belongs, such as rotate(90, z).",
                                                               nameOfFirstCharacter(text_.substr(at_))));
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
        const std::size_t begin = at_;
        for (int open = 1; open > 0; ++at_) {
            if (at_ == text_.size())
                throw SequenceMistake{begin - 1, tr("this '(' is never closed. Add its ')'.")};
            open += (text_[at_] == '(' ? 1 : 0) - (text_[at_] == ')' ? 1 : 0);
        }
        return splitArguments(text_.substr(begin, at_ - 1 - begin), begin, kind == StepKind::Matrix);
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::string doubt_;
};

/// The words from a place on, so that it can be found without counting.
std::string excerptOf(std::string_view rest) {
    std::string_view after = rest;
    for (int i = 0; i < 16 && !after.empty(); ++i)
        takeCharacter(after);
    return rest.empty() ? trIn("of a text", "the end")
                        : tr("'{}{}'", rest.substr(0, rest.size() - after.size()), after.empty() ? "" : "…");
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

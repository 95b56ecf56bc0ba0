#include "workspace/typed_answer.hpp"

#include "base/error.hpp"
#include "lesson/vocabulary.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"
#include "text/typed_number.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

/// "2√3" and "2sqrt(3)" become "2*sqrt(3)".
std::string withRootsSpeltOut(std::string_view typed) {
    std::string text =
        replaceAll(replaceAll(replaceAll(lowerCase(withPlainPunctuation(typed)), "√", "sqrt"), "·", "*"), "×", "*");
    for (std::size_t at = text.find("sqrt"); at != std::string::npos; at = text.find("sqrt", at + 4)) {
        const std::size_t end = std::min(text.find_first_not_of("0123456789.", at + 4), text.size());
        if (end > at + 4)
            text.insert(end, ")").insert(at + 4, "(");
        if (const std::string_view before = trim(std::string_view(text).substr(0, at));
            !before.empty() && isDigit(before.back()))
            text.insert(at++, "*");
    }
    return text;
}

Value arithmeticOnly(const std::string& name, const std::vector<Value>& arguments) {
    static const Words words = arithmeticWords();
    const auto word = words.find(name);
    if (word == words.end() || arguments.size() < word->second.fewest || arguments.size() > word->second.most)
        throw InputError(tr("this is not arithmetic."));
    return word->second.meaning(FrameState{}, arguments);
}

double numberOrSum(std::string_view text) {
    try {
        return readRatio(text);
    } catch (const InputError&) {
        return Expression(withRootsSpeltOut(text)).evaluate(arithmeticOnly).number();
    }
}

} // namespace

double readAnswer(std::string_view text) {
    double value = NAN;
    try {
        value = numberOrSum(text);
    } catch (const InputError&) {
        value = NAN; // one message, with examples, serves for every cause
    }
    if (!(std::abs(value) < 1e6))
        throw InputError(tr("'{}' is not a number that fits here. Type one such as -0.5, 3/4 or sqrt(2).", text));
    return value;
}

} // namespace viewlab

#include "text/translation.hpp"

#include "text/catalogue.hpp"
#include "text/line_breaks.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

#include <utility>

namespace viewlab {
namespace {

Language& languageOfThread() {
    thread_local Language language;
    return language;
}

std::string filledOrEnglish(const std::string* translation, std::string_view english, fmt::format_args values) {
    if (!translation)
        return fmt::vformat(english, values);
    // Chinese has a space beside a number or a Latin name, but none beside Chinese. Only the value tells which it is.
    const std::string marked = replaceAll(replaceAll(*translation, " {", "\x1F{"), "} ", "}\x1F");
    try {
        return joinedWithSpaces(split(fmt::vformat(marked, values), '\x1F'));
    } catch (const fmt::format_error&) {
        return fmt::vformat(english, values);
    }
}

} // namespace

Speaking::Speaking(Language language) : before_(std::exchange(languageOfThread(), std::move(language))) {}

Speaking::~Speaking() {
    languageOfThread() = std::move(before_);
}

Language spokenLanguage() {
    return languageOfThread();
}

std::string tr(const Phrase& words) {
    const Language& language = languageOfThread();
    const std::string* translation = language ? language->find(words) : nullptr;
    return translation ? *translation : std::string(words.english);
}

std::string filledIn(const Phrase& words, fmt::format_args values) {
    const Language& language = languageOfThread();
    return filledOrEnglish(language ? language->find(words) : nullptr, words.english, values);
}

std::string filledIn(std::string_view one, std::string_view many, long long count, fmt::format_args values) {
    const Language& language = languageOfThread();
    return filledOrEnglish(language ? language->find({one}, count) : nullptr, count == 1 ? one : many, values);
}

std::string listWithCommas(const std::vector<std::string>& items) {
    std::string list;
    for (const std::string& item : items)
        list = &item == items.data() ? item : trIn("in a list", "{}, {}", list, item);
    return list;
}

std::string listWithOr(const std::vector<std::string>& items) {
    if (items.size() < 2)
        return listWithCommas(items);
    return trIn("in a list", "{} or {}", listWithCommas({items.begin(), items.end() - 1}), items.back());
}

std::string listWithAnd(const std::vector<std::string>& items) {
    if (items.size() < 2)
        return listWithCommas(items);
    return trIn("in a list", "{} and {}", listWithCommas({items.begin(), items.end() - 1}), items.back());
}

std::string sentences(const std::vector<std::string>& each) {
    std::string text;
    for (const std::string& sentence : each)
        if (!sentence.empty())
            text = text.empty() ? sentence : trIn("two sentences", "{} {}", text, sentence);
    return text;
}

} // namespace viewlab

#include "text/placeholders.hpp"

#include "text/scanner.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <optional>
#include <set>

namespace viewlab {
namespace {

using Placeholders = std::set<std::string>;

/// The fields of a format, each with its number: "{} of {:.2f}" has {0} and {1:.2f}. Nothing if it is no format.
std::optional<Placeholders> formatFields(std::string_view format) {
    Placeholders fields;
    int counted = 0;
    bool numbered = false;
    for (Scanner text(format); !text.atEnd();) {
        if (text.takeAny({"{{", "}}"}) || !text.takeBytes(text.rest().find_first_of("{}")).empty())
            continue;
        const bool opens = text.take("{");
        const std::string inside(text.takeUntil("}"));
        if (!opens || !text.take("}"))
            return std::nullopt;
        const std::string number = inside.substr(0, inside.find(':'));
        numbered = numbered || !number.empty();
        fields.insert("{" + (number.empty() ? std::to_string(counted++) : "") + inside + "}");
        if ((!number.empty() && !isAllDigits(number)) || (numbered && counted > 0))
            return std::nullopt;
    }
    return fields;
}

/// A lesson's {{live values}} and its blanks. Words in quotes are there to be translated, so they do not count.
Placeholders liveValues(std::string_view text) {
    Placeholders values;
    for (const auto& [open, close] : {std::pair<std::string_view, std::string_view>{"{{", "}}"}, {"\\blank{", "}"}})
        for (std::size_t at = text.find(open); at != std::string_view::npos; at = text.find(open, at + 1)) {
            if (text.substr(at).starts_with("{{{"))
                continue;
            std::string value;
            char quote = 0;
            for (const char letter : text.substr(at, text.find(close, at) - at)) {
                if (letter == quote || (!quote && (letter == '"' || letter == '\'')))
                    quote = quote ? 0 : letter;
                else if (!quote && letter != ' ')
                    value += letter;
            }
            values.insert(value + std::string(close));
        }
    return values;
}

bool hasUnpairedDollar(std::string_view markup) {
    const std::string signs = replaceAll(replaceAll(markup, "\\\\", ""), "\\$", "");
    return std::count(signs.begin(), signs.end(), '$') % 2 != 0;
}

std::string faultOfForm(const PoEntry& entry, const std::string& translation) {
    const bool isPlural = !entry.englishPlural.empty();
    const std::string& english = isPlural ? entry.englishPlural : entry.english;
    if (hasUnpairedDollar(translation) && !hasUnpairedDollar(english))
        return tr("one of its dollar signs has no partner.");
    const bool isLesson = entry.context.starts_with("lesson: ");
    const std::optional<Placeholders> wanted = isLesson ? liveValues(english) : formatFields(english);
    std::optional<Placeholders> given = isLesson ? liveValues(translation) : formatFields(translation);
    if (wanted && given && isPlural && wanted->contains("{0}")) // "one step" needs no digit
        given->insert("{0}");
    if (!wanted || given == wanted)
        return "";
    if (wanted->empty())
        return tr("it has braces, but the English has no placeholder.");
    const std::string list = join({wanted->begin(), wanted->end()}, " ");
    return isLesson
               ? tr("it must have these placeholders, and no others: {}.", list)
               : tr("it must have these placeholders, and no others: {}. Without numbers they count in order.", list);
}

} // namespace

std::string faultOfTranslation(const PoEntry& entry) {
    for (const std::string& translation : entry.translations)
        if (std::string fault = faultOfForm(entry, translation); !fault.empty())
            return fault;
    return "";
}

} // namespace viewlab

#include "text/po_file.hpp"

#include "base/error.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab {
namespace {

/// What stands between the quotes that fill a line, with C's escapes undone.
std::string unquotedPoText(std::string_view quoted) {
    constexpr std::string_view escapes = "\"\\ntrabfv";
    constexpr std::string_view meanings = "\"\\\n\t\r\a\b\f\v";
    std::string text;
    std::size_t i = 1;
    for (; quoted.starts_with('"') && i < quoted.size() && quoted[i] != '"'; ++i) {
        if (quoted[i] != '\\') {
            text += quoted[i];
        } else if (++i < quoted.size() && escapes.find(quoted[i]) != std::string_view::npos) {
            text += meanings[escapes.find(quoted[i])];
        } else {
            throw InputError(tr(R"(a backslash in a text must be written twice, as in \\vec.)"));
        }
    }
    if (!quoted.starts_with('"') || i + 1 != quoted.size())
        throw InputError(tr(R"(a text stands between two plain quotes ("). For a quote inside it, write \".)"));
    return text;
}

class PoReader {
public:
    std::vector<PoEntry> entries;

    void read(std::string_view line, int number) {
        if (const std::size_t at = findUndecoded(line); at != std::string_view::npos)
            throw InputError(whyUndecoded(line, at));
        if (line.starts_with("#~")) // an entry that is no longer used; the flags above it were its own
            nextIsFuzzy_ = false;
        else if (line.starts_with("#,"))
            nextIsFuzzy_ = nextIsFuzzy_ || line.find("fuzzy") != std::string_view::npos;
        if (line.empty() || line.starts_with('#'))
            return;
        const std::string keyword = lowerCase(line.substr(0, line.find_first_of(" \t\"")));
        if (!keyword.empty() || !field_)
            field_ = &fieldFor(keyword, number);
        *field_ += unquotedPoText(trim(line.substr(keyword.size())));
    }

private:
    std::string& fieldFor(const std::string& keyword, int number) {
        const std::string before = std::exchange(keyword_, keyword);
        if (keyword == "msgctxt" || (keyword == "msgid" && before != "msgctxt"))
            entries.push_back({.isFuzzy = std::exchange(nextIsFuzzy_, false), .line = number});
        if (keyword == "msgctxt")
            return entries.back().context;
        if (keyword == "msgid")
            return entries.back().english;
        if (keyword == "msgid_plural" && before == "msgid")
            return entries.back().englishPlural;
        if ((keyword == "msgstr" && before == "msgid") ||
            ((before == "msgid_plural" || before.starts_with("msgstr[")) &&
             keyword == "msgstr[" + std::to_string(entries.back().translations.size()) + "]"))
            return entries.back().translations.emplace_back();
        throw InputError(tr("an entry of a PO file is a line with msgid, and then one with msgstr. "
                            "With msgid_plural it has msgstr[0], msgstr[1] and so on."));
    }

    std::string keyword_;
    std::string* field_ = nullptr;
    bool nextIsFuzzy_ = false;
};

} // namespace

std::vector<PoEntry> readPoEntries(std::string bytes, const std::string& fileName) {
    PoReader reader;
    int number = 0;
    try {
        for (const std::string& line : split(decodeText(std::move(bytes)), '\n'))
            reader.read(trim(line), ++number);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}:{}: {}", fileName, number, error.what()));
    }
    return std::move(reader.entries);
}

} // namespace viewlab

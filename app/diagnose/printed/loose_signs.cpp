#include "diagnose/printed/loose_signs.hpp"

#include "base/error.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// What stands before an entry.
struct Lead {
    std::size_t dash = nowhere; ///< where a loose dash is
    bool startsLine = false;    ///< no other entry is before it on its line
    bool afterWords = false;    ///< the dash follows a label or a log's prefix
    bool isSigned = false;      ///< the entry has a sign of its own
};

Lead leadOf(std::string_view text, std::size_t from, const PrintedNumber& entry) {
    const std::string_view gap = text.substr(from, entry.begin - from);
    Lead lead;
    lead.startsLine = from == 0 || gap.find('\n') != nowhere;
    lead.isSigned = text[entry.begin] == '-' || text[entry.begin] == '+';
    const std::size_t last = gap.find_last_not_of(" \t\n~");
    if (last == nowhere || gap[last] != '-')
        return lead;
    const std::size_t lineStart = gap.rfind('\n', last) + 1;
    const std::string_view before = trim(gap.substr(lineStart, last - lineStart));
    const bool isAloneOnLine = before.empty() && (lineStart > 0 || from == 0); // as a web page's formula is copied
    if (gap.find('\n', last) != nowhere && !isAloneOnLine)
        return lead;
    lead.dash = from + last;
    lead.afterWords = !before.empty() && std::string_view(",;&|([{<=:$\"").find(before.back()) == nowhere;
    return lead;
}

[[noreturn]] void refuseDash(std::string_view text, const Lead& lead, const PrintedNumber& entry) {
    throw InputError(tr("On line {}, the '-' before {} could be a minus sign, or only a dash. Put it directly "
                        "before the digits if it is a sign, and remove it if not.",
                        lineAt(text, lead.dash), entry.in(text)));
}

} // namespace

void attachLooseSigns(std::string_view text, std::vector<PrintedNumber>& entries) {
    std::vector<Lead> leads;
    leads.reserve(entries.size());
    for (std::size_t i = 0; i < entries.size(); ++i)
        leads.push_back(leadOf(text, i == 0 ? 0 : entries[i - 1].end, entries[i]));
    const auto count = [&](auto holds) { return std::count_if(leads.begin(), leads.end(), holds); };
    const auto lines = count([](const Lead& lead) { return lead.startsLine; });
    const auto atLineStarts = count([](const Lead& lead) { return lead.startsLine && lead.dash != nowhere; });
    const auto inside = count([](const Lead& lead) { return !lead.startsLine && lead.dash != nowhere; });
    const bool hasTightSigns = count([](const Lead& lead) { return lead.isSigned; }) > 0;

    // Nobody writes a minus before a zero or before another sign, but bullets and separators stand there too.
    bool marksLines = false;
    for (std::size_t i = 0; i < entries.size(); ++i)
        marksLines |= leads[i].startsLine && (leads[i].isSigned || entries[i].value == 0 || leads[i].afterWords);
    const bool startsEveryLine = atLineStarts == lines;
    const bool areBullets = startsEveryLine && lines > 1 && marksLines && inside == 0;
    const bool areSeparators = inside >= 12 && inside + lines == 16 && atLineStarts == 0;

    for (std::size_t i = 0; i < entries.size(); ++i) {
        const Lead& lead = leads[i];
        if (lead.dash == nowhere)
            continue;
        if (!areBullets && !areSeparators) {
            const bool opensTheText = i == 0 && hasTightSigns && inside == 0; // unlike the other minus signs
            const bool mayBeBullet = opensTheText || (lead.startsLine && startsEveryLine && lines > 1);
            if (lead.afterWords || lead.isSigned || mayBeBullet)
                refuseDash(text, lead, entries[i]);
            entries[i].value = -entries[i].value;
        }
        entries[i].begin = lead.dash;
        if (areBullets) // "--" opens a comment, and "- -" a list within a list
            entries[i].begin = text.find_first_not_of(' ', text.find_last_not_of("- ", lead.dash) + 1);
    }
}

} // namespace viewlab

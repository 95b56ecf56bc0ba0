#include "text/catalogue.hpp"

#include "base/error.hpp"
#include "text/files.hpp"
#include "text/placeholders.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace viewlab {

Catalogue::Catalogue(std::string bytes, const std::string& fileName)
    : tag(languageTag(textOf(pathFromText(fileName).stem()))) {
    std::vector<PoEntry> entries = readPoEntries(std::move(bytes), fileName);
    if (entries.empty())
        throw InputError(tr("{} has no entries. Make one from viewlab.pot, with msginit or Poedit.", fileName));
    for (PoEntry& entry : entries) {
        const auto& forms = entry.translations;
        const bool isWhole = !forms.empty() && std::count(forms.begin(), forms.end(), "") == 0;
        if (isWhole && entry.english.empty()) {
            try {
                readHeader(forms.front());
            } catch (const InputError& error) {
                throw InputError(fmt::format("{}:{}: {}", fileName, entry.line, error.what()));
            }
        } else if (isWhole && !entry.isFuzzy) {
            if (const std::string fault = faultOfTranslation(entry); fault.empty())
                contexts_[entry.context][entry.english] = std::move(entry.translations);
            else
                faults.push_back(tr("{}:{}: this entry stays English, since {}", fileName, entry.line, fault));
        }
    }
    // Translators: not the word for English, but the name of your language in itself, for the menu.
    const std::string* ownName = find(phraseIn("name of this language", "English"));
    name = ownName ? *ownName : tag;
}

void Catalogue::readHeader(const std::string& header) {
    for (const std::string& line : split(header, '\n')) {
        const std::size_t colon = std::min(line.find(':'), line.size());
        const std::string key = lowerCase(trim(line.substr(0, colon)));
        const std::string value = lowerCase(trim(line.substr(std::min(colon + 1, line.size()))));
        if (key == "language" && !value.empty())
            tag = languageTag(value);
        const std::string forms = replaceAll(value, " ", "");
        const std::size_t rule = forms.find(";plural=");
        if (key == "plural-forms" && value.find("expression") == std::string::npos) // as the template has it
            pluralRule_ = readPluralRule(rule == std::string::npos ? "" : split(forms.substr(rule + 8), ';').front());
    }
}

const std::string* Catalogue::find(const Phrase& words, long long count) const {
    const auto context = contexts_.find(words.context);
    if (context == contexts_.end())
        return nullptr;
    const auto entry = context->second.find(words.english);
    if (entry == context->second.end())
        return nullptr;
    const std::vector<std::string>& forms = entry->second;
    return &forms[std::min<unsigned long long>(pluralRule_(std::llabs(count)), forms.size() - 1)];
}

std::string languageTag(std::string_view locale) {
    std::vector<std::string> parts =
        split(replaceAll(lowerCase(trim(locale.substr(0, locale.find_first_of(".@")))), "_", "-"), '-');
    for (std::size_t i = 1; i < parts.size(); ++i) // a region is all capitals, and a script has one
        for (std::size_t j = 0; j < (parts[i].size() == 2 ? 2 : std::min<std::size_t>(parts[i].size(), 1)); ++j)
            if (parts[i][j] >= 'a' && parts[i][j] <= 'z')
                parts[i][j] += 'A' - 'a';
    return join(parts, "-");
}

} // namespace viewlab

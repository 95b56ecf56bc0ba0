// One language's translations, read from a PO file as the translator saved it.
#pragma once

#include "text/plural_rule.hpp"
#include "text/translation.hpp"

#include <map>

namespace viewlab {

class Catalogue {
public:
    /// Throws an InputError if it is no PO file. An entry that is empty, fuzzy or faulty stays English.
    Catalogue(std::string bytes, const std::string& fileName);

    /// Null if there is no translation. The count chooses among plural forms.
    const std::string* find(const Phrase& words, long long count = 1) const;

    std::string tag;                 ///< "zh-CN"
    std::string name;                ///< as the language calls itself
    std::vector<std::string> faults; ///< each with its file and line

private:
    void readHeader(const std::string& header);

    using Entries = std::map<std::string, std::vector<std::string>, std::less<>>;
    std::map<std::string, Entries, std::less<>> contexts_;
    PluralRule pluralRule_ = [](unsigned long long n) { return n != 1; };
};

/// "zh_CN.UTF-8", "zh-cn" and "zh_CN@pinyin" are all "zh-CN".
std::string languageTag(std::string_view locale);

} // namespace viewlab

// The languages that viewlab can speak: English, those of assets/languages, and any PO file.
#pragma once

#include "text/catalogue.hpp"

namespace viewlab {

inline std::string tagOf(const Language& language) {
    return language ? language->tag : "en";
}

bool isLanguageFile(std::string_view path);

/// By a tag such as "en" or "zh_CN", or by the path of a PO file. Throws an InputError that lists what there is.
Language languageNamed(const std::string& name);

/// For the first of the system's locales that viewlab can speak, or else English.
Language languageForLocales(const std::vector<std::string>& locales);

/// Without English.
std::vector<Language> builtInLanguages();

} // namespace viewlab

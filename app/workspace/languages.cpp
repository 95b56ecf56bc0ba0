#include "workspace/languages.hpp"

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"
#include "text/files.hpp"
#include "text/text.hpp"

namespace viewlab {
namespace {

constexpr std::string_view languageFolder = "assets/languages/";

std::string tagOfFile(const EmbeddedFile& file) {
    return languageTag(textOf(pathFromText(file.name).stem()));
}

Language catalogueIn(const EmbeddedFile& file) {
    return std::make_shared<const Catalogue>(std::string(file.bytes), std::string(file.name));
}

/// The tag without its region. Chinese has two scripts, and a region says which.
std::string writtenLanguage(const std::string& tag) {
    const std::vector<std::string> parts = split(tag, '-');
    const bool isTraditional = parts.size() > 1 && parts[0] == "zh" &&
                               (parts[1] == "Hant" || parts[1] == "TW" || parts[1] == "HK" || parts[1] == "MO");
    return isTraditional ? "zh-Hant" : parts[0];
}

/// Nothing if viewlab does not speak it, and null if it is English.
std::optional<Language> builtInFor(std::string_view locale) {
    const std::string tag = languageTag(locale);
    if (writtenLanguage(tag) == "en")
        return Language();
    std::optional<EmbeddedFile> best;
    for (const EmbeddedFile& file : embeddedFolder(languageFolder))
        if (tagOfFile(file) == tag || (!best && writtenLanguage(tagOfFile(file)) == writtenLanguage(tag)))
            best = file;
    return best ? std::optional(catalogueIn(*best)) : std::nullopt;
}

} // namespace

bool isLanguageFile(std::string_view path) {
    const Path file = pathFromText(path);
    return extensionOf(file) == ".po" || extensionOf(file.stem()) == ".po"; // Notepad adds ".txt"
}

Language languageNamed(const std::string& name) {
    if (isLanguageFile(name))
        return std::make_shared<const Catalogue>(readFile(pathFromText(name), limits::textFileBytes), name);
    if (const std::optional<Language> language = builtInFor(name))
        return *language;
    std::vector<std::string> tags{"en"};
    for (const EmbeddedFile& file : embeddedFolder(languageFolder))
        tags.push_back(tagOfFile(file));
    throw InputError(tr("unknown language '{}'. Use {}, or give the path of a .po file.", name, listWithOr(tags)));
}

Language languageForLocales(const std::vector<std::string>& locales) {
    for (const std::string& locale : locales)
        if (const std::optional<Language> language = builtInFor(locale))
            return *language;
    return nullptr;
}

std::vector<Language> builtInLanguages() {
    std::vector<Language> languages;
    for (const EmbeddedFile& file : embeddedFolder(languageFolder))
        languages.push_back(catalogueIn(file));
    return languages;
}

} // namespace viewlab

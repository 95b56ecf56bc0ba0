#include "workspace/settings.hpp"

#include "scene_io/toml_table.hpp"
#include "text/numbers.hpp"

#include <fmt/format.h>

namespace viewlab {

constexpr int settingsFormatVersion = 2;

Settings readSettings(std::string bytes) {
    TomlTable file = TomlTable::parse(std::move(bytes), "settings.toml");
    file.requireVersion(settingsFormatVersion);
    Settings settings;
    assignIfGiven(settings.theme, file.choice("theme", themeNames));
    settings.scale = std::clamp(file.number("scale").value_or(1), smallestScale, largestScale);
    assignIfGiven(settings.keepSubject, file.flag("keep_subject"));
    assignIfGiven(settings.offerLesson, file.flag("offer_lesson"));
    assignIfGiven(settings.pageAddress, file.text("page_address"));
    settings.language = withCharactersAsBytes(file.text("language").value_or(""));
    file.finish();
    return settings;
}

std::string settingsText(const Settings& settings) {
    return fmt::format( // untranslated: TOML
        "version = {}\ntheme = {}\nscale = {}\nkeep_subject = {}\noffer_lesson = {}\npage_address = {}\n{}",
        settingsFormatVersion, tomlText(themeNames[settings.theme]), formatShort(settings.scale), settings.keepSubject,
        settings.offerLesson, tomlText(settings.pageAddress),
        settings.language.empty() ? "" : "language = " + tomlPath(settings.language) + "\n");
}

Settings withChanges(Settings stored, const Settings& before, const Settings& after) {
    const auto take = [&](auto... members) {
        ((stored.*members = before.*members == after.*members ? stored.*members : after.*members), ...);
    };
    take(&Settings::theme, &Settings::scale, &Settings::keepSubject, &Settings::offerLesson, &Settings::pageAddress,
         &Settings::language);
    return stored;
}

} // namespace viewlab

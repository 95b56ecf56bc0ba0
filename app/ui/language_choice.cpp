#include "ui/language_choice.hpp"

#include "workspace/languages.hpp"

namespace viewlab {

void chooseLanguage(Ui& ui, const std::string& name) {
    ui.language = name.empty() ? languageForLocales(ui.host.languages()) : languageNamed(name);
    ui.settings.language = ui.languageName = name;
    ui.notice.reset(); // these two are in the language that was
    ui.arrangement.stepEditing.complaint.clear();
    ui.gui.wantsAnotherPass = true;
    if (!ui.language || ui.language->faults.empty())
        return;
    const Speaking speaking(ui.language);
    const std::size_t more = ui.language->faults.size() - 1;
    ui.complain(
        sentences({ui.language->faults.front(),
                   more > 0 ? trCount("{} more entry has a fault. With --language, the terminal lists all.",
                                      "{} more entries have faults. With --language, the terminal lists all.", more)
                            : std::string()}));
}

void listLanguages(Ui& ui, Menu& menu) {
    if (ui.languagesOffered.empty())
        ui.languagesOffered = builtInLanguages();
    const std::string chosen = ui.languageName;
    const auto offer = [&](const std::string& name, const Label& label) {
        if (menu.item(label, name == chosen))
            chooseLanguage(ui, name);
    };
    offer("", phrase("The system's language"));
    // Each stands in its own words, so that whoever cannot read the window can find theirs.
    offer("en", {"en", "English"});
    for (const Language& language : ui.languagesOffered)
        offer(language->tag, {language->tag, language->name});
    if (isLanguageFile(chosen)) // choosing it again reads the translator's changes
        offer(chosen, {"language file", textOf(pathFromText(chosen).filename())});
}

} // namespace viewlab

#include "document/migrations.hpp"

#include "base/limits.hpp"

namespace viewlab {

void migrateStepNumber(Document& document, int number) {
    const std::vector<LessonStep>& steps = document.lesson->steps;
    document.isOfEarlierLesson = true;
    for (int i = 0; i < std::ssize(steps); ++i)
        if (std::count(steps[i].wasNumbers.begin(), steps[i].wasNumbers.end(), number) > 0)
            document.step = i;
}

std::optional<Document> migrateHiddenCode(const Document& document) {
    if (document.place() != Place::Explore || document.snapshot.paste.text.empty())
        return std::nullopt;
    Document code{document.snapshot};
    code.snapshot.display.tab = Tab::Check;
    return code;
}

SourceFile migrateFileComment(const std::string& keptText) {
    SourceFile file;
    if (!keptText.starts_with("# file = ")) // untranslated: TOML
        return file;
    try {
        if (auto keys = TomlTable::parse(keptText.substr(2, keptText.find('\n') - 2), "").table("file")) {
            file.path = pathFromText(withCharactersAsBytes(keys->text("path").value_or("")));
            const std::string bytes = readFile(file.path, limits::textFileBytes);
            file.bytes = std::to_string(std::hash<std::string>()(bytes)) == keys->text("hash") ? bytes : "";
        }
        return file;
    } catch (const InputError&) {
        return file; // it has gone, and saving makes it anew
    }
}

} // namespace viewlab

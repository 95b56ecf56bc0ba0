#include "ui/my_code/pasting.hpp"

#include "base/limits.hpp"
#include "diagnose/cpp/source_files.hpp"
#include "document/link.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"
#include "ui/actions.hpp"
#include "ui/files/file_actions.hpp"

namespace viewlab {

void paste(Ui& ui, std::string text) {
    openTab(ui, Tab::Check);
    ui.arrangement.codeEditing = {};
    CodeEditor& code = *ui.work.code();
    if (CodeWork* myCode = ui.work.myCode()) {
        myCode->prepareForPaste();
        ui.work.places.putCode(std::move(text));
        myCode->savedText.clear();
    } else {
        code.replace(std::move(text));
    }
    forgetChoices(ui);
}

void forgetChoices(Ui& ui) {
    CodeEditor& code = *ui.work.code();
    ui.work.display().homeworkRasteriser = looksLikeHomework(code.paste.text);
    const bool stepMeansScene = ui.work.lesson() && code.paste.meansScene;
    code.paste = withoutEarlierChoices(code.paste);
    code.paste.meansScene = stepMeansScene;
}

void pasteExample(Ui& ui, const std::string& source) {
    paste(ui, source);
    if (CodeWork* myCode = ui.work.myCode())
        myCode->savedText = source;
}

void pasteClipboard(Ui& ui) {
    std::string text = withValidCharacters(withLineFeeds(ui.host.clipboard()));
    if (trim(text).empty())
        return ui.tell(tr("There is no text on the clipboard, so nothing was pasted."));
    if (looksLikeLink(trim(text)))
        return openLink(ui, text);
    if (text.size() > limits::codeBytes)
        return ui.complain(cpp::whyCodeIsTooLarge());
    paste(ui, std::move(text));
}

} // namespace viewlab

// Opening, saving and exporting. Each throws an InputError where it fails, and leaves the open scene as it was.
#pragma once

#include "export/still.hpp"
#include "ui/ui.hpp"

namespace viewlab {

/// Asks with the system's chooser or with ours, and goes on once the user has answered. Closing ours leads `back`.
void chooseFile(Ui& ui, const FileRequest& request, std::function<void(Ui&, const Path&)> then, Dialog back = nullptr);

/// Unsaved work that this replaces is kept, and offered back.
void showDocument(Ui& ui, const Document& document);
void askToOpen(Ui& ui);
void openLink(Ui& ui, const std::string& link);
void openPathOrLink(Ui& ui, const std::string& text);
void askToAddModel(Ui& ui);
void offerModelCamera(Ui& ui, const Document& document);

void save(Ui& ui);
void askToSave(Ui& ui);

/// `extension` is ".png", ".svg" or ".gif".
void askToExport(Ui& ui, ViewKind view, const std::string& extension, const glm::ivec2& pixels);
void copyLink(Ui& ui);

} // namespace viewlab

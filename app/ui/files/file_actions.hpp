// Opening and saving. Each throws an InputError where it fails, and leaves the open scene as it was.
#pragma once

#include "platform/input.hpp"
#include "ui/ui.hpp"

namespace viewlab {

/// Asks with the system's chooser or with ours, and goes on once the user has answered. Closing ours leads `back`.
void chooseFile(Ui& ui, const FileRequest& request, std::function<void(Ui&, const Path&)> then, Dialog back = nullptr);
/// Hands a written file over to the user, and says so.
void reportWritten(Ui& ui, const Path& path);

/// Unsaved work that this replaces is kept, and offered back.
void showDocument(Ui& ui, const Document& document);
void askToOpen(Ui& ui);
void openPath(Ui& ui, const Path& path);
void openLink(Ui& ui, const std::string& link);
void askForCode(Ui& ui, Wanted wanted = Wanted::FileOrFolder);
/// Of several files, all the source code is opened, or else the model or the scene.
void openDropped(Ui& ui, const Dropped& dropped);
void askToAddModel(Ui& ui);

/// Otherwise Save writes the scene.
bool savesCode(const Ui& ui);
void save(Ui& ui);
void askToSave(Ui& ui);

} // namespace viewlab

// The work of My code: the text with its history, and the scene that it is shown in.
#pragma once

#include "document/disk_versions.hpp"
#include "workspace/code_editor.hpp"
#include "workspace/workbench.hpp"

namespace viewlab {

/// Its scene is a copy of Explore's, and follows that in each part that the user has not changed here. So nothing
/// that is done in My code changes Explore.
struct CodeWork {
    Workbench bench;
    CodeEditor code;
    SourceFile file;       ///< stands for the project. Without it, the text has none.
    Project project;       ///< that is watched, and that Save writes
    DiskVersions versions; ///< of its files
    std::string savedText; ///< the file's text, or an example's: what can be had again without us
    Scene borrowed;        ///< a part of the scene that differs from this is the user's own

    explicit CodeWork(const Document& document);

    Document document() const;
    bool isUnsaved() const { return code.paste.text != savedText; }
    bool holdsWork() const;

    /// Does nothing to the camera while that is the one that the user means.
    void follow(const Workbench& explore);
    /// Shows the scene that the code means. That was not the user's choice, so the next paste is not held to it.
    void lend(const Scene& scene);

    /// As it now is on disk. The text stays as it is.
    void adopt(Project onDisk);
    /// Takes what has changed on disk into the text and into each step of Undo, so that no older text from the disk
    /// can come back. The user's own changes all stay. Returns the text in which the disk wins over them.
    std::string reload(Project onDisk);
    /// Call just before a paste takes the text's place. The new text has no file, and nothing is chosen for it,
    /// until Undo brings the old one back.
    void prepareForPaste();
    /// Each returns to the file, or leaves it again, where it crosses that paste.
    void undo();
    void redo();

private:
    struct LeftFile {
        SourceFile file;
        Project project;
        std::string savedText;
        std::string text; ///< just before the paste
    };

    std::optional<LeftFile> left_;
    std::optional<Paste> acrossPaste_; ///< the text on the other side of the last paste, with what was chosen for it

    void leaveFile();
    void restoreChoices(const Paste& before);
    Scene withBorrowedParts(const Scene& theirs, bool takesCamera);
};

} // namespace viewlab

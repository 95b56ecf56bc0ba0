// Several source files are held as one text, each after a heading. So the editor, undo, links and kept work need to
// know of one text only, and a line has one number. This finds the file, and the line in it, that a number stands for.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace viewlab {

/// The rest of its line is the file's name. To a compiler it is a comment.
inline constexpr std::string_view fileHeading = "//// file: "; // untranslated: it is stored

struct SourceLine {
    std::string file; ///< empty for text that came from none
    int line = 0;
};

class SourceMap {
public:
    struct File {
        std::string name;
        int firstLine = 1;     ///< in the whole text
        std::size_t begin = 0; ///< in bytes, after its heading
        std::size_t end = 0;
    };

    SourceMap() = default;
    /// Whatever stands before the first heading is a file with this name.
    explicit SourceMap(std::string_view text, std::string name = "");

    /// There is always one.
    const std::vector<File>& files() const { return files_; }
    /// A heading belongs to the file that it names, as line 0.
    std::size_t indexOfFileAt(int line) const;
    SourceLine at(int line) const;

    /// "line 12", or "camera.cpp:12" where there are several files. Plain text.
    std::string lineName(int line) const;
    /// The same, to begin a sentence with.
    std::string leadingLineName(int line) const;
    /// "12" or "camera.cpp:12", for a margin or a list.
    std::string shortLineName(int line) const;

private:
    std::vector<File> files_{1};
};

} // namespace viewlab

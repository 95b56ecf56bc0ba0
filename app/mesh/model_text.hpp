// The words and numbers of a model file that is text, and errors that point at a line of it.
#pragma once

#include "text/files.hpp"

#include <optional>

namespace viewlab {

/// As decodeText. The no-break spaces of text copied from a web page become plain, unless they may group digits.
std::string decodeModelText(std::string bytes);

/// Removes the first word from `text` and returns it. It is empty at the end of the text, or at a comment.
std::string_view takeModelWord(std::string_view& text);

/// Whether `word` is `keyword`, which is in lower case, in any letter case.
bool isKeyword(std::string_view word, std::string_view keyword);

/// Whether a space between these two words could be one that groups digits, as in "12 500.5".
bool mayBeSpacedGroup(std::string_view first, std::string_view second);

/// Each `word` and `place` given to it must be a view into its text.
class ModelText {
public:
    ModelText(std::string_view text, const Path& path) : text_(text), path_(path) {}

    /// Takes a decimal point or comma, and any kind of minus sign. Infinities and NaNs are the caller's to judge.
    std::optional<double> number(std::string_view word);

    /// "1,000" is one in a file that also has "0,500", and may be a thousand in any other. Call this once all
    /// numbers are read: it throws an InputError if the file has left that open.
    void requireClearNumbers() const;

    /// From `place` to the end of its line.
    std::string_view restOfLine(std::string_view place) const;

    [[noreturn]] void fail(std::string_view place, const std::string& cause) const;

    /// Quotes the line as not being `expected`, and names any character in it that spoils a number.
    [[noreturn]] void failToRead(std::string_view place, std::string_view expected) const;

private:
    /// What the numbers so far say about the point, or about the comma.
    struct Mark {
        bool isDecimal = false;
        std::string_view firstDoubtful;

        void note(std::string_view word, std::string_view plain, std::string_view mark);
    };

    std::optional<double> unusualNumber(std::string_view word);

    std::string_view text_;
    const Path& path_;
    Mark point_;
    Mark comma_;
};

} // namespace viewlab

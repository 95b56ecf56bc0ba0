// Text with mathematics in it, written much as in LaTeX:
//
//     the *near* plane is at $z = n$, and $M_{view}$ moves $\vec{e}$ to the origin
//
// Between dollar signs letters are italic, _ and ^ make subscripts and superscripts, and \vec{} makes a vector.
// Outside them *stars* make bold. A backslash before $, * or \ gives that character itself.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace viewlab {

enum class Face { Text, Heading, Digits, Upright, Italic, Vector };
enum class Script { None, Sub, Super };

/// A stretch of text in one style.
struct Run {
    std::string text;
    Face face = Face::Text;
    Script script = Script::None;

    bool isMaths() const { return face >= Face::Upright; }
};

std::vector<Run> parseMarkup(std::string_view markup, Face prose = Face::Text);

/// Markup that shows exactly this text, for names and messages that come from the user.
std::string escapeMarkup(std::string_view text);

/// For a terminal: "M_view", without the dollar signs.
std::string plainText(std::string_view markup);

inline std::string maths(std::string_view formula) {
    return "$" + std::string(formula) + "$";
}

} // namespace viewlab

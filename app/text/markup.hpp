// Text with mathematics in it, written much as in LaTeX:
//
//     the *near* plane is at $z = n$, and $M_{view}$ moves $\vec{e}$ to the origin
//
// Between dollar signs letters are italic, _ and ^ make subscripts and superscripts, and \vec{} makes a vector.
// Outside them *stars* make bold. A backslash before $, * or \ gives that character itself. Anywhere,
// \color{view}{…} gives one of the palette's colours.
#pragma once

#include "text/names.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace viewlab {

enum class Face { Text, Heading, Digits, Upright, Italic, Vector };
enum class Script { None, Sub, Super };

/// The colours that text and drawings can ask for by name.
enum class Ink { Model, View, Projection, Viewport, X, Y, Z, Point, Plain, Grey, Faint, Good, Bad };
inline constexpr EnumNames<Ink, 13> inkNames{
    phraseIn("a kind of name", "colour"),
    {"model", "view", "projection", "viewport", "x", "y", "z", "point", "ink", "grey", "faint", "good", "bad"}};
std::optional<Ink> inkNamed(std::string_view name);

/// A stretch of text in one style.
struct Run {
    std::string text;
    Face face = Face::Text;
    Script script = Script::None;
    std::optional<Ink> ink; ///< otherwise it has the colour of the text around it

    bool isMaths() const { return face >= Face::Upright; }
};

std::vector<Run> parseMarkup(std::string_view markup, Face prose = Face::Text);

/// Takes text off the front, up to the end of the first mathematics that stands between double dollar signs.
std::pair<std::string_view, std::string_view> takeProseAndDisplayed(std::string_view& markup);

/// Markup that shows exactly this text, for names and messages that come from the user.
std::string escapeMarkup(std::string_view text);

/// For a terminal: "M_view", without the dollar signs.
std::string plainText(std::string_view markup);

inline std::string maths(std::string_view formula) {
    return "$" + std::string(formula) + "$";
}

} // namespace viewlab

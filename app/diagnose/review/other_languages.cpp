#include "diagnose/review/other_languages.hpp"

#include "diagnose/cpp/scanner.hpp"
#include "diagnose/cpp/words.hpp"
#include "diagnose/review/naming.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

struct OtherLanguage {
    const char* name;
    std::vector<std::string_view> marks; ///< that no C++ has, with one space between any two tokens
    const char* printing;                ///< with {0} for the matrix's name, and {1} for "for an array:"
};

// untranslated from here: it is code
std::vector<OtherLanguage> otherLanguages() {
    return {
        {"C#",
         {" using UnityEngine ", " MonoBehaviour ", " Mathf . ", " Debug . Log ", " Matrix4x4 . "},
         R"(Debug.Log("{0}\n" + {0}.ToString("F6"));)"},
        {"C#",
         {" using System ", " using OpenTK ", " Matrix4 . Create", " MathHelper . ", " MathF . "},
         R"(Console.WriteLine("{0}\n" + {0});)"},
        {"Rust",
         {" let mut ", " pub fn ", " : f32 ", " -> Mat4 {", " println ! ", " Mat4 :: perspective_",
          " Mat4 :: look_at_"},
         R"(println!("{0} {{:?}}", {0});)"},
        {"Swift", {" func ", " simd_float4x4 ", " : Float "}, R"(print("{0}", {0}))"},
        {"Java",
         {" import java", " import org . ", " public class ", " public static ", " System . out ", " Math . toRadians ",
          " [ ] m ", " float [ ] "},
         R"(System.out.println("{0}\n" + {0}); // {1} java.util.Arrays.toString({0}))"},
        {"MATLAB",
         {" function [ ", " tand ( ", " eye ( 4 ) ;", " zeros ( 4 , 4 ) ;"},
         "format long; disp('{0}'); disp({0})"},
        {"Python",
         {" def ", " import numpy ", " np . ", " numpy . ", " import math ", " math . tan ", " glm . "},
         R"(print("{0}", {0}, sep="\n"))"},
        {"JavaScript",
         {" function ", " let ", " var ", " => ", " = > ", " Math . ", " mat4 . ", " THREE . ", " Float32Array "},
         R"(console.log("{0}", Array.from({0}.elements ?? {0}).join(", "));)"},
    };
}

// translated again

} // namespace

std::optional<std::string> adviceForOtherLanguage(const std::string& text) {
    std::string words = " ";
    std::string name = "m";
    const std::vector<cpp::Token> tokens = cpp::scan(text);
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].kind != cpp::TokenKind::Comment && tokens[i].kind != cpp::TokenKind::Text)
            words += tokens[i].text + " ";
        if (tokens[i].isWord() && i + 1 < tokens.size() && tokens[i + 1].is("=") && tokens[i].text.size() < 40 &&
            kindByName(tokens[i].text))
            name = tokens[i].text;
    }
    if (cpp::containsAny(words, {" # include ", " std :: ", " glm :: ", " Eigen :: ", " typedef ", " # define ",
                                 " :: function ", " -> m"}))
        return std::nullopt;
    for (const OtherLanguage& language : otherLanguages())
        for (const std::string_view mark : language.marks)
            // In C++, a word such as var or def may be a variable's name.
            if (const std::size_t at = words.find(mark);
                at != std::string::npos &&
                (std::count(mark.begin(), mark.end(), ' ') > 2 || !mark.ends_with(' ') ||
                 at + mark.size() == words.size() ||
                 std::string_view("=,;)*+-/[.").find(words[at + mark.size()]) == std::string_view::npos))
                return tr(
                    "This looks like {}, and viewlab reads only C and C++. Add this line to your "
                    "program, with the name of your matrix, and paste what it prints:\n{}",
                    language.name,
                    fmt::format(fmt::runtime(language.printing), name, trIn("a comment in code", "for an array:")));
    return std::nullopt;
}

} // namespace viewlab

#include "diagnose/review/other_languages.hpp"

#include "diagnose/review/code_patterns.hpp"
#include "diagnose/review/naming.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <array>

namespace viewlab {
namespace {

using Patterns = std::vector<std::string_view>;

/// Where a library's own printing does not show its order, the line says "columns:", which the reader believes. The
/// rows of a library for row vectors are our columns. A plain array may hold either, so it is printed as a flat list.
struct PrintLine {
    Patterns library;      ///< none, for a line that suits any matrix of the language
    std::string_view code; ///< with @ for the matrix's name, which may also begin a pattern
};

struct OtherLanguage {
    std::string_view name;
    Patterns marks; ///< that no other language has
    std::vector<PrintLine> lines;
    bool declaresLikeC = false;
};

struct UnreadLibrary {
    std::string_view name;
    std::string_view calls;
    std::string_view entry; ///< number i, column by column
};

// untranslated from here: it is code
std::vector<OtherLanguage> otherLanguages() {
    return {
        {"Rust",
         {"let mut $", "pub fn $", "println ! (",
          "^ use $ ::", "let $ = $ ::", "let $ : ... = $ ::", "fn $ ( & self|mut"},
         {{{"@ = ... to_homogeneous|to_matrix"}, R"(println!("@ columns: {:?}", @);)"},
          {{"@ = ... Isometry3"}, R"(println!("@ columns: {:?}", @.to_homogeneous());)"},
          {{"nalgebra*|Perspective3|Orthographic3", "na|glm ::", "Matrix4 :: new_*"},
           R"(println!("@ columns: {:?}", @);)"},
          {{"glam|bevy*|cgmath", "Mat4 :: IDENTITY|perspective_*|orthographic_*|look_at_*|look_to_*"},
           R"(println!("@ {:?}", @);)"},
          {{"[ [ f32|f64 ; 4 ] ; 4 ]"}, R"(println!("@ {:?}", @.concat());)"}}},
        {"C#",
         {"^ using System|UnityEngine|OpenTK|Microsoft .|;", "class $ : MonoBehaviour", "Mathf|MathF . $",
          "Debug . Log (", "Console . WriteLine (", "MathHelper . DegreesToRadians|ToRadians|PiOver*",
          "= Matrix4x4|Matrix4|Matrix . Create*|LookAt|Perspective|Ortho|TRS (", "Math . Tan|Sin|Cos ("},
         {{{"Matrix4x4 . Create*", "using System . Numerics", "Xna", "= Matrix . Create*"},
           R"(System.Console.WriteLine("@\n" + @);)"},
          {{"UnityEngine|MonoBehaviour", "Matrix4x4 . Perspective|Ortho|Frustum|LookAt|TRS|identity"},
           R"(Debug.Log("@\n" + @.ToString("F6"));)"},
          {{"OpenTK", "Matrix4 . Create*|LookAt"}, R"(System.Console.WriteLine("@ columns:\n" + @);)"}},
         true},
        {"Java",
         {"^ import java|javax|org|android|static ... ;", "System . out . print* ... ;", "Math . toRadians ... ;"},
         {{{"joml", "new Matrix4f ( ) . perspective|lookAt|ortho|frustum|translate|identity"},
           R"(System.out.println("@ columns: " + java.util.Arrays.toString(@.get(new float[16])));)"},
          {{"android . opengl", "= new float [ 16 ]"}, R"(System.out.println("@ " + java.util.Arrays.toString(@));)"}},
         true},
        {"Swift",
         {"^ import simd|Metal|MetalKit|SceneKit|GLKit|Foundation|UIKit", "func $ ( _ $ :", "func $ ( ... ) -> ... {",
          "let|var $ :|= simd_*|matrix_float4x4|matrix_identity_float4x4|Int32|CGFloat",
          "let|var $ : [ Float|GLfloat ]"},
         {{{"simd*|float4x4|matrix_*", "[ Float|GLfloat ]"}, R"(print("@", @))"}}},
        {"MATLAB",
         {"^ function [", "^ function $ = $ (", "^ $ = eye ( 4 ) ;", "^ $ = zeros ( 4 , 4 ) ;",
          "^ $ = [ and 0 0 ; and 0|1 ] ; and ^ $ = $|0*|1*|2*|3*|4*|5*|6*|7*|8*|9* ... ;",
          "^ $ = [ and , 0 ; 0 , and 0|1 ] ; and ^ $ = $|0*|1*|2*|3*|4*|5*|6*|7*|8*|9* ... ;"},
         {{{}, "format long; disp('@'); disp(@)"}}},
        {"Python",
         {"^ import numpy|pyrr|pygame|moderngl|glfw", "^ from $ ... import $|(",
          "^ def $ ( ... ) :", "^ def $ ( ... ) -> ... :", "np|numpy . array|eye|identity|zeros|radians|deg2rad|tan (",
          "math . radians (", "pyrr . $", "^ $ = glm . $ ("},
         {{{"pyrr|Matrix44|matrix44"}, R"(print("@ columns:", @.flatten().tolist()))"},
          {{"= glm . $ ("}, R"(print("@ columns:", @.to_list()))"},
          {{"np . $"}, R"(print("@", np.ravel(@).tolist()))"},
          {{"numpy . $"}, R"(print("@", numpy.ravel(@).tolist()))"}}},
        {"JavaScript",
         {"console . log (", "THREE|BABYLON . $", "new Float32Array", "const|let|var $ = mat4|glMatrix .",
          "const $ = new $", "const $ = ... Math . $", "^ function $ ( ... ) {", "^ import ... from \"*|'*",
          "gl . uniformMatrix4fv ("},
         {{{"BABYLON|\"@babylonjs*|'@babylonjs*"}, R"(console.log("@ columns:", Array.from(@.m).join(" "));)"},
          {{"THREE|\"three\"|'three'"}, R"(console.log("@ columns:", @.elements.join(" "));)"},
          {{"mat4 . $ ("}, R"(console.log("@ columns:", Array.from(@).join(" "));)"},
          {{}, R"(console.log("@", Array.from(@.elements ?? @).flat().join(" "));)"}}}};
}

constexpr std::array<UnreadLibrary, 5> unreadLibraries{
    {{"DirectXMath", "XMMatrix*", "((const float*)&@)[i]"},
     {"D3DX", "D3DXMatrix*", "@.m[i / 4][i % 4]"},
     {"cglm", "glm_perspective*|glm_ortho*|glm_frustum|glm_look*|glm_translate*|glm_rotate*|glm_scale*|glm_mat4_*",
      "@[i / 4][i % 4]"},
     {"linmath.h", "mat4x4_perspective|mat4x4_ortho|mat4x4_frustum|mat4x4_look_at|mat4x4_translate*|mat4x4_rotate*",
      "@[i / 4][i % 4]"},
     {"HandmadeMath", "HMM_Perspective*|HMM_Orthographic*|HMM_LookAt*|HMM_Translate|HMM_Rotate*|HMM_Scale",
      "@.Elements[i / 4][i % 4]"}}};
constexpr UnreadLibrary raylib{"raylib",
                               "MatrixPerspective|MatrixOrtho|MatrixFrustum|MatrixLookAt|MatrixTranslate|MatrixRotate*|"
                               "MatrixScale|GetCameraMatrix",
                               "MatrixToFloatV(@).v[i]"};
constexpr UnreadLibrary qt{"QMatrix4x4", "", "@.constData()[i]"};
constexpr std::string_view printingInC =
    R"(printf("@ columns:"); for (int i = 0; i < 16; ++i) printf(" %.7g", ENTRY); printf("\n");)";

bool isSurelyC(const CodePatterns& code) {
    return code.hasAny({"#include <|\"*", "#ifndef|#ifdef", "#define $ 0*|1*|2*|3*|4*|5*|6*|7*|8*|9*|(|auto|const",
                        "#pragma once", "^ typedef $ $", "^ template <", "using namespace $"});
}

/// What C and C++ do not have, but several languages do.
bool isSurelyNotC(const CodePatterns& code, bool declaresLikeC) {
    return code.hasAny({"^ public|private|protected static|final|class|void|float|override",
                        "float|double [ ] $ =|(|;|,|)", "^ var $ = new $"}) ||
           (!declaresLikeC && code.hasAny({"^ let|var|val|local $ =|:", "^ fn|func|fun|def|function $ ( ... ) {|:|->",
                                           "^ $ : = $", "Math . PI|tan|sin|cos"}));
}

// translated again

/// The last that is declared or given a value, and is named like a matrix.
std::string matrixNameIn(const CodePatterns& code) {
    const std::vector<cpp::Token>& tokens = code.tokens();
    std::string name = "m";
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const std::string& word = tokens[i].text;
        const bool isBound = i > 0 &&
                             (tokens[i - 1].is("let") || tokens[i - 1].is("mut") || tokens[i - 1].is("var") ||
                              tokens[i - 1].is("const")) &&
                             tokens[i + 1].is(":");
        const bool isSet =
            isBound || tokens[i + 1].is("=") || (i > 0 && tokens[i - 1].isWord() && tokens[i + 1].is(";"));
        const bool isTransposed = i + 2 < tokens.size() && lowerCase(tokens[i + 2].text).ends_with("transpose");
        if (tokens[i].isWord() && isSet && !isTransposed && word.size() < 40 && !lowerCase(word).ends_with("camera") &&
            kindByName(word))
            name = word;
    }
    return name;
}

std::string howToPrint(const std::string& name, std::string_view line) {
    if (line.empty())
        return tr("Let your program print the 16 numbers of your matrix on one line, with 6 digits or more, and paste "
                  "that line.");
    return tr("Add this line to your program, with the name of your matrix, and paste what it prints:\n{}",
              replaceAll(line, "@", name));
}

} // namespace

std::optional<std::string> adviceForOtherLanguage(const std::string& text) {
    constexpr std::size_t bytesThatTell = 64 << 10;
    const CodePatterns code(std::string_view(text).substr(0, bytesThatTell));
    if (isSurelyC(code))
        return std::nullopt;
    // A name in C++ may be anything, even np or Mathf. So what C++ itself has counts against the marks.
    const bool hasScopes = code.hasAny({"$ :: $", "this -> $"});
    const bool declaresLikeC = code.has("^ float|double|int|void|auto|GLfloat $ =|(|[|;|,"); // untranslated: C++
    std::vector<OtherLanguage> languages = otherLanguages();
    std::erase_if(languages, [&](const OtherLanguage& language) {
        const bool isPossible = language.name == "Rust" || (!hasScopes && (language.declaresLikeC || !declaresLikeC));
        return !isPossible || !code.hasAny(language.marks);
    });
    if (languages.empty() && (hasScopes || !isSurelyNotC(code, declaresLikeC)))
        return std::nullopt;
    if (languages.size() != 1)
        return sentences({tr("This is not C or C++, and viewlab reads only those."), howToPrint("", "")});
    const OtherLanguage& language = languages.front();
    const std::string name = matrixNameIn(code);
    const auto isInCode = [&](std::string_view pattern) {
        return code.has(pattern.starts_with('@') ? name + std::string(pattern.substr(1)) : std::string(pattern));
    };
    const auto line = std::find_if(language.lines.begin(), language.lines.end(), [&](const PrintLine& one) {
        return one.library.empty() || std::any_of(one.library.begin(), one.library.end(), isInCode);
    });
    const bool hasTypes = language.name == "JavaScript" && code.has(": number|mat4|Float32Array ,|)|=|;|{");
    return sentences(
        {tr("This looks like {}, and viewlab reads only C and C++.", hasTypes ? "TypeScript" : language.name),
         howToPrint(name, line == language.lines.end() ? "" : line->code)});
}

std::optional<std::string> adviceForUnreadLibrary(const std::string& text) {
    const CodePatterns code(text);
    const auto isCalled = [&](const UnreadLibrary& library) {
        const std::string call = std::string(library.calls) + " (";
        return code.has(call) && !code.has("$ " + call);
    };
    const UnreadLibrary* library = code.has("QMatrix4x4 $") ? &qt : nullptr;
    // Anyone may call a function MatrixLookAt.
    if (isCalled(raylib) && code.hasAny({R"("raylib.h"|"raymath.h"|raylib|raymath|Camera3D)", "Matrix $ = Matrix*"}))
        library = &raylib;
    for (const UnreadLibrary& one : unreadLibraries)
        library = isCalled(one) ? &one : library;
    if (!library)
        return std::nullopt;
    return sentences({tr("viewlab does not read {}.", library->name),
                      howToPrint(matrixNameIn(code), replaceAll(printingInC, "ENTRY", library->entry))});
}

} // namespace viewlab

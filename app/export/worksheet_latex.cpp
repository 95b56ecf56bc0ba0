#include "export/comment.hpp"
#include "export/latex_markup.hpp"
#include "export/latex_text.hpp"
#include "export/worksheet.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

// untranslated from here: LaTeX
constexpr std::string_view worksheetSetup = R"(\documentclass[11pt]{article}
\usepackage[margin=2.3cm]{geometry}
\usepackage[fleqn]{amsmath}
\newif\ifsolutions
\solutionstrue
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\setlength{\mathindent}{1em}
\setlength{\emergencystretch}{3em}
\relpenalty=10000
\binoppenalty=10000
\allowdisplaybreaks
\raggedbottom
\renewcommand{\labelenumi}{(\alph{enumi})}
)";

constexpr std::string_view problemCommand =
    R"(\newcommand{\problem}[3]{\subsection*{#1. #2\ifsolutions\hfill{\normalfont\footnotesize #3}\fi}}
)";

// CJKutf8 is for pdflatex. XeLaTeX and LuaLaTeX, which have \Umathcode, set Chinese with ctex.
constexpr std::string_view chineseSetup = R"(\ifdefined\Umathcode
  \usepackage[scheme=plain]{ctex}
\else
  \usepackage{CJKutf8}
  \AtBeginDocument{\begin{CJK}{UTF8}{gbsn}}
  \AtEndDocument{\clearpage\end{CJK}}
\fi
)";
// translated again

std::string worksheetPreamble(bool hasChinese) {
    std::string text = commentOf("% ", tr("Made by viewlab exercises. For the students' copy, change {} to {}.",
                                          "\\solutionstrue", "\\solutionsfalse"));
    if (hasChinese)
        text += commentOf("% ", tr("For Chinese, pdflatex needs the package CJKutf8 and the font gbsn. XeLaTeX and "
                                   "LuaLaTeX need the package ctex.")) +
                commentOf("% ", tr("Debian has the first two in {}, and ctex in {}.",
                                   listWithAnd({"latex-cjk-chinese", "latex-cjk-chinese-arphic-gbsn00lp"}),
                                   "texlive-lang-chinese"));
    text += worksheetSetup;
    text += commentOf("% ", tr("A problem's seed leads to its solution, so the students' copy leaves it out."));
    return text.append(problemCommand).append(hasChinese ? chineseSetup : "");
}

std::string worksheetProse(std::string_view markup) {
    return proseWithLatex(markup, {latexText, "\\textbf{", "}"});
}

std::string problemAsLatex(const Exercise& exercise, const std::string& heading) {
    std::string text = fmt::format(
        "\n\\begin{{minipage}}{{\\linewidth}}\\setlength{{\\parskip}}{{0.5em}}\n{}{}\n\n"
        "{{\\small\\textbf{{{}}} {}\\par}}\n"
        "\\begin{{enumerate}}\\setlength{{\\itemsep}}{{0pt}}\\setlength{{\\parskip}}{{2pt}}\n",
        heading, worksheetProse(exercise.situation), latexText(tr("Convention.")), worksheetProse(exercise.rules));
    for (const ExercisePart& part : exercise.parts)
        text += "\\item " + worksheetProse(questionWithOptions(part)) + "\n";
    return text + "\\end{enumerate}\n\\end{minipage}\\par\\bigskip\n";
}

/// Equations with no words between them share one display.
std::string solutionAsLatex(const std::vector<SolutionLine>& lines) {
    std::string text;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const SolutionLine& line = lines[i];
        if (!line.words.empty())
            text += worksheetProse(line.words) + "\n";
        if (line.equation.empty())
            continue;
        const bool continues = i + 1 < lines.size() && lines[i + 1].words.empty();
        text += (line.words.empty() ? "" : "\\begin{gather*}\n") + equationAsLatex(line.equation) +
                (continues ? " \\\\\n" : "\n\\end{gather*}\n");
    }
    return text;
}

} // namespace

std::string worksheetAsLatex(const std::vector<Exercise>& exercises) {
    const auto section = [](const std::string& title) { return "\\section*{" + latexText(title) + "}\n"; };
    std::string problems =
        section(tr("The viewing pipeline: problems")) + latexText(tr(howToAnswer)) + "\\par\\bigskip\n";
    std::string solutions = "\n\\ifsolutions\n\\clearpage\n" + section(tr("The viewing pipeline: solutions"));
    int number = 0;
    for (const Exercise& exercise : exercises) {
        const std::string heading =
            fmt::format("\\problem{{{}}}{{{}}}{{{}}}\n", ++number, latexText(titleOf(exercise.id.kind)),
                        latexText(nameOfExercise(exercise.id)));
        problems += problemAsLatex(exercise, heading);
        solutions += "\n" + heading + "\\begin{enumerate}\n";
        for (const ExercisePart& part : exercise.parts)
            solutions += "\\item " + solutionAsLatex(part.solution);
        solutions += "\\end{enumerate}\n";
    }
    return worksheetPreamble(needsChinesePackage(problems + solutions)) + "\\begin{document}\n" + problems + solutions +
           "\\fi\n\\end{document}\n";
}

} // namespace viewlab

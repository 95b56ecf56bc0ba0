#include "export/latex_markup.hpp"
#include "export/latex_text.hpp"
#include "export/worksheet.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

constexpr std::string_view worksheetPreamble =
    R"(% Made by viewlab exercises. For the students' copy, change \solutionstrue to \solutionsfalse.
\documentclass[11pt]{article}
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
% A problem's seed leads to its solution, so the students' copy leaves it out.
\newcommand{\problem}[3]{\subsection*{#1. #2\ifsolutions\hfill{\normalfont\footnotesize #3}\fi}}
\begin{document}
)";

std::string worksheetProse(std::string_view markup) {
    return proseWithLatex(markup, {latexText, "\\textbf{", "}"});
}

std::string problemAsLatex(const Exercise& exercise, const std::string& heading) {
    std::string text =
        fmt::format("\n\\begin{{minipage}}{{\\linewidth}}\\setlength{{\\parskip}}{{0.5em}}\n{}{}\n\n"
                    "{{\\small\\textbf{{Convention.}} {}\\par}}\n"
                    "\\begin{{enumerate}}\\setlength{{\\itemsep}}{{0pt}}\\setlength{{\\parskip}}{{2pt}}\n",
                    heading, worksheetProse(exercise.situation), worksheetProse(exercise.rules));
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
    std::string problems = fmt::format("\\section*{{The viewing pipeline: problems}}\n{}\\par\\bigskip\n", howToAnswer);
    std::string solutions = "\n\\ifsolutions\n\\clearpage\n\\section*{The viewing pipeline: solutions}\n";
    int number = 0;
    for (const Exercise& exercise : exercises) {
        const std::string heading = fmt::format("\\problem{{{}}}{{{}}}{{{}}}\n", ++number, titleOf(exercise.id.kind),
                                                nameOfExercise(exercise.id));
        problems += problemAsLatex(exercise, heading);
        solutions += "\n" + heading + "\\begin{enumerate}\n";
        for (const ExercisePart& part : exercise.parts)
            solutions += "\\item " + solutionAsLatex(part.solution);
        solutions += "\\end{enumerate}\n";
    }
    return std::string(worksheetPreamble) + problems + solutions + "\\fi\n\\end{document}\n";
}

} // namespace viewlab

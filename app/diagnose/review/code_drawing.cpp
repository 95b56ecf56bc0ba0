// Faults on the way from a matrix to the picture: in the use of OpenGL's own matrices, and in where a point lands.

#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/small_edits.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <utility>

namespace viewlab {
namespace {

bool mentionsAny(const cpp::Program& program, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(), [&](std::string_view word) { return program.mentions(word); });
}

/// Without a projection, OpenGL keeps z from -1 to 1.
bool isClippedForLackOfProjection(const cpp::Draw& draw) {
    return !draw.hasProjection && draw.projection && draw.modelview &&
           std::abs((*draw.projection * *draw.modelview)[3].z) > 1 &&
           (draw.lookAtLine == 0 || std::abs(draw.targetDepth) > 1);
}

/// Whether a callback other than the one that draws may start the matrix afresh between two frames.
bool mayBeLoadedBetweenFrames(const cpp::Program& program) {
    std::set<std::string> reached;
    std::vector<std::string> waiting;
    const auto reach = [&](const cpp::Expression& part) {
        if (reached.insert(part.name.word).second)
            waiting.push_back(part.name.word);
    };
    std::set<std::string> drawing;
    for (const auto& function : program.functions)
        cpp::visitExpressionsIn(function->body, [&](const cpp::Expression& call) {
            const std::string word = call.form == cpp::Form::Call ? call.parts[0].name.word : "";
            if (word == "glutDisplayFunc")
                cpp::visitExpression(call, [&](const cpp::Expression& part) { drawing.insert(part.name.word); });
            else if (word.starts_with("glut") && word.ends_with("Func") && word != "glutReshapeFunc")
                cpp::visitExpression(call, reach);
        });
    while (!waiting.empty()) {
        const std::string name = std::move(waiting.back());
        waiting.pop_back();
        for (const auto& function : program.functions)
            if (function->name == name && !drawing.contains(name))
                cpp::visitExpressionsIn(function->body, reach);
    }
    return reached.contains("glLoadIdentity") || reached.contains("glPopMatrix");
}

} // namespace

void CodeReviewer::findMisusesOfOpenGl() {
    for (const cpp::Misuse& misuse : run_.drawing.misuses) {
        const std::string where = program_.files.leadingLineName(misuse.line);
        switch (misuse.kind) {
        case cpp::MisuseKind::BetweenBeginAndEnd:
            review_.warnings.push_back(escapeMarkup(
                tr("{}: OpenGL ignores {} between glBegin and glEnd. Call it before glBegin.", where, misuse.call)));
            break;
        case cpp::MisuseKind::RefusedVolume:
            if (!misuse.isInTrial || traits_.isExcerpt)
                review_.notes.push_back(escapeMarkup(tr(
                    "{}: OpenGL ignores {} with these arguments, so its matrix stays as it was.", where, misuse.call)));
            break;
        case cpp::MisuseKind::PilesUp:
            if (run_.drawing.isComplete && mentionsAny(program_, {"glutPostRedisplay", "glutIdleFunc"}) &&
                !mayBeLoadedBetweenFrames(program_))
                review_.problems.push_back(
                    {"matrix-accumulates", Frequency::Common,
                     tr("{} multiplies the matrix that the frame before has left, so the camera is applied once more "
                        "in each frame.",
                        misuse.call),
                     tr("The first frame is right, and then the scene flies away."),
                     tr("Call glLoadIdentity before it."), misuse.line});
            break;
        case cpp::MisuseKind::WindowDepth: {
            const std::string what =
                tr("{} is given the depth {}, but a window's depth runs from 0 at the near plane to 1 at the far one.",
                   misuse.call, formatShort(misuse.number));
            const std::string fix = tr("Write 0.0 for the near plane, and 1.0 for the far one.");
            // The point is still on the pixel's ray, which may be all that a whole program needs.
            if (traits_.isExcerpt && program_.functions.empty())
                review_.problems.push_back({"window-depth", Frequency::Occasional, what,
                                            tr("The point that comes back is not between near and far."), fix,
                                            misuse.line});
            else
                review_.warnings.push_back(
                    sentences({trIn("a line, and what is amiss there", "{}: {}", escapeMarkup(where), what), fix}));
            break;
        }
        }
    }
}

void CodeReviewer::findMissingProjection() {
    std::vector<cpp::Draw> draws = run_.drawing.draws;
    const bool isProgramsOwn = !draws.empty() && !draws[0].isInTrial;
    std::erase_if(draws, [&](const cpp::Draw& draw) { return draw.isInTrial == isProgramsOwn; });
    if (draws.empty() || !std::all_of(draws.begin(), draws.end(), isClippedForLackOfProjection) ||
        program_.mentions("glUseProgram"))
        return;
    const cpp::Draw& draw = draws[0];
    const bool isSure = isProgramsOwn && run_.drawing.isComplete && run_.drawing.builder.empty() &&
                        std::any_of(program_.functions.begin(), program_.functions.end(),
                                    [](const auto& function) { return function->name == "main"; });
    if (draw.wipedAt > 0 && (isSure || (traits_.isExcerpt && run_.drawing.isComplete)))
        return review_.problems.push_back(
            {"projection-wiped", Frequency::Common,
             escapeMarkup(
                 tr("The matrix mode is still GL_PROJECTION here, so glLoadIdentity throws the projection away.")),
             tr("Little or nothing is drawn."),
             escapeMarkup(tr("Call glMatrixMode(GL_MODELVIEW) after the projection is made.")), draw.wipedAt});
    if (draw.lookAtLine == 0 ||
        mentionsAny(program_, {"gluPerspective", "glFrustum", "glOrtho", "gluOrtho2D", "glLoadMatrix", "glMultMatrix"}))
        return;
    const std::string away = formatShort(std::abs(draw.targetDepth));
    const std::string fix = escapeMarkup(tr("Set one with glMatrixMode(GL_PROJECTION) and gluPerspective."));
    if (isSure)
        review_.problems.push_back(
            {"beyond-far", Frequency::Common,
             tr("No projection is ever set, so OpenGL keeps only what is within 1 of the eye. What gluLookAt looks at "
                "is {} away, and is clipped.",
                away),
             tr("Little or nothing is drawn."), fix, draw.lookAtLine});
    else if (traits_.isExcerpt)
        review_.warnings.push_back(sentences(
            {tr("The paste sets no projection. If the rest of the program sets none either, OpenGL keeps only what is "
                "within 1 of the eye, and clips what gluLookAt looks at, which is {} away.",
                away),
             fix}));
}

/// Code may well project a point to ask whether it is seen, so this is no fault.
void CodeReviewer::warnOfPointsBehindEye() {
    const auto isPerspective = [&](const std::string& name) {
        return std::any_of(review_.matrices.begin(), review_.matrices.end(), [&](const ReviewedMatrix& one) {
            return one.name == name && one.which == MatrixKind::Projection && one.matrix && !one.isWrong() &&
                   !one.guess && (*one.matrix)[2][3] * one.viewing.convention().forwardZ > 0;
        });
    };
    const auto check = [&](const cpp::Declarator& variable) {
        const cpp::Expression* left = &variable.values[0];
        while (left->form == cpp::Form::Binary && left->op == cpp::Operator::Multiply)
            left = &left->parts[0];
        if (left == &variable.values[0] || left->form != cpp::Form::Name || !isPerspective(left->name.word))
            return;
        const cpp::Expression& point = variable.values[0].parts[1];
        const auto isIt = [&](const cpp::Argument& value) {
            return value.name == variable.name && value.line == variable.span.line && value.numbers.size() == 4;
        };
        if (const auto clip = std::find_if(run_.values.begin(), run_.values.end(), isIt);
            clip != run_.values.end() && clip->numbers[3] < 0)
            review_.warnings.push_back(tr("{}: *{} is behind the eye*. Its clip $w$ is {}, so it is clipped.",
                                          escapeMarkup(program_.files.leadingLineName(variable.span.line)),
                                          escapeMarkup(program_.textOf(point.span)), formatShort(clip->numbers[3])));
    };
    visitProgram(std::as_const(program_), [&](const cpp::Statement& statement) {
        for (const cpp::Declarator& variable : statement.variables)
            if (variable.values.size() == 1)
                check(variable);
    });
}

void CodeReviewer::findFaultsInDrawing() {
    findFaultsOfShaders();
    findMisusesOfOpenGl();
    findMissingProjection();
    if (traits_.isExcerpt)
        warnOfPointsBehindEye();
}

} // namespace viewlab

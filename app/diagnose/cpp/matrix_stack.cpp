// OpenGL's stacks of matrices, and what is drawn with them.

#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

#include <utility>

namespace viewlab::cpp {
namespace {

constexpr std::size_t modelviewMode = 0;
constexpr std::size_t projectionMode = 1;
constexpr std::size_t otherMode = 2;
constexpr std::array<std::size_t, 3> sureDepths{32, 4, 4}; // drivers differ on whether a deeper push is refused
constexpr std::size_t mostListed = 8;
constexpr std::size_t mostChangesKept = 16;
constexpr std::size_t mostDraws = 200;

void spoil(Evaluator& evaluator, StackLevel& level, const Number& cause) {
    for (Number& number : level.matrix.numbers)
        number = evaluator.memory.ledger.joined(number, cause);
    level.changes.clear();
    level.projection.reset();
    level.cameras.clear();
}

void loseDepth(Evaluator& evaluator, MatrixStack& stack, const Number& cause) {
    evaluator.memory.spend(static_cast<long>(stack.levels.size()));
    for (StackLevel& level : stack.levels) {
        spoil(evaluator, level, cause);
        level.branch = 0;
    }
    stack.isDepthKnown = false;
}

/// A mode or a push counts only inside the uncertain branch that made it. Elsewhere it may not have happened.
FixedFunction& currentState(Evaluator& evaluator) {
    FixedFunction& state = evaluator.openGl.fixedFunction;
    const int branch = evaluator.memory.uncertainBranch.below;
    if (state.modeBranch.below > 0 && state.modeBranch.below != branch) {
        if (state.mode != state.modeOutsideBranch)
            state.modeCause = state.modeBranch.cause;
        state.modeBranch = {};
    }
    for (MatrixStack& stack : state.stacks)
        if (stack.levels.empty())
            stack.levels.push_back({identityOfOpenGl()});
        else if (stack.levels.back().branch > branch)
            loseDepth(evaluator, stack,
                      evaluator.memory.ledger.unknown(phrase("Whether a matrix was pushed here is not known.")));
    return state;
}

void setMode(Evaluator& evaluator, const Number& constant) {
    FixedFunction& state = currentState(evaluator);
    const UncertainBranch& branch = evaluator.memory.uncertainBranch;
    if (branch.below > 0 && state.modeBranch.below == 0) {
        state.modeBranch = branch;
        state.modeOutsideBranch = state.modeCause.isKnown() ? state.mode : state.stacks.size();
    }
    state.modeCause = constant.isKnown() ? Number() : constant;
    state.mode = constant.value == openGlConstant("GL_MODELVIEW")    ? modelviewMode
                 : constant.value == openGlConstant("GL_PROJECTION") ? projectionMode
                                                                     : otherMode;
    state.isModeUsedUp = false;
}

void push(Evaluator& evaluator, MatrixStack& stack, std::size_t mode) {
    evaluator.memory.spend(4);
    if (stack.levels.size() == sureDepths.at(mode))
        return loseDepth(evaluator, stack,
                         evaluator.memory.ledger.unknown(phrase("More matrices are pushed than OpenGL may hold.")));
    std::vector<StackChange> changes = std::exchange(stack.levels.back().changes, {});
    StackLevel copy = stack.levels.back();
    stack.levels.back().changes = std::move(changes);
    copy.branch = evaluator.memory.uncertainBranch.below;
    stack.levels.push_back(std::move(copy));
}

void pop(Evaluator& evaluator, MatrixStack& stack) {
    const UncertainBranch& branch = evaluator.memory.uncertainBranch;
    if (stack.levels.back().branch != branch.below)
        loseDepth(evaluator, stack, branch.cause);
    if (stack.levels.size() > 1)
        stack.levels.pop_back();
    else if (!stack.isDepthKnown || !evaluator.isInMain()) // else OpenGL ignores it
        throw Stuck{tr("It pops a matrix that was not pushed in the paste.")};
}

/// Keeps track of the cameras in a matrix, before the call changes it.
void noteCamera(Evaluator& evaluator, const LibraryCall& call, StackLevel& level, const Entries& after) {
    const int frame = evaluator.openGl.fixedFunction.frame;
    const Span& site = call.expression.span;
    const auto isEarlier = [&](const CameraCall& other) { return other.site == site && other.frame == frame - 1; };
    const auto matrix = knownMatrix(after);
    const auto before = knownMatrix(level.matrix);
    // Once more, a flat volume of -1 to 1 changes no x and no y.
    const auto inPicture = [](const Mat4& one) { return Vec2(one * Vec4(1, 2, 3, 1)); };
    if (frame > 1 && matrix && before && std::any_of(level.cameras.begin(), level.cameras.end(), isEarlier) &&
        (isProjectionCall(call.name.word) ? inPicture(*matrix) != inPicture(*before) : matrix != before))
        evaluator.noteMisuse({MisuseKind::PilesUp, site.line, call.name.word});
    if (level.cameras.size() < mostChangesKept)
        level.cameras.push_back({site, frame});
    if (isProjectionCall(call.name.word)) {
        level.projection = after;
        level.wipedAt = 0;
        evaluator.openGl.fixedFunction.isModeUsedUp = true;
    } else if (matrix) {
        const auto at = [&](std::size_t index) { return evaluator.numberOf(call.arguments[index]).value; };
        level.lookAtLine = site.line;
        level.targetDepth = (*matrix * Vec4(at(3), at(4), at(5), 1)).z;
    }
}

void changeTop(Evaluator& evaluator, const LibraryCall& call, StackChange change) {
    Memory& memory = evaluator.memory;
    FixedFunction& state = evaluator.openGl.fixedFunction;
    StackLevel& level = state.stacks.at(state.mode).levels.back();
    const std::string& word = call.name.word;
    const Entries next = memory.load(memory.valueOf(change.appliedTo(level.matrix))); // which stamps it with the line
    level.line = level.line == 0 ? memory.ledger.line : level.line;
    if (level.branch != memory.uncertainBranch.below) {
        if (const auto known = knownMatrix(next); !known || known != knownMatrix(level.matrix))
            spoil(evaluator, level, memory.uncertainBranch.cause);
        return;
    }
    if (word.starts_with("glLoad")) {
        const bool wipes = level.projection && state.isModeUsedUp && word == "glLoadIdentity";
        level = {.line = memory.ledger.line,
                 .loadedInFrame = state.frame,
                 .branch = level.branch,
                 .wipedAt = wipes ? memory.ledger.line : 0};
    } else if (word == "gluLookAt" || isProjectionCall(word)) {
        noteCamera(evaluator, call, level, next);
    }
    if (change.isHandMade && state.mode == projectionMode && !level.projection) {
        level.projection = next;
        level.wipedAt = 0;
    }
    level.matrix = next;
    change.time = memory.top();
    if (level.changes.size() <= mostChangesKept)
        level.changes.push_back(std::move(change));
}

void changeStack(Evaluator& evaluator, const LibraryCall& call) {
    const std::string& word = call.name.word;
    if (call.is("glMatrixMode", 1))
        return setMode(evaluator, evaluator.numberOf(call.arguments[0]));
    FixedFunction& state = currentState(evaluator);
    const bool changesDepth = isAmong(word, {"glPushMatrix", "glPopMatrix"});
    auto change = changesDepth ? std::nullopt : changeMadeBy(evaluator, call);
    if (!state.modeCause.isKnown())
        invalidateFixedFunction(evaluator, state.modeCause, word);
    else if (word == "glPushMatrix")
        push(evaluator, state.stacks.at(state.mode), state.mode);
    else if (word == "glPopMatrix")
        pop(evaluator, state.stacks.at(state.mode));
    else if (change)
        changeTop(evaluator, call, std::move(*change));
}

/// Of a display list, only this is kept: whether it leaves the matrices as it finds them.
void recordInList(FixedFunction& state, int& depth, std::string_view word) {
    depth += (word == "glPushMatrix") - (word == "glPopMatrix");
    state.listsChangeStack |= word == "glMatrixMode" || depth < (word == "glPopMatrix" ? 0 : 1);
}

/// Follows the calls that make no matrix but bear on the stack. The caller still has to skip them.
void followOtherCall(Evaluator& evaluator, const LibraryCall& call) {
    FixedFunction& state = evaluator.openGl.fixedFunction;
    const std::string& word = call.name.word;
    const auto lose = [&](std::string_view like) {
        invalidateFixedFunction(evaluator,
                                evaluator.memory.ledger.unknown({phrase("viewlab does not evaluate {}."), word}), like);
    };
    if (call.is("glNewList", 2)) {
        state.depthInList = 0;
        state.hasLists = true;
        state.isListRunToo = call.expression.parts[2].name.word == "GL_COMPILE_AND_EXECUTE";
    } else if (word == "glEndList") {
        state.listsChangeStack |= std::exchange(state.depthInList, std::nullopt).value_or(0) != 0;
    } else if (state.depthInList && !state.isListRunToo) {
        return;
    } else if (isAmong(word, {"glBegin", "glEnd"})) {
        state.isBetweenBeginAndEnd = word == "glBegin";
    } else if (word == "glPushAttrib" && state.savedModes.size() < sureDepths[0]) {
        state.savedModes.push_back(state.mode);
    } else if (word == "glPopAttrib") {
        if (state.savedModes.empty() || state.savedModes.back() != state.mode)
            state.modeCause = evaluator.memory.ledger.unknown({phrase("viewlab does not evaluate {}."), word});
        state.savedModes.resize(std::max<std::size_t>(state.savedModes.size(), 1) - 1);
    } else if (word.starts_with("glCallList") && (state.listsChangeStack || !state.hasLists)) {
        lose(state.listsChangeStack ? "glMatrixMode" : "");
    } else if (startsWithAny(word, {"glutStrokeCharacter", "glutStrokeString", "gluPickMatrix"})) {
        lose("");
    }
}

void list(Evaluator& evaluator, std::size_t mode) {
    MatrixStack& stack = evaluator.openGl.fixedFunction.stacks.at(mode);
    const StackLevel& level = stack.levels.back();
    // A view in the projection's stack, or a projection in the other, draws rightly. Each is judged as its own call.
    const Entries matrix = mode == projectionMode ? level.projection.value_or(level.matrix) : level.matrix;
    const auto known = knownMatrix(matrix);
    const bool isMixed = mode == projectionMode ? known && !level.projection
                                                : level.projection && known != knownMatrix(*level.projection);
    const int line = evaluator.memory.ledger.line;
    const auto isListed = [&](const std::pair<int, Entries>& other) {
        return other.first == line || knownMatrix(other.second) == known;
    };
    if (level.line == 0 || isMixed || stack.listed.size() == mostListed ||
        std::any_of(stack.listed.begin(), stack.listed.end(), isListed))
        return;
    if (known && evaluator.openGl.fixedFunction.hasMetUnreadCode)
        evaluator.assume({}, phrase("Functions that are not in the paste are taken to leave OpenGL's matrices alone."));
    if (known && level.loadedInFrame < 0 && !evaluator.program.mentions("glutMainLoop"))
        evaluator.assume({}, phrase("OpenGL's matrix is taken to start as the identity."));
    const Value value = evaluator.memory.allocate(evaluator.memory.types.matrix(matrix.family, matrix.kind, 4, 4));
    for (int i = 0; i < 16; ++i)
        evaluator.memory.cell(value.address + i) = matrix.numbers.at(i);
    const SourceMap& files = evaluator.program.files;
    const SourceLine where = files.at(line);
    if (mode == projectionMode || (stack.listed.empty() && stack.levels.size() == 1))
        evaluator.noteMatrix(mode == projectionMode ? "GL_PROJECTION" : "GL_MODELVIEW", level.line, value);
    else
        evaluator.noteMatrix(files.files().size() > 1 ? fmt::format("GL_MODELVIEW at {}:{}", where.file, where.line)
                                                      : fmt::format("{}{}", drawnWithPrefix, where.line),
                             line, value);
    stack.listed.emplace_back(line, matrix);
}

bool readStack(Evaluator& evaluator, const LibraryCall& call) {
    const std::string& asked = call.expression.parts[1].name.word;
    const Value start = evaluator.decayed(call.arguments[1]);
    const StackLevel level = currentState(evaluator)
                                 .stacks.at(asked == "GL_PROJECTION_MATRIX" ? projectionMode : modelviewMode)
                                 .levels.back();
    if (!isAmong(asked, {"GL_MODELVIEW_MATRIX", "GL_PROJECTION_MATRIX"}) || !start.is(TypeKind::Pointer) ||
        level.line == 0)
        return false;
    for (int i = 0; i < 16; ++i)
        evaluator.assign(evaluator.memory.element(start, i), evaluator.memory.valueOf(level.matrix.numbers.at(i)));
    return true;
}

} // namespace

bool changesFixedFunction(std::string_view word) {
    return isProjectionCall(word) ||
           startsWithAny(word, {"glMatrixMode", "glLoadIdentity", "glPushMatrix", "glPopMatrix", "glTranslate",
                                "glRotate", "glScale", "glLoadMatrix", "glLoadTransposeMatrix", "glMultMatrix",
                                "glMultTransposeMatrix", "gluLookAt"});
}

void invalidateFixedFunction(Evaluator& evaluator, const Number& cause, std::string_view word) {
    FixedFunction& state = currentState(evaluator);
    evaluator.drawing().isComplete &= evaluator.isInTrial();
    if (word == "glMatrixMode")
        state.modeCause = cause;
    for (std::size_t mode = 0; mode < state.stacks.size(); ++mode) {
        MatrixStack& stack = state.stacks.at(mode);
        if (mode != state.mode && state.modeCause.isKnown())
            continue;
        if (isAmong(word, {"glPushMatrix", "glPopMatrix", "glMatrixMode"}))
            loseDepth(evaluator, stack, cause);
        else
            spoil(evaluator, stack.levels.back(), cause);
    }
}

void noteDraw(Evaluator& evaluator) {
    FixedFunction& state = currentState(evaluator);
    if ((state.depthInList && !state.isListRunToo) || state.frame > 1)
        return;
    state.lastDrawTime = evaluator.memory.top();
    list(evaluator, projectionMode);
    list(evaluator, modelviewMode);
    const StackLevel& projection = state.stacks[projectionMode].levels.back();
    const StackLevel& modelview = state.stacks[modelviewMode].levels.back();
    const StackLevel& view = modelview.lookAtLine > 0 ? modelview : projection;
    if (std::vector<Draw>& draws = evaluator.drawing().draws; draws.size() < mostDraws)
        draws.push_back({evaluator.memory.ledger.line, knownMatrix(projection.matrix), knownMatrix(modelview.matrix),
                         projection.projection || modelview.projection, projection.wipedAt, view.lookAtLine,
                         view.targetDepth, evaluator.isInTrial()});
}

void noteFixedFunction(Evaluator& evaluator) {
    FixedFunction& state = currentState(evaluator);
    for (const std::size_t mode : {modelviewMode, projectionMode})
        if (MatrixStack& stack = state.stacks.at(mode); state.lastDrawTime == 0 || (stack.listed.empty() && mode > 0)) {
            stack.levels.erase(stack.levels.begin(), stack.levels.end() - 1);
            list(evaluator, mode);
        }
}

bool mayPileUp(Evaluator& evaluator) {
    const FixedFunction& state = currentState(evaluator);
    const auto holdsOldMatrix = [&](const MatrixStack& stack) {
        const StackLevel& level = stack.levels.back();
        return level.loadedInFrame < state.frame &&
               std::any_of(level.cameras.begin(), level.cameras.end(),
                           [&](const CameraCall& call) { return call.frame == state.frame; });
    };
    return evaluator.drawing().isComplete && std::any_of(state.stacks.begin(), state.stacks.end(), holdsOldMatrix);
}

std::optional<Value> netChangeSince(Evaluator& evaluator, int time) {
    const FixedFunction& state = evaluator.openGl.fixedFunction;
    const std::vector<StackLevel>& levels = state.stacks.at(state.mode).levels;
    if (levels.empty() || levels.back().changes.size() > mostChangesKept || !levels.back().cameras.empty())
        return std::nullopt;
    const std::vector<StackChange>& changes = levels.back().changes;
    const auto first =
        std::find_if(changes.begin(), changes.end(), [&](const StackChange& change) { return change.time > time; });
    if (changes.end() - first < 2 || state.lastDrawTime > time ||
        std::none_of(first, changes.end(), [](const StackChange& change) { return change.isHandMade; }))
        return std::nullopt;
    Entries net = identityOfOpenGl();
    for (auto change = first; change != changes.end(); ++change)
        net = change->appliedTo(net);
    return evaluator.memory.valueOf(net);
}

bool callMatrixStack(Evaluator& evaluator, const LibraryCall& call) {
    FixedFunction& state = evaluator.openGl.fixedFunction;
    const std::string& word = call.name.word;
    if (call.is("glGetFloatv", 2) || call.is("glGetDoublev", 2))
        return readStack(evaluator, call);
    if (!changesFixedFunction(word)) {
        followOtherCall(evaluator, call);
        return false;
    }
    if (state.depthInList)
        recordInList(state, *state.depthInList, word);
    if (state.isBetweenBeginAndEnd)
        evaluator.noteMisuse({MisuseKind::BetweenBeginAndEnd, call.expression.span.line, word});
    else if (!state.depthInList || state.isListRunToo)
        changeStack(evaluator, call);
    return true;
}

} // namespace viewlab::cpp

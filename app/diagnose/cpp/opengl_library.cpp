// OpenGL's draws, programs and uniforms, and what it means for them when some code is not run.

#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/parser.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab::cpp {
namespace {

constexpr std::size_t mostUploads = 400;
constexpr std::ptrdiff_t mostUploadsAtOnePlace = 12;
constexpr std::size_t mostMisuses = 20;

bool draws(std::string_view word) {
    return word == "glBegin" || (startsWithAny(word, {"glDraw", "glMultiDraw", "glutSolid", "glutWire", "gluSphere",
                                                      "gluCylinder", "gluDisk", "glRect", "glCallList"}) &&
                                 !startsWithAny(word, {"glDrawBuffer", "glDrawPixels"}));
}

/// By its name, a function that is not in the paste leaves OpenGL's matrices and its current program alone.
bool isHarmless(std::string_view word) {
    return word.empty() || isMathematics(word) || numberKindNamed(word) ||
           startsWithAny(word, {"gl", "GL", "SDL_", "stbi_", "str", "mem", "operator", "~", "&"}) ||
           isAmong(word, {"rand",   "srand", "time",  "printf",  "fprintf", "sprintf",  "snprintf",  "fopen",
                          "fclose", "fread", "exit",  "malloc",  "free",    "c_str",    "size",      "length",
                          "empty",  "open",  "close", "is_open", "rdbuf",   "ifstream", "exceptions"});
}

/// Only in a few lines that cannot be a whole program is a missing helper taken to do just what it says.
bool onlyBuildsAProgram(const Program& program, const Expression& callee) {
    return callee.form == Form::Name && !program.mentions("#include \"") && !program.mentions("hader.h") &&
           startsWithAny(lowerCase(callee.name.word), {"build", "compile", "link"});
}

void uploadUniform(Evaluator& evaluator, const Value& location, const Value& flag, const Value& matrix) {
    const std::map<int, std::string>& names = evaluator.openGl.uniformNames;
    const auto named = names.find(evaluator.dependenceOn(location).unknownReason);
    const Number transposes = evaluator.numberOf(flag);
    // A wrapper may keep its locations in a map, where the name is lost. It is still the wrapper's parameter.
    const auto parameter = evaluator.textParameter();
    const OpenGlState& state = evaluator.openGl;
    const bool isRunJustOnce =
        evaluator.isInMain() && evaluator.isCertain() && state.loops == 0 && state.fixedFunction.frame == 0;
    evaluator.noteUpload(matrix,
                         {.matrix = {named != names.end() ? named->second : parameter.value_or("")},
                          .line = parameter ? evaluator.memory.callersCellsAndLine.second : 0,
                          .transposes = transposes.isKnown() && transposes.value != 0,
                          .isFlagKnown = transposes.isKnown(),
                          .hasNoProgram = !state.mayUseProgram && isRunJustOnce && evaluator.drawing().isComplete});
}

void checkWindowDepth(Evaluator& evaluator, const LibraryCall& call) {
    const bool isGlus = call.is("gluUnProject", 9);
    if (!isGlus && !(call.name.word.starts_with("unProject") && call.arguments.size() == 4 &&
                     call.arguments[0].is(TypeKind::Matrix) && call.arguments[0].type->size == 3))
        return;
    const Number depth = evaluator.numberOf(isGlus ? call.arguments[2] : call.arguments[0].entry(2, 0));
    // In a trial, a variable may hold a number of our own.
    const Expression& given = call.expression.parts[isGlus ? 3 : 1];
    const Expression& written = isGlus || given.parts.empty() ? given : given.parts.back();
    const bool isWrittenOut = (written.form == Form::Prefix ? written.parts[0] : written).form == Form::Literal;
    if (depth.isKnown() && (depth.value < 0 || depth.value > 1) && (!evaluator.isInTrial() || isWrittenOut))
        evaluator.noteMisuse({MisuseKind::WindowDepth, call.expression.span.line, call.name.word, depth.value});
}

} // namespace

std::optional<std::string> Evaluator::textParameter() {
    std::optional<std::string> only;
    const Function* function = frame().function;
    for (std::size_t i = 0; function && i < function->parameters.size(); ++i)
        if (auto words = wordsOf(locals_.at(frame().firstVariable + i).value)) {
            if (only)
                return std::nullopt;
            only = std::move(words);
        }
    return only;
}

void Evaluator::noteUpload(const Value& pointer, Upload upload) {
    const Value held = settled(pointer);
    upload.flagLine = memory.ledger.line;
    upload.line = upload.line == 0 ? upload.flagLine : upload.line;
    const std::string name = upload.matrix.name;
    if (const auto found = asMatrix(decayed(held), "", upload.line))
        upload.matrix = *found;
    else if (held.is(TypeKind::Unknown) || upload.isFlagKnown)
        upload.matrix = {.line = upload.line,
                         .unknownReason =
                             memory.ledger.unknown(phrase("It needs a type that is not in the paste.")).unknownReason,
                         .isInTrial = isInTrial_};
    else
        return;
    upload.matrix.name = name;
    std::vector<Upload>& uploads = run_.uploads;
    const auto isHere = [&](const Upload& other) { return other.line == upload.line && other.matrix.name == name; };
    const auto isSame = [&](const Upload& other) {
        return isHere(other) && other.hasNoProgram == upload.hasNoProgram &&
               other.matrix.isKnown() == upload.matrix.isKnown() &&
               (!other.matrix.isKnown() || other.matrix.numbers == upload.matrix.numbers);
    };
    if (uploads.size() < mostUploads && std::count_if(uploads.begin(), uploads.end(), isHere) < mostUploadsAtOnePlace &&
        std::none_of(uploads.begin(), uploads.end(), isSame))
        uploads.push_back(std::move(upload));
}

void Evaluator::noteMisuse(Misuse misuse) {
    std::vector<Misuse>& misuses = run_.drawing.misuses;
    misuse.isInTrial = isInTrial_;
    const auto isSame = [&](const Misuse& other) { return other.kind == misuse.kind && other.line == misuse.line; };
    if (memory.uncertainBranch.below == 0 && misuses.size() < mostMisuses &&
        std::none_of(misuses.begin(), misuses.end(), isSame))
        misuses.push_back(std::move(misuse));
}

void beginTrialOfOpenGl(Evaluator& evaluator) {
    noteFixedFunction(evaluator);
    evaluator.openGl.fixedFunction = {};
}

void noteUnreadCode(Evaluator& evaluator, std::string_view word) {
    if (isHarmless(word))
        return;
    evaluator.drawing().isComplete &= evaluator.isInTrial();
    evaluator.openGl.fixedFunction.hasMetUnreadCode = true;
}

void noteUnrunName(Evaluator& evaluator, std::string_view word, const Number& cause) {
    FixedFunction& state = evaluator.openGl.fixedFunction;
    evaluator.openGl.mayUseProgram |= word.starts_with("glUseProgram");
    state.isBetweenBeginAndEnd &= word != "glEnd";
    if (word == "glEndList")
        state.depthInList.reset();
    if (!changesFixedFunction(word) && !isAmong(word, {"glCallList", "glCallLists", "glPopAttrib"}))
        return;
    state.listsChangeStack |= state.depthInList.has_value();
    invalidateFixedFunction(evaluator, cause, word);
}

void noteUnknownCall(Evaluator& evaluator, const Expression& call, const Values& arguments) {
    const Expression& callee = call.parts[0];
    const std::string word = lowerCase(callee.name.word);
    if (callee.form == Form::Member && word.starts_with("gl")) // as with Qt's table of OpenGL's functions
        noteUnrunName(evaluator, callee.name.word,
                      evaluator.memory.ledger.unknown({phrase("viewlab does not evaluate {}."), callee.name.word}));
    if (isLibraryScope(callee.name.scopeWord()) || isHarmless(callee.name.word))
        return;
    if (word.starts_with("draw"))
        noteDraw(evaluator);
    if (onlyBuildsAProgram(evaluator.program, callee))
        evaluator.drawing().builder = callee.name.word;
    else
        noteUnreadCode(evaluator, callee.name.word);
    // As shader.setMat4("view", view), whose class is not in the paste.
    const auto name = arguments.size() >= 2 ? evaluator.wordsOf(arguments[arguments.size() - 2]) : std::nullopt;
    if (name && containsAny(word, {"set", "uniform", "upload", "send"}) &&
        (!arguments.back().is(TypeKind::Unknown) || containsAny(word, {"mat4", "matrix"})))
        evaluator.noteUpload(arguments.back(), {.matrix = {*name}, .isFlagKnown = false});
}

std::optional<Value> callOpenGl(Evaluator& evaluator, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const std::string& word = call.name.word;
    const Value nothing{memory.types.simple(TypeKind::Void)};
    checkWindowDepth(evaluator, call);
    if (!word.starts_with("gl"))
        return std::nullopt;
    if (const auto name = call.is("glGetUniformLocation", 2) ? evaluator.wordsOf(call.arguments[1]) : std::nullopt) {
        const Number location = memory.ledger.unknown({phrase("viewlab does not evaluate {}."), word});
        evaluator.openGl.uniformNames[location.unknownReason] = *name;
        return memory.valueOf(location);
    }
    evaluator.drawing().isComplete &= evaluator.isInTrial() || !word.starts_with("glGetUniformLocation");
    if (call.is("glUniformMatrix4fv", 4)) {
        uploadUniform(evaluator, call.arguments[0], call.arguments[2], call.arguments[3]);
        return nothing;
    }
    evaluator.openGl.mayUseProgram |= startsWithAny(word, {"glUseProgram", "glActiveShaderProgram"});
    if (draws(word))
        noteDraw(evaluator);
    return callMatrixStack(evaluator, call) ? std::optional(nothing) : std::nullopt;
}

} // namespace viewlab::cpp

// Faults between a matrix and gl_Position: in its upload, and in the shader.

#include "diagnose/cpp/words.hpp"
#include "diagnose/mistakes/own_camera.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab {
namespace {

using Uploads = std::vector<cpp::Upload>;
using Factors = std::vector<ShaderFactor>;

enum class VectorSide { Right, Left, Unclear };

VectorSide sideOfVector(const Factors& factors) {
    const auto isVector = [](const ShaderFactor& factor) { return factor.isVector; };
    const auto count = std::count_if(factors.begin(), factors.end(), isVector);
    if (factors.size() < 2 || count > 1)
        return VectorSide::Unclear;
    // A variable whose declaration is not in the paste is the position, if all the rest are named as matrices.
    const auto isPosition = [&](const ShaderFactor& factor) {
        const auto isNamedMatrix = [](const ShaderFactor& other) { return !other.kinds.empty(); };
        return count == 1 ? factor.isVector
                          : !isNamedMatrix(factor) && cpp::containsAny(lowerCase(factor.name), {"pos", "vert"}) &&
                                std::count_if(factors.begin(), factors.end(), isNamedMatrix) + 1 == std::ssize(factors);
    };
    return isPosition(factors.back())    ? VectorSide::Right
           : isPosition(factors.front()) ? VectorSide::Left
                                         : VectorSide::Unclear;
}

bool holds(const Factors& factors, MatrixKind kind) {
    return std::any_of(factors.begin(), factors.end(),
                       [&](const ShaderFactor& factor) { return factor.kinds.contains(kind); });
}

/// Whether something is uploaded to this uniform, and each such upload passes the test.
template <class Test>
bool isAlways(const Uploads& uploads, const std::string& uniform, const Test& test) {
    const auto isIts = [&](const cpp::Upload& upload) { return !uniform.empty() && upload.matrix.name == uniform; };
    return std::any_of(uploads.begin(), uploads.end(), isIts) &&
           std::all_of(uploads.begin(), uploads.end(), [&](const cpp::Upload& upload) {
               return !isIts(upload) || (upload.matrix.isKnown() && test(upload));
           });
}

/// An identity may stand anywhere, and so may a flat picture's projection. A uniform need not get what its name says.
bool hasItsPlace(const ShaderFactor& factor, const Uploads& uploads) {
    const bool isProjection = factor.kinds.contains(MatrixKind::Projection);
    return !factor.kinds.empty() && !isAlways(uploads, factor.name, [&](const cpp::Upload& upload) {
        const Mat4& numbers = upload.matrix.numbers;
        return numbers == Mat4(1) || isProjection == (isAffine(numbers) || isAffine(glm::transpose(numbers)));
    });
}

/// The factors stand in the order in which they are applied.
bool isOutOfOrder(Factors factors, const Uploads& uploads) {
    const bool hasAll =
        holds(factors, MatrixKind::Model) && holds(factors, MatrixKind::View) && holds(factors, MatrixKind::Projection);
    std::erase_if(factors, [&](const ShaderFactor& factor) {
        return !hasItsPlace(factor, uploads) || (factor.name.size() == 1 && !hasAll); // M alone may be any matrix
    });
    return std::adjacent_find(factors.begin(), factors.end(), [](const ShaderFactor& first, const ShaderFactor& next) {
               return *first.kinds.begin() > *next.kinds.rbegin();
           }) != factors.end();
}

/// Whether the numbers show that the shader gets one of the matrices for vectors on this side.
bool isUploadedFor(VectorSide side, const Factors& factors, const Uploads& uploads) {
    const auto fits = [&](const cpp::Upload& upload) {
        const auto order = orderByShape(upload.matrix.numbers);
        return upload.isFlagKnown && order &&
               ((order == MatrixOrder::Columns) != upload.transposes) == (side == VectorSide::Right);
    };
    return std::any_of(factors.begin(), factors.end(),
                       [&](const ShaderFactor& factor) { return isAlways(uploads, factor.name, fits); });
}

Cause wrongOrder(const ShaderPosition& position, const std::string& message) {
    return {"shader-order",
            Frequency::Commonest,
            escapeMarkup(message),
            tr("Nothing is drawn, or the picture does not answer the camera as it should."),
            escapeMarkup(tr("Write projection * view * model * position: the matrix that is applied first "
                            "stands next to the position.")),
            position.line};
}

/// A sky or a star is a direction on purpose.
bool mayDrawDirections(const VertexShader& shader, const cpp::Program& program) {
    const auto namesSky = [](const std::string& word) {
        return cpp::containsAny(lowerCase(word), {"sky", "star", "cubemap", "background", "env", "sun", "dir"});
    };
    return std::any_of(shader.words.begin(), shader.words.end(), namesSky) || program.mentions("DEPTH_CLAMP") ||
           program.mentions("nfinite");
}

template <class Test>
bool anyPosition(const Shaders& shaders, const Test& test) {
    return std::any_of(shaders.vertexShaders.begin(), shaders.vertexShaders.end(), [&](const VertexShader& shader) {
        return std::any_of(shader.positions.begin(), shader.positions.end(), test);
    });
}

bool isFactor(const Shaders& shaders, const std::string& uniform) {
    return anyPosition(shaders, [&](const ShaderPosition& position) {
        return std::any_of(position.factors.begin(), position.factors.end(),
                           [&](const ShaderFactor& factor) { return factor.name == uniform; });
    });
}

bool namesAView(const std::string& uniform) {
    return kindsNamedBy(uniform) == std::set{MatrixKind::View};
}

bool uploadsIdentity(const cpp::Upload& upload) {
    return upload.matrix.numbers == Mat4(1);
}

/// Those that can only be set by a name which no string of the code holds.
Factors unsetFactorsOf(const VertexShader& shader, const Shaders& shaders) {
    Factors factors =
        shader.positions.size() == 1 && shader.positions[0].isFinal ? shader.positions[0].factors : Factors();
    std::erase_if(factors, [&](const ShaderFactor& factor) {
        return !shader.uniforms.contains(factor.name) || shaders.codeStrings.contains(factor.name);
    });
    return factors;
}

Cause neverSet(const VertexShader& shader, const ShaderFactor& factor, const Uploads& uploads) {
    const auto misspelt = std::find_if(uploads.begin(), uploads.end(), [&](const cpp::Upload& upload) {
        return !shader.words.contains(upload.matrix.name) && !factor.kinds.empty() &&
               kindsNamedBy(upload.matrix.name) == factor.kinds;
    });
    const bool isMisspelt = misspelt != uploads.end();
    return {"uniform-never-set",
            Frequency::Common,
            escapeMarkup(isMisspelt
                             ? tr("The code sets the uniform {}, but the shader calls it {}.", misspelt->matrix.name,
                                  factor.name)
                             : tr("The shader multiplies by the uniform {}, which the code never sets.", factor.name)),
            tr("The shader's matrix stays all zeros, and nothing is drawn."),
            tr("Upload it with glUniformMatrix4fv, under exactly the name that the shader gives it."),
            isMisspelt ? misspelt->line : shader.uniforms.at(factor.name)};
}

} // namespace

/// Returns whether the order is plainly right.
bool CodeReviewer::judgePosition(const VertexShader& shader, const ShaderPosition& position) {
    const Factors& factors = position.factors;
    const VectorSide side = sideOfVector(factors);
    if (side == VectorSide::Unclear)
        return false;
    const Factors applied = side == VectorSide::Left ? factors : Factors(factors.rbegin(), factors.rend());
    const bool isUnderstood =
        std::all_of(factors.begin(), factors.end(), [](const ShaderFactor& factor) { return factor.isUnderstood; });
    if (position.isFinal && isUnderstood && applied.front().w == 0.0 && holds(factors, MatrixKind::Projection) &&
        !mayDrawDirections(shader, program_))
        review_.problems.push_back(
            {"w-zero", Frequency::Common,
             tr("The shader gives the position $w = 0$. That makes it a direction, which no translation moves."),
             tr("Nothing is drawn."), tr("Write 1.0 as the position's fourth number."), position.line});
    if (isOutOfOrder(applied, run_.uploads)) {
        review_.problems.push_back(
            wrongOrder(position, tr("The shader multiplies in the wrong order: {}.", position.text)));
    } else if (side == VectorSide::Right) {
        const auto isEarlier = [](const ShaderFactor& a, const ShaderFactor& b) { return a.kinds < b.kinds; };
        return std::all_of(applied.begin() + 1, applied.end(),
                           [](const ShaderFactor& factor) { return !factor.kinds.empty(); }) &&
               std::is_sorted(applied.begin() + 1, applied.end(), isEarlier);
    } else if (isUploadedFor(VectorSide::Left, factors, run_.uploads) || !isUnderstood) {
        return false;
    } else if (isUploadedFor(VectorSide::Right, factors, run_.uploads)) {
        review_.problems.push_back(wrongOrder(
            position, tr("The shader has the position on the left, in {}, but the matrices that it gets are made for "
                         "a position on the right.",
                         position.text)));
    } else if (traits_.isExcerpt) {
        review_.warnings.push_back(escapeMarkup(
            tr("{}: the position is on the left, in {}. That is wrong for GLM's or Eigen's matrices uploaded with "
               "GL_FALSE: write projection * view * model * position. It is right if they are uploaded transposed.",
               program_.files.leadingLineName(position.line), position.text)));
    }
    return false;
}

void CodeReviewer::findTransposedUploads(const Shaders& shaders) {
    const bool mayWantTranspose = anyPosition(shaders, [](const ShaderPosition& position) {
        return position.factors.size() > 1 && sideOfVector(position.factors) != VectorSide::Right;
    });
    for (const cpp::Upload& upload : run_.uploads) {
        const bool isShaderKnown = !upload.matrix.name.empty() && isFactor(shaders, upload.matrix.name);
        const auto transposes = [](const VertexShader& shader) { return shader.words.contains("transpose"); };
        const bool isPlainExcerpt =
            traits_.isExcerpt && std::none_of(shaders.vertexShaders.begin(), shaders.vertexShaders.end(), transposes);
        // A rotation's transpose is a rotation too, and may be meant as its inverse.
        const bool isByColumns = orderByShape(upload.matrix.numbers) == MatrixOrder::Columns ||
                                 (traits_.isExcerpt && run_.stepsOf(upload.matrix.numbers));
        if (!upload.transposes || !upload.matrix.isKnown() || mayWantTranspose || !isByColumns ||
            !(isShaderKnown || isPlainExcerpt))
            continue;
        for (std::size_t i = 0; i < matricesToJudge_.size(); ++i)
            if (const cpp::FoundMatrix& found = matricesToJudge_[i].found;
                matricesToJudge_[i].isWhole && found.storage == cpp::Storage::Library && found.isKnown() &&
                found.numbers == upload.matrix.numbers && found.numbers != glm::transpose(found.numbers) &&
                !review_.matrices[i].isWrong()) {
                addProblem(
                    review_.matrices[i],
                    {"transposed-upload", Frequency::Common,
                     tr("It is uploaded with the transpose flag set, though it is stored column after column already."),
                     tr("Nothing is drawn, or long spikes are."),
                     tr("Pass GL_FALSE, unless the shader multiplies row vectors."), upload.flagLine});
                if (auto& diagnosis = review_.matrices[i].diagnosis)
                    diagnosis->summary = tr("The matrix is sound, but the shader gets its transpose.");
            }
    }
}

void CodeReviewer::findUnusedView(const Shaders& shaders) {
    const auto leavesViewOut = [](const VertexShader& shader) {
        const auto isNamed = [](const ShaderFactor& factor) { return factor.isVector || !factor.kinds.empty(); };
        if (shader.positions.size() != 1)
            return false;
        const Factors& factors = shader.positions[0].factors;
        // It may have gone into a vector on the way, so the shader must do no more than declare it.
        const auto usesAView = [&](const std::string& word) {
            return kindsNamedBy(word).contains(MatrixKind::View) &&
                   shader.words.count(word) > shader.uniforms.count(word);
        };
        return holds(factors, MatrixKind::Projection) && std::all_of(factors.begin(), factors.end(), isNamed) &&
               std::none_of(shader.words.begin(), shader.words.end(), usesAView);
    };
    if (shaders.vertexShaders.size() != 1 || !leavesViewOut(shaders.vertexShaders[0]))
        return;
    const VertexShader& shader = shaders.vertexShaders[0];
    const ShaderPosition& position = shader.positions[0];
    for (const MatrixToJudge& toJudge : matricesToJudge_) {
        const cpp::FoundMatrix& view = toJudge.found;
        if (!traits_.isExcerpt || !toJudge.isWhole || toJudge.kind != MatrixKind::View || toJudge.isResult ||
            !view.isKnown() || view.numbers == Mat4(1))
            continue;
        // It is only declared, or declared and uploaded. So no product has it.
        const auto isItsUpload = [&](const cpp::Upload& upload) {
            return upload.matrix.numbers == view.numbers && namesAView(upload.matrix.name);
        };
        const bool isUploaded = std::any_of(run_.uploads.begin(), run_.uploads.end(), isItsUpload);
        if (shaders.codeWords.count(view.name) == (isUploaded ? 2U : 1U))
            return review_.problems.push_back(
                {"view-unused", Frequency::Common,
                 escapeMarkup(tr("The code makes {}, but the shader leaves it out: {}.", view.name, position.text)),
                 tr("The picture does not answer the camera."),
                 escapeMarkup(tr("Write projection * view * model * position, and upload the view.")), position.line});
    }
    for (const auto& [name, line] : shader.uniforms)
        if (namesAView(name) && shader.words.count(name) == 1 && !isAlways(run_.uploads, name, uploadsIdentity))
            review_.warnings.push_back(escapeMarkup(
                tr("{}: the shader declares {}, but leaves it out of {}. Unless another matrix holds the view, the "
                   "picture does not answer the camera.",
                   program_.files.leadingLineName(position.line), name, position.text)));
}

void CodeReviewer::findUploadsWithoutProgram(const Shaders& shaders) {
    for (const cpp::Upload& upload : run_.uploads) {
        const std::string& name = upload.matrix.name;
        const auto makesUpForIt = [&](const cpp::Upload& other) {
            return !other.hasNoProgram && (other.matrix.name == name || other.matrix.name.empty());
        };
        if (!upload.hasNoProgram || !shaders.codeWords.contains("glUseProgram") ||
            shaders.codeStrings.count(name) != 1 || std::any_of(run_.uploads.begin(), run_.uploads.end(), makesUpForIt))
            continue;
        review_.problems.push_back(
            {"no-program", Frequency::Common,
             escapeMarkup(tr("The uniform {} is set before any glUseProgram, so OpenGL refuses it.", name)),
             tr("The shader's matrix stays all zeros, and nothing is drawn."), tr("Call glUseProgram first."),
             upload.line});
        return;
    }
}

void CodeReviewer::findUnsetUniforms(const Shaders& shaders) {
    const std::vector<cpp::Draw>& draws = run_.drawing.draws;
    const auto isNameless = [](const cpp::Upload& upload) { return upload.matrix.name.empty(); };
    if (!run_.drawing.isComplete || !shaders.codeWords.contains("main") || draws.empty() || draws[0].isInTrial ||
        std::any_of(run_.uploads.begin(), run_.uploads.end(), isNameless) || program_.mentions("glGetActiveUniform") ||
        program_.mentions("glProgramUniform"))
        return;
    // A shader may also be a macro's argument, which is not read.
    if (!shaders.codeWords.contains("glUseProgram") || shaders.codeWords.contains("gl_Position"))
        return;
    // Only if each shader lacks one is it sure that one which is drawn with does.
    const bool readsFiles = program_.mentions("ifstream") || program_.mentions("fopen");
    const auto mayBeRight = [&](const VertexShader& shader) {
        return unsetFactorsOf(shader, shaders).empty() || (readsFiles && !shader.isInOwnFile);
    };
    if (std::any_of(shaders.vertexShaders.begin(), shaders.vertexShaders.end(), mayBeRight))
        return;
    std::set<std::string> named;
    for (const cpp::Upload& upload : run_.uploads) // a macro may have made its name
        named.insert(upload.matrix.name);
    for (const VertexShader& shader : shaders.vertexShaders)
        for (const ShaderFactor& factor : unsetFactorsOf(shader, shaders))
            if (named.insert(factor.name).second)
                review_.problems.push_back(neverSet(shader, factor, run_.uploads));
}

void CodeReviewer::findFaultsOfShaders() {
    const auto mayMatter = [](const cpp::Upload& upload) { return upload.transposes || upload.hasNoProgram; };
    if (!program_.mentions("gl_Position") && std::none_of(run_.uploads.begin(), run_.uploads.end(), mayMatter))
        return;
    const Shaders shaders = shadersOf(program_, traits_.isExcerpt);
    const std::size_t problemsBefore = review_.problems.size();
    std::size_t positions = 0;
    std::size_t rightOnes = 0;
    for (const VertexShader& shader : shaders.vertexShaders)
        for (const ShaderPosition& position : shader.positions) {
            ++positions;
            rightOnes += judgePosition(shader, position);
        }
    findTransposedUploads(shaders);
    findUnusedView(shaders);
    if (const std::string& builder = run_.drawing.builder; builder.empty() || traits_.isExcerpt) {
        const std::size_t before = review_.problems.size();
        findUploadsWithoutProgram(shaders);
        findUnsetUniforms(shaders);
        if (!builder.empty() && review_.problems.size() > before)
            review_.notes.push_back(escapeMarkup(
                tr("{} is not in the paste, and is taken only to compile and link the shaders.", builder)));
    }
    if (!review_.matrices.empty() || shaders.vertexShaders.empty())
        return;
    review_.error = sentences({review_.problems.size() > problemsBefore ? tr("The shader has a fault.")
                               : positions > 0 && rightOnes == positions
                                   ? tr("By their names, the shader multiplies its matrices in the right order.")
                                   : tr("viewlab cannot tell from the shader alone whether its order is right."),
                               tr("To have the matrices judged too, paste the code that makes them.")});
}

} // namespace viewlab

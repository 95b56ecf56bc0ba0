#include "export/code.hpp"

#include "export/comment.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

/// How one library spells things. Each {} is filled in by name, then by value.
struct Dialect {
    const char* imports;
    const char* comment;
    const char* matrixVariable;
    const char* vectorVariable;
    const char* matrix;
    const char* row;
    const char* vector;
    const char* times;
    const char* w;
    const char* inverse;
};

// untranslated from here: code
Dialect dialectOf(Library library) {
    if (library == Library::Glm)
        return {"#include <glm/glm.hpp>\n\n",
                "// ",
                "const glm::mat4 {} = {};\n",
                "const glm::vec4 {} = {};\n",
                "glm::transpose(glm::mat4(\n{}))",
                "    {}",
                "glm::vec4({})",
                " * ",
                ".w",
                "glm::inverse({})"};
    if (library == Library::Eigen)
        return {"#include <Eigen/Dense>\n\n",
                "// ",
                "const Eigen::Matrix4f {} = {};\n",
                "const Eigen::Vector4f {} = {};\n",
                "(Eigen::Matrix4f() <<\n{}).finished()",
                "    {}",
                "Eigen::Vector4f({})",
                " * ",
                ".w()",
                "{}.inverse()"};
    return {"import numpy as np\n\n", "# ",  "{} = {}\n", "{} = {}\n",        "np.array([\n{}])", "    [{}]",
            "np.array([{}])",         " @ ", "[3]",       "np.linalg.inv({})"};
}
// translated again

std::string preambleOf(Library library) {
    const Dialect dialect = dialectOf(library);
    if (library != Library::Glm)
        return dialect.imports;
    return dialect.imports +
           commentOf(dialect.comment,
                     tr("GLM's constructor takes columns, so a matrix that is written in rows is transposed."));
}

template <class... Parts>
std::string filled(const char* pattern, const Parts&... parts) {
    return fmt::format(fmt::runtime(pattern), parts...);
}

std::string literal(double value, Library library) {
    const std::string digits =
        library == Library::Numpy ? formatExact(snapToZero(value)) : formatShort(snapToZero(value), 9);
    return digits + (digits.find_first_of(".e") == std::string::npos ? ".0" : "") +
           (library == Library::Numpy ? "" : "f");
}

template <class Vector>
std::string literals(const Vector& values, Library library) {
    std::vector<std::string> parts(Vector::length());
    for (int i = 0; i < Vector::length(); ++i)
        parts[i] = literal(values[i], library);
    return join(parts, ", ");
}

std::string matrixLiteral(const Mat4& matrix, Library library) {
    const Dialect dialect = dialectOf(library);
    std::vector<std::string> rows(4);
    for (int row = 0; row < 4; ++row)
        rows[row] = filled(dialect.row, literals(rowOf(matrix, row), library));
    return filled(dialect.matrix, join(rows, ",\n"));
}

std::string declaration(const std::string& name, const Mat4& matrix, Library library) {
    return filled(dialectOf(library).matrixVariable, replaceAll(name, "^−1", "_inverse"),
                  matrixLiteral(matrix, library));
}

// untranslated from here: code
std::string glmCalls(const Sequence& sequence);

/// GLM has no call for a shear or a slanted mirror.
std::string glmCall(const TransformStep& step) {
    const auto call = [](const char* name, const std::string& angle, const Vec3& vector) {
        return fmt::format("glm::{}(glm::mat4(1.0f), {}glm::vec3({}))", name, angle, literals(vector, Library::Glm));
    };
    if (step.kind == StepKind::Translate)
        return call("translate", "", step.vector);
    if (step.kind == StepKind::Rotate)
        return call("rotate", "glm::radians(" + literal(step.amount, Library::Glm) + "), ", step.vector);
    if (step.kind == StepKind::Scale)
        return call("scale", "", step.vector);
    if (step.kind == StepKind::Mirror && principalAxis(step.vector))
        return call("scale", "", 1.0 - 2.0 * step.vector);
    if (step.kind == StepKind::Inverse)
        return "glm::inverse(\n    " + replaceAll(glmCalls(step.inverted), "\n", "\n    ") + ")";
    return matrixLiteral(matrixOfStep(step), Library::Glm);
}

std::string glmCalls(const Sequence& sequence) {
    std::vector<std::string> calls;
    for (const TransformStep& step : sequence)
        if (step.isOn)
            calls.push_back(glmCall(step));
    return calls.empty() ? "glm::mat4(1.0f)" : join(calls, " *\n");
}

std::string stepsAsGlm(const Placement& placement) {
    const auto& parent = placement.worldFromParent;
    return (parent ? declaration("M_parent", *parent, Library::Glm) : "") + "const glm::mat4 model =" +
           replaceAll((parent ? "\nM_parent *\n" : "\n") + glmCalls(asSequence(placement.transform)), "\n", "\n    ") +
           ";\n";
}
// translated again

} // namespace

std::string matricesAsCode(const Pipeline& pipeline, const std::vector<MatrixKind>& roles, Library library,
                           bool factors) {
    const Dialect dialect = dialectOf(library);
    std::vector<std::string> blocks;
    std::string preamble = preambleOf(library);
    for (const MatrixKind role : roles) {
        if (role == MatrixKind::Model && library == Library::Glm && pipeline.placement.transform.sequence) {
            preamble = replaceAll(preamble, "glm.hpp>\n", "glm.hpp>\n#include <glm/gtc/matrix_transform.hpp>\n");
            blocks.push_back(stepsAsGlm(pipeline.placement));
            continue;
        }
        std::string& block = blocks.emplace_back();
        std::vector<std::string> names;
        for (const Factor& factor : pipeline[role].factors) {
            block += declaration(factor.plainName(), factor.matrix, library);
            names.insert(names.begin(), factor.plainName());
        }
        block = factors ? block + filled(dialect.matrixVariable, matrixKindNames[role], join(names, dialect.times))
                        : declaration(matrixKindNames[role], pipeline[role].whole.matrix, library);
    }
    return preamble + join(blocks, "\n");
}

std::string factorAsCode(const Factor& factor, Library library) {
    return preambleOf(library) + declaration(factor.plainName(), factor.matrix, library);
}

std::string traceAsCode(const Pipeline& pipeline, const Trace& trace, Library library) {
    const Dialect dialect = dialectOf(library);
    const auto line = [&](const char* name, const std::string& value) {
        return filled(dialect.vectorVariable, name, value);
    };
    return matricesAsCode(pipeline, {fourMatrices.begin(), fourMatrices.end()}, library, false) + "\n" +
           line("point", filled(dialect.vector, literals(trace.object, library))) +
           line("clip", join({"projection", "view", "model", "point"}, dialect.times)) +
           (trace.ndc ? line("ndc", std::string("clip / clip") + dialect.w) +
                            line("window", join({"viewport", "ndc"}, dialect.times))
                      : commentOf(dialect.comment, tr("w is 0, so there is no divide and no pixel.")));
}

std::string unprojectionAsCode(const Pipeline& pipeline, const Unprojection& way, Library library) {
    const Dialect dialect = dialectOf(library);
    const auto line = [&](const char* name, const std::string& value) {
        return filled(dialect.vectorVariable, name, value);
    };
    const auto undone = [&](const char* matrix, const char* vector) {
        return filled(dialect.inverse, matrix) + dialect.times + vector;
    };
    return matricesAsCode(pipeline, {MatrixKind::View, MatrixKind::Projection, MatrixKind::Viewport}, library, false) +
           "\n" + line("window", filled(dialect.vector, literals(way.window, library))) +
           line("ndc", undone("viewport", "window")) + line("scaled", undone("projection", "ndc")) +
           line("inView", way.view.w == 0 ? filled(dialect.vector, literals(way.view, library))
                                          : std::string("scaled / scaled") + dialect.w) +
           line("world", undone("view", "inView"));
}

} // namespace viewlab

#include "export/code.hpp"

#include "export/comment.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

/// How one library spells things. A variable's {} are its type, its name and its value.
struct Dialect {
    const char* imports;
    const char* comment;
    const char* variable;
    const char* vectorType;
    const char* row;
    const char* vector;
    const char* times;
    const char* w;
    const char* inverse;
};

// untranslated from here: code
Dialect dialectOf(Library library) {
    constexpr const char* constant = "const {} {} = {};\n";
    if (library == Library::Glm)
        return {"#include <glm/glm.hpp>\n", "// ", constant, "glm::vec4", "    {}", "glm::vec4({})", " * ", ".w",
                "glm::inverse({})"};
    if (library == Library::Eigen)
        return {"#include <Eigen/Dense>\n", "// ", constant, "Eigen::Vector4f", "    {}",
                "Eigen::Vector4f({})",      " * ", ".w()",   "{}.inverse()"};
    return {"import numpy as np\n", "# ", "{1} = {2}\n", "", "    [{}]", "np.array([{}])", " @ ", "[3]",
            "np.linalg.inv({})"};
}

/// GLM names the columns first. numpy has no use for it.
std::string matrixType(int rows, int columns, Library library) {
    if (library == Library::Glm)
        return rows == columns ? fmt::format("glm::mat{}", rows) : fmt::format("glm::mat{}x{}", columns, rows);
    return rows == columns ? fmt::format("Eigen::Matrix{}f", rows)
                           : fmt::format("Eigen::Matrix<float, {}, {}>", rows, columns);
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
std::string literals(const Vector& values, Library library, int count = Vector::length()) {
    std::vector<std::string> parts(count);
    for (int i = 0; i < count; ++i)
        parts[i] = literal(values[i], library);
    return join(parts, ", ");
}

/// The lines of numbers are those on the screen: its rows, or if `transposed` its columns. The value is the same.
std::string matrixLiteral(const Mat4& matrix, Library library, bool transposed = false, int rows = 4, int columns = 4) {
    const int length = transposed ? rows : columns;
    std::vector<std::string> lines(transposed ? columns : rows);
    for (int i = 0; i < std::ssize(lines); ++i)
        lines[i] = filled(dialectOf(library).row, literals(transposed ? matrix[i] : rowOf(matrix, i), library, length));
    const std::string numbers = "\n" + join(lines, ",\n");
    const int count = static_cast<int>(lines.size());
    if (library == Library::Glm) {
        const std::string ofColumns = fmt::format("{}({})", matrixType(length, count, library), numbers);
        return transposed ? ofColumns : "glm::transpose(" + ofColumns + ")";
    }
    if (library == Library::Eigen)
        return fmt::format("({}() <<{}).finished(){}", matrixType(count, length, library), numbers,
                           transposed ? ".transpose()" : "");
    return fmt::format("np.array([{}]){}", numbers, transposed ? ".T" : "");
}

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

std::string stepsAsGlm(const Placement& placement, bool transposed, const std::string& variable) {
    const auto& parent = placement.worldFromParent;
    return (parent ? "const glm::mat4 M_parent = " + matrixLiteral(*parent, Library::Glm, transposed) + ";\n" : "") +
           "const glm::mat4 " + variable + " =" +
           replaceAll((parent ? "\nM_parent *\n" : "\n") + glmCalls(asSequence(placement.transform)), "\n", "\n    ") +
           ";\n";
}

std::string importsOf(const std::vector<ShownMatrix>& matrices, Library library) {
    const bool hasSteps =
        std::any_of(matrices.begin(), matrices.end(), [](const ShownMatrix& one) { return one.steps.has_value(); });
    return std::string(dialectOf(library).imports) +
           (library == Library::Glm && hasSteps ? "#include <glm/gtc/matrix_transform.hpp>\n\n" : "\n");
}
// translated again

/// From this one to the viewport's, each under the name of its kind.
std::string pipelineAsCode(const Pipeline& pipeline, MatrixKind first, Library library) {
    std::vector<ShownMatrix> matrices;
    std::string code;
    for (const MatrixKind kind : fourMatrices)
        if (kind >= first)
            code += matrixAsCode(matrices.emplace_back(shownMatrix(pipeline, kind)), library) + "\n";
    return preambleOf(matrices, library) + code;
}

} // namespace

std::string preambleOf(const std::vector<ShownMatrix>& matrices, Library library) {
    const char* marker = dialectOf(library).comment;
    std::string imports = importsOf(matrices, library);
    if (!matrices.empty() && matrices.front().transposed)
        return imports + commentOf(marker, tr("The numbers are written as for row vectors. Each variable is their "
                                              "transpose, for column vectors."));
    if (library != Library::Glm)
        return imports;
    return imports +
           commentOf(marker, tr("GLM's constructor takes columns, so a matrix that is written in rows is transposed."));
}

std::string matrixAsCode(const ShownMatrix& shown, Library library) {
    if (shown.steps && library == Library::Glm)
        return stepsAsGlm(*shown.steps, shown.transposed, shown.variable);
    const Dialect dialect = dialectOf(library);
    const Factor& whole = shown.whole();
    std::string code;
    std::vector<std::string> names;
    for (const Factor& factor : shown.product.factors)
        if (const ShownMatrix one = shownFactor(factor, {.rowVectors = shown.transposed});
            one.variable != shown.variable) {
            code += matrixAsCode(one, library);
            names.insert(names.begin(), one.variable);
        }
    return code + filled(dialect.variable, matrixType(whole.rows, whole.columns, library), shown.variable,
                         names.empty()
                             ? matrixLiteral(whole.matrix, library, shown.transposed, whole.rows, whole.columns)
                             : join(names, dialect.times));
}

std::string traceAsCode(const Pipeline& pipeline, const Trace& trace, Library library) {
    const Dialect dialect = dialectOf(library);
    const auto line = [&](const char* name, const std::string& value) {
        return filled(dialect.variable, dialect.vectorType, name, value);
    };
    return pipelineAsCode(pipeline, MatrixKind::Model, library) +
           line("point", filled(dialect.vector, literals(trace.object, library))) +
           line("clip", join({"projection", "view", "model", "point"}, dialect.times)) +
           (trace.ndc ? line("ndc", std::string("clip / clip") + dialect.w) +
                            line("window", join({"viewport", "ndc"}, dialect.times))
                      : commentOf(dialect.comment, tr("w is 0, so there is no divide and no pixel.")));
}

std::string unprojectionAsCode(const Pipeline& pipeline, const Unprojection& way, Library library) {
    const Dialect dialect = dialectOf(library);
    const auto line = [&](const char* name, const std::string& value) {
        return filled(dialect.variable, dialect.vectorType, name, value);
    };
    const auto undone = [&](const char* matrix, const char* vector) {
        return filled(dialect.inverse, matrix) + dialect.times + vector;
    };
    return pipelineAsCode(pipeline, MatrixKind::View, library) +
           line("window", filled(dialect.vector, literals(way.window, library))) +
           line("ndc", undone("viewport", "window")) + line("scaled", undone("projection", "ndc")) +
           line("inView", way.view.w == 0 ? filled(dialect.vector, literals(way.view, library))
                                          : std::string("scaled / scaled") + dialect.w) +
           line("world", undone("view", "inView"));
}

} // namespace viewlab

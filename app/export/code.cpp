#include "export/code.hpp"

#include "base/numbers.hpp"
#include "base/text.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

/// How one library spells things. Each {} is filled in by name, then by value.
struct Dialect {
    const char* preamble;
    const char* matrixVariable;
    const char* vectorVariable;
    const char* matrix;
    const char* row;
    const char* vector;
    const char* times;
    const char* w;
};

Dialect dialectOf(Library library) {
    if (library == Library::Glm)
        return {"#include <glm/glm.hpp>\n\n// GLM's constructor takes columns, so these rows are transposed.\n",
                "const glm::mat4 {} = {};\n",
                "const glm::vec4 {} = {};\n",
                "glm::transpose(glm::mat4(\n{}))",
                "    {}",
                "glm::vec4({})",
                " * ",
                ".w"};
    if (library == Library::Eigen)
        return {"#include <Eigen/Dense>\n\n",
                "const Eigen::Matrix4f {} = {};\n",
                "const Eigen::Vector4f {} = {};\n",
                "(Eigen::Matrix4f() <<\n{}).finished()",
                "    {}",
                "Eigen::Vector4f({})",
                " * ",
                ".w()"};
    return {"import numpy as np\n\n", "{} = {}\n", "{} = {}\n", "np.array([\n{}])", "    [{}]",
            "np.array([{}])",         " @ ",       "[3]"};
}

template <class... Parts>
std::string filled(const char* pattern, const Parts&... parts) {
    return fmt::format(fmt::runtime(pattern), parts...);
}

std::string literals(const Vec4& values, Library library) {
    std::vector<std::string> parts;
    for (int i = 0; i < 4; ++i) {
        const double value = withoutDust(values[i]);
        const std::string digits = library == Library::Numpy ? formatExact(value) : formatShort(value, 9);
        parts.push_back(digits + (digits.find_first_of(".e") == std::string::npos ? ".0" : "") +
                        (library == Library::Numpy ? "" : "f"));
    }
    return join(parts, ", ");
}

std::string declaration(const std::string& name, const Mat4& matrix, Library library) {
    const Dialect dialect = dialectOf(library);
    std::vector<std::string> rows(4);
    for (int row = 0; row < 4; ++row)
        rows[row] = filled(dialect.row, literals(rowOf(matrix, row), library));
    return filled(dialect.matrixVariable, name, filled(dialect.matrix, join(rows, ",\n")));
}

} // namespace

std::string matricesAsCode(const Pipeline& pipeline, const std::vector<Role>& roles, Library library, bool factors) {
    const Dialect dialect = dialectOf(library);
    std::vector<std::string> blocks;
    for (const Role role : roles) {
        std::string& block = blocks.emplace_back();
        std::vector<std::string> names;
        for (const Factor& factor : pipeline[role].factors) {
            block += declaration(factor.plainName(), factor.matrix, library);
            names.insert(names.begin(), factor.plainName());
        }
        block = factors ? block + filled(dialect.matrixVariable, roleNames[role], join(names, dialect.times))
                        : declaration(roleNames[role], pipeline[role].whole.matrix, library);
    }
    return dialect.preamble + join(blocks, "\n");
}

std::string factorAsCode(const Factor& factor, Library library) {
    return dialectOf(library).preamble + declaration(factor.plainName(), factor.matrix, library);
}

std::string traceAsCode(const Pipeline& pipeline, const Trace& trace, Library library) {
    const Dialect dialect = dialectOf(library);
    const auto line = [&](const char* name, const std::string& value) {
        return filled(dialect.vectorVariable, name, value);
    };
    return matricesAsCode(pipeline, {allRoles.begin(), allRoles.end()}, library, false) + "\n" +
           line("point", filled(dialect.vector, literals(trace.object, library))) +
           line("clip", join({"projection", "view", "model", "point"}, dialect.times)) +
           line("ndc", std::string("clip / clip") + dialect.w) +
           line("window", join({"viewport", "ndc"}, dialect.times));
}

} // namespace viewlab

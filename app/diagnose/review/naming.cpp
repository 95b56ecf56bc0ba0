#include "diagnose/review/naming.hpp"

#include "diagnose/cpp/words.hpp"
#include "text/text.hpp"

namespace viewlab {
namespace {

using cpp::containsAny;
using cpp::isAmong;
using cpp::startsWithAny;

std::string without(std::string name, std::initializer_list<std::string_view> parts) {
    for (const std::string_view part : parts)
        name = name == part ? name : replaceAll(name, part, "");
    return name;
}

std::optional<Quantity> inProjection(const std::string& name) {
    using enum Quantity;
    if (containsAny(name, {"fov", "fieldofview", "angle", "theta"}))
        return containsAny(name, {"fovx", "xfov", "hfov", "fovh", "horiz"}) ? Fovx : Fovy;
    if (containsAny(name, {"aspect", "ratio"}) || isAmong(name, {"ar", "asp"}))
        return Aspect;
    if (containsAny(name, {"near"}) || isAmong(name, {"n", "zn", "nz", "front", "hither", "zmin", "minz"}))
        return Near;
    if (containsAny(name, {"far"}) || isAmong(name, {"f", "zf", "fz", "back", "yon", "zmax", "maxz"}))
        return Far;
    for (const auto& [word, other, quantity] : {std::tuple("left", "xmin", Left),
                                                {"right", "xmax", Right},
                                                {"bottom", "ymin", Bottom},
                                                {"top", "ymax", Top},
                                                {"width", "nx", Width},
                                                {"height", "ny", Height}})
        if (containsAny(name, {word}) || name == other || name == std::string(1, word[0]))
            return quantity;
    return std::nullopt;
}

std::optional<Quantity> inView(const std::string& name) {
    using enum Quantity;
    if (name.starts_with("up") || name.ends_with("up") || isAmong(name, {"u", "t"}))
        return Up;
    if (containsAny(name, {"gaze", "dir", "forward", "front", "fwd"}) || name == "g")
        return Gaze;
    if (containsAny(name, {"target", "cent", "focus", "interest"}) ||
        isAmong(name, {"at", "to", "c", "coi", "ref", "lookto"}))
        return Target;
    if (containsAny(name, {"eye", "from", "origin", "location"}) || isAmong(name, {"e", "p", "cam", "camera"}) ||
        (containsAny(name, {"pos"}) && !containsAny(name, {"look"})))
        return Eye;
    return containsAny(name, {"look"}) ? std::optional(TargetOrGaze) : std::nullopt;
}

} // namespace

std::string plainName(std::string_view name) {
    name = name.substr(0, name.find(" at ")); // its place
    name = name.substr(name.find_last_of(".:>") + 1);
    const bool hasPrefix = name.size() > 2 && (name[1] == '_' || (name[1] >= 'A' && name[1] <= 'Z')) &&
                           std::string_view("mgup").find(name[0]) != std::string_view::npos &&
                           !isAmong(lowerCase(name), {"mvp", "pvm", "mvpmatrix"});
    return without(lowerCase(name.substr(hasPrefix ? 1 : 0)), {"_", " ", "-", "*", "·"});
}

std::optional<MatrixKind> kindByName(std::string_view name) {
    const std::string word = without(plainName(name), {"matrix", "mat4", "mtx"});
    const bool isProjection = containsAny(word, {"proj", "persp", "frustum", "ortho", "投影"}) &&
                              !containsAny(word, {"orthonorm", "orthogonali"});
    const bool isView = containsAny(word, {"view", "look", "camera", "视图"}) || word == "cam";
    // A name such as cameraToWorld says what it does, whatever words are in it.
    if (containsAny(word, {"toworld", "2world"}) || (word.ends_with("pose") && !word.ends_with("transpose")))
        return MatrixKind::Model;
    if (containsAny(word, {"cameratoclip", "viewtoclip", "eyetoclip"}))
        return MatrixKind::Projection;
    if (containsAny(word, {"toclip", "modeltocam", "modeltoview", "worldview", "lightspace"}))
        return MatrixKind::Product;
    if (containsAny(word, {"viewport"}))
        return MatrixKind::Viewport;
    if (containsAny(word, {"mvp", "pvm", "modelview"}) || isAmong(word, {"vp", "pv", "mv", "vm", "wvp"}) ||
        (isProjection && containsAny(word, {"view", "model"})))
        return MatrixKind::Product;
    if (isProjection || word == "p")
        return MatrixKind::Projection;
    if (isView || word == "v")
        return MatrixKind::View;
    if (containsAny(word, {"model", "world", "transl", "rotat", "scal", "transform", "模型"}) ||
        startsWithAny(word, {"rot", "trans"}))
        return MatrixKind::Model;
    return std::nullopt;
}

bool namesAFactor(std::string_view name) {
    const std::string word = plainName(name);
    const auto kind = kindByName(name);
    return containsAny(word, {"inv", "normal", "tmp", "temp", "squish", "squash", "squeeze"}) ||
           (kind != MatrixKind::Model &&
            containsAny(word, {"toortho", "2ortho", "p2o", "scal", "trans", "rot", "move", "bias", "flip"}) &&
            !containsAny(word, {"transform"}));
}

std::optional<Meaning> meaningOf(std::string_view parameter, MatrixKind kind) {
    std::string name = plainName(parameter);
    if (kind == MatrixKind::Projection || kind == MatrixKind::Viewport) {
        const auto quantity = inProjection(name);
        if (kind == MatrixKind::Viewport && (isAmong(name, {"x", "y", "x0", "y0", "xoffset", "yoffset"})))
            return Meaning{Quantity::Amount, name[0] - 'x'};
        return quantity ? std::optional(Meaning{*quantity}) : std::nullopt;
    }
    std::optional<int> axis;
    if (!name.empty() && name.back() >= 'x' && name.back() <= 'z') {
        axis = name.back() - 'x';
        name.pop_back();
    }
    if (kind == MatrixKind::View) {
        const auto quantity = inView(name);
        return quantity ? std::optional(Meaning{*quantity, axis}) : std::nullopt;
    }
    if (containsAny(name, {"angle", "angel", "theta", "deg", "rad", "alpha", "phi", "rotation"}) ||
        (!axis && isAmong(name, {"a", "ang"})))
        return axis || containsAny(name, {"radius"}) ? std::nullopt : std::optional(Meaning{Quantity::Angle});
    if (containsAny(name, {"axis"}) || isAmong(name, {"n", "u"}))
        return Meaning{Quantity::Axis, axis};
    const bool isAmount = containsAny(name, {"trans", "pos", "offset", "scal", "delta", "factor"}) ||
                          isAmong(name, {"", "t", "s", "d", "v", "r", "vec"});
    return isAmount ? std::optional(Meaning{Quantity::Amount, axis}) : std::nullopt;
}

std::optional<Meaning> meaningAmong(const std::vector<std::string>& names, const std::string& name, int size,
                                    MatrixKind kind) {
    using enum Quantity;
    if (const auto own = meaningOf(name, kind); own && !(size >= 3 && own->quantity == Angle))
        return own;
    if (kind == MatrixKind::Model && size >= 3 && names.size() == 2 &&
        !containsAny(lowerCase(name), {"mat", "out", "res", "dst", "dest"}) && name != "m")
        return Meaning{Amount};
    const std::vector<Quantity> usual =
        kind == MatrixKind::View ? std::vector{Eye, Target, Up} : std::vector{Fovy, Aspect, Near, Far};
    const auto place = std::find(names.begin(), names.end(), name) - names.begin();
    for (std::ptrdiff_t first = std::max<std::ptrdiff_t>(place - std::ssize(usual) + 1, 0);
         first <= place && first + std::ssize(usual) <= std::ssize(names); ++first) {
        std::size_t fitting = 0;
        for (std::size_t i = 0; i < usual.size(); ++i)
            fitting += meaningOf(names[first + i], kind).value_or(Meaning{Amount}).quantity == usual[i];
        if (fitting + 1 == usual.size())
            return Meaning{usual[place - first]};
    }
    return std::nullopt;
}

std::vector<std::string> namesOfParameters(const cpp::Function& function) {
    std::vector<std::string> names;
    names.reserve(function.parameters.size());
    for (const cpp::Declarator& parameter : function.parameters)
        names.push_back(parameter.name);
    return names;
}

std::optional<MatrixKind> kindOf(const cpp::Function& function) {
    const std::vector<std::string> parameters = namesOfParameters(function);
    const auto has = [&](MatrixKind kind, Quantity quantity) {
        return std::any_of(parameters.begin(), parameters.end(), [&](const std::string& parameter) {
            const auto meaning = meaningOf(parameter, kind);
            return meaning && meaning->quantity == quantity;
        });
    };
    if (const auto named = kindByName(function.name))
        return named;
    const bool isProjection = has(MatrixKind::Projection, Quantity::Near) &&
                              has(MatrixKind::Projection, Quantity::Far) && parameters.size() >= 4;
    const bool isView = has(MatrixKind::View, Quantity::Eye) && has(MatrixKind::View, Quantity::Up);
    return isProjection == isView ? std::nullopt : std::optional(isView ? MatrixKind::View : MatrixKind::Projection);
}

std::optional<MatrixKind> kindOf(const cpp::Call& call) {
    return call.function ? kindOf(*call.function) : kindByName(call.name);
}

} // namespace viewlab

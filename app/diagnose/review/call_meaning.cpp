#include "diagnose/review/call_meaning.hpp"

#include "diagnose/cpp/words.hpp"
#include "diagnose/review/naming.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <numbers>

namespace viewlab {
namespace {

using cpp::containsAny;

/// What a call's arguments say, by what they mean. A vector may come in three numbers.
class GivenQuantities {
public:
    GivenQuantities(const cpp::Call& call, MatrixKind kind) {
        const auto names = call.function ? namesOfParameters(*call.function) : std::vector<std::string>();
        for (const cpp::Argument& argument : call.arguments) {
            const auto meaning = meaningAmong(names, argument.name, static_cast<int>(argument.numbers.size()), kind);
            if (!meaning || (argument.numbers.empty() && argument.text.empty()))
                continue;
            Item& item = items_[meaning->quantity];
            item.text = lowerCase(argument.text);
            item.name = lowerCase(argument.name);
            const bool isOnePart = meaning->axis && argument.numbers.size() == 1;
            for (std::size_t i = 0; i < std::min<std::size_t>(argument.numbers.size(), 3); ++i)
                item.numbers[isOnePart ? *meaning->axis : static_cast<int>(i)] = asTyped(argument.numbers[i]);
            item.count += static_cast<int>(argument.numbers.size());
        }
    }

    std::optional<double> number(Quantity quantity) const {
        const auto item = items_.find(quantity);
        return item != items_.end() && item->second.count == 1 ? std::optional(item->second.numbers.x) : std::nullopt;
    }
    std::optional<Vec3> vector(Quantity quantity, int least = 3) const {
        const auto item = items_.find(quantity);
        return item != items_.end() && item->second.count >= least && item->second.count <= 4
                   ? std::optional(item->second.numbers)
                   : std::nullopt;
    }
    std::string text(Quantity quantity) const { return items_.contains(quantity) ? items_.at(quantity).text : ""; }
    std::string name(Quantity quantity) const { return items_.contains(quantity) ? items_.at(quantity).name : ""; }

private:
    struct Item {
        Vec3 numbers{0};
        int count = 0;
        std::string name;
        std::string text;
    };

    std::map<Quantity, Item> items_;
};

/// An angle beyond `mostRadians` is in degrees. A smaller one is in radians, unless it is a round number.
std::vector<double> degreesMeantBy(double angle, double mostRadians) {
    if (std::abs(angle) > mostRadians)
        return {angle};
    if (isRadiansOfRoundAngle(glm::degrees(angle)))
        return {asTyped(glm::degrees(glm::degrees(angle))), asTyped(glm::degrees(angle))};
    const bool isRound = std::abs(10 * angle - std::round(10 * angle)) < 1e-4;
    return isRound ? std::vector{asTyped(glm::degrees(angle)), angle} : std::vector{asTyped(glm::degrees(angle))};
}

void addProjections(const cpp::Call& call, const GivenQuantities& given, Viewing viewing,
                    std::vector<Viewing>& cameras) {
    using enum Quantity;
    Projection& projection = viewing.projection;
    const std::string name = plainName(call.name);
    const auto angle = given.number(Fovy) ? given.number(Fovy) : given.number(Fovx);
    const bool hasSides = given.number(Left) && given.number(Right) && given.number(Bottom) && given.number(Top);
    const Vec2 size(given.number(Width).value_or(0), given.number(Height).value_or(0));
    if (!angle && !hasSides && !(containsAny(name, {"ortho"}) && size.x > 0 && size.y > 0 && given.number(Near)))
        return;
    if (containsAny(name, {"ortho"}) != containsAny(name, {"persp", "frustum"}) || angle)
        projection.kind = containsAny(name, {"ortho"}) && !containsAny(name, {"persp"}) ? ProjectionKind::Orthographic
                                                                                        : ProjectionKind::Perspective;
    const bool isFlatOrtho = !call.function && !projection.isPerspective() && !given.number(Near);
    projection.nearDistance = given.number(Near).value_or(isFlatOrtho ? -1 : projection.nearDistance);
    projection.farDistance = given.number(Far).value_or(isFlatOrtho                       ? 1
                                                        : containsAny(name, {"infinite"}) ? HUGE_VAL
                                                                                          : projection.farDistance);
    readNegativePlanesAsCoordinates(projection);
    if (projection.isPerspective() && projection.nearDistance > projection.farDistance && projection.farDistance > 0)
        std::swap(projection.nearDistance, projection.farDistance);
    if (!angle && !hasSides) { // a size may be about the centre, or from a corner
        for (const Sides& sides : {Sides{-size.x / 2, size.x / 2, -size.y / 2, size.y / 2}, Sides{0, size.x, 0, size.y},
                                   Sides{0, size.x, size.y, 0}, Sides{-size.x, size.x, -size.y, size.y}})
            cameras.emplace_back(viewing).projection.use(sides);
        return;
    }
    if (!angle) {
        projection.use(Sides{given.number(Left).value_or(0), given.number(Right).value_or(0),
                             given.number(Bottom).value_or(0), given.number(Top).value_or(0)});
        cameras.push_back(viewing);
        if (!projection.isPerspective() && call.function &&
            projection.nearDistance > projection.farDistance) { // as z coordinates
            projection.nearDistance *= -1;
            projection.farDistance *= -1;
            cameras.push_back(viewing);
        }
        return;
    }
    double aspect = given.number(Aspect).value_or(viewing.fieldOfView().aspect.value_or(1));
    if (given.number(Width) && given.number(Height) && !given.number(Aspect))
        aspect = given.number(Width).value_or(1) / given.number(Height).value_or(1);
    if (hasAspectInverted(call))
        aspect = 1 / aspect;
    // Some courses pass height over width to a function of their own. Few windows are upright.
    const bool mayBeInverted = call.function && given.number(Aspect) && aspect < 1 && aspect > 0;
    const std::string angleName = plainName(given.name(given.number(Fovy) ? Fovy : Fovx));
    const double whole = containsAny(angleName, {"half"}) ? 2 * *angle : *angle;
    const bool isVertical =
        !call.function || containsAny(angleName, {"fovy", "yfov", "vfov", "fovv", "vert", "eyefov"});
    for (const bool isAcross : {false, true})
        for (const double ratio : mayBeInverted ? std::vector{aspect, 1 / aspect} : std::vector{aspect})
            for (const double degrees : degreesMeantBy(whole, std::numbers::pi))
                if (given.number(Fovy) ? !isAcross || !isVertical : isAcross) {
                    projection.use(FieldOfView{degrees, ratio, isAcross});
                    cameras.push_back(viewing);
                }
}

void addViews(const cpp::Call& call, const GivenQuantities& given, Viewing viewing, std::vector<Viewing>& cameras) {
    using enum Quantity;
    const auto eye = given.vector(Eye);
    if (!eye)
        return;
    const Vec3 ownGaze = viewing.camera.gaze();
    const Vec3 up = given.vector(Up).value_or(viewing.camera.up);
    if (const auto target = given.vector(Target); target && hasEyeAndTargetExchanged(call)) {
        cameras.emplace_back(viewing).camera = {*target, *eye, true, up};
        return;
    }
    const auto add = [&](const std::optional<Vec3>& aim, bool isTarget) {
        if (aim)
            cameras.emplace_back(viewing).camera = {*eye, *aim, isTarget, up};
    };
    add(given.vector(Target), !hasDirectionForTarget(call));
    add(given.vector(TargetOrGaze), true);
    add(given.vector(TargetOrGaze), false);
    add(given.vector(Gaze), false);
    if (!given.vector(Target) && !given.vector(TargetOrGaze) && !given.vector(Gaze))
        add(ownGaze, false);
}

} // namespace

double asTyped(double number) {
    const double shorter = parseNumber(formatShort(number, 5)).value_or(number);
    return std::abs(shorter - number) <= 2e-7 * std::abs(number) ? shorter : number;
}

std::optional<double> angleOf(const cpp::Call& call) {
    const GivenQuantities given(call, kindOf(call).value_or(MatrixKind::Model));
    for (const Quantity quantity : {Quantity::Fovy, Quantity::Fovx, Quantity::Angle})
        if (const auto angle = given.number(quantity))
            return angle;
    return std::nullopt;
}

std::string unitGivenWith(const ArgumentConventions& conventions) {
    return conventions.wantsRadians ? tr("The angle was given in radians.") : tr("The angle was given in degrees.");
}

bool isRadiansOfRoundAngle(double degrees) {
    const double meant = std::abs(glm::degrees(degrees));
    return meant > 9 && meant < 361 && std::abs(std::remainder(meant, 5)) < 1e-3;
}

std::optional<Sequence> withUsualUnits(Sequence steps) {
    bool isChanged = false;
    for (TransformStep& step : steps) {
        const double radians = glm::radians(step.amount);
        const bool isInDegrees = std::abs(radians) > 2 * std::numbers::pi + 1 && std::abs(radians) <= 720 &&
                                 std::abs(std::remainder(radians, 0.5)) < 1e-4;
        if (step.kind != StepKind::Rotate || (!isInDegrees && !isRadiansOfRoundAngle(step.amount)))
            continue;
        step.amount = isInDegrees ? radians : glm::degrees(step.amount);
        isChanged = true;
    }
    return isChanged ? std::optional(steps) : std::nullopt;
}

bool hasAspectInverted(const cpp::Call& call) {
    const GivenQuantities given(call, MatrixKind::Projection);
    const std::string written = given.text(Quantity::Aspect);
    const std::size_t slash = written.find('/');
    // Names may be exchanged all through a program, so a window that comes out wide is left alone.
    return slash != std::string::npos && slash == written.rfind('/') &&
           given.number(Quantity::Aspect).value_or(0) < 1 && containsAny(written.substr(0, slash), {"height"}) &&
           containsAny(written.substr(slash), {"width"});
}

bool hasDirectionForTarget(const cpp::Call& call) {
    const GivenQuantities given(call, MatrixKind::View);
    const std::string written = given.text(Quantity::Target);
    const auto target = given.vector(Quantity::Target);
    const auto eye = given.vector(Quantity::Eye);
    const bool isNamedSo = containsAny(written, {"front", "dir", "forward", "gaze", "normalize("}) &&
                           written.find_first_of("+-") == std::string::npos;
    return isNamedSo && target && eye && std::abs(glm::length(*target) - 1) < 1e-3 &&
           glm::length(glm::normalize(*target - *eye) - *target) > 1e-3;
}

bool hasEyeAndTargetExchanged(const cpp::Call& call) {
    const GivenQuantities given(call, MatrixKind::View);
    const std::string eye = replaceAll(given.text(Quantity::Eye), " ", "");
    const std::string target = replaceAll(given.text(Quantity::Target), " ", "");
    const auto isTarget = [](const std::string& text) {
        return containsAny(text, {"target", "look", "cent", "focus"});
    };
    const bool isEye =
        (containsAny(target, {"eye"}) || (containsAny(target, {"cam"}) && containsAny(target, {"pos"}))) &&
        !isTarget(target) && target.find_first_of("+-*,") == std::string::npos;
    return isEye &&
           ((eye.starts_with(target + "+") && containsAny(eye.substr(target.size()), {"front", "forward", "gaze"})) ||
            (isTarget(eye) && eye.find_first_of("+-*,") == std::string::npos && !containsAny(eye, {"eye", "pos"})));
}

ArgumentConventions argumentConventionsOf(const cpp::Call& call, const Viewing& meant) {
    const GivenQuantities given(call, MatrixKind::Projection);
    const double angle = given.number(Quantity::Fovy).value_or(given.number(Quantity::Fovx).value_or(90));
    return {std::abs(angle) <= std::numbers::pi, given.number(Quantity::Far).value_or(1) < 0, !meant.camera.aimIsTarget,
            given.number(Quantity::Aspect).value_or(1) < 1 && meant.fieldOfView().aspect > 1};
}

std::vector<Viewing> camerasMeantBy(const cpp::Call& call, MatrixKind kind, const std::vector<Viewing>& bases) {
    const GivenQuantities given(call, kind);
    std::vector<Viewing> cameras;
    for (Viewing base : bases) {
        if (kind == MatrixKind::Projection)
            addProjections(call, given, base, cameras);
        if (kind == MatrixKind::View)
            addViews(call, given, base, cameras);
        const Vec2 size(given.number(Quantity::Width).value_or(0), given.number(Quantity::Height).value_or(0));
        if (kind != MatrixKind::Viewport ||
            !(std::min(size.x, size.y) >= 1 && std::max(size.x, size.y) <= largestViewport))
            continue;
        for (const WindowOrigin origin : {WindowOrigin::BottomLeft, WindowOrigin::TopLeft})
            for (const PixelCentres centres : {PixelCentres::Half, PixelCentres::Integer})
                cameras.emplace_back(base).viewport = {static_cast<int>(size.x), static_cast<int>(size.y), origin,
                                                       centres,
                                                       Vec2(given.vector(Quantity::Amount, 2).value_or(Vec3(0)))};
    }
    return cameras;
}

std::vector<Sequence> stepsMeantBy(const cpp::Call& call) {
    const GivenQuantities given(call, MatrixKind::Model);
    const std::string name = plainName(call.name);
    const auto amount = given.vector(Quantity::Amount);
    std::vector<Sequence> meant;
    const auto isPivot = [](const cpp::Argument& argument) {
        return containsAny(lowerCase(argument.name), {"pivot", "point", "cent", "origin"}) || argument.name == "p";
    };
    if (containsAny(name, {"point", "pivot", "inv"}) ||
        (call.arguments.size() > 1 && std::any_of(call.arguments.begin(), call.arguments.end(), isPivot)))
        return meant;
    if (amount && containsAny(name, {"transl", "scal"}))
        return {{{containsAny(name, {"scal"}) ? StepKind::Scale : StepKind::Translate, *amount}}};
    std::vector<Vec3> axes{{0, 0, 1}, {0, 1, 0}, {1, 0, 0}};
    const std::string rest = replaceAll(replaceAll(name, "matrix", ""), "axis", "");
    if (const std::size_t letter = rest.find_first_of("xyz");
        letter != std::string::npos && containsAny(name, {"rot"}) && letter == rest.find_last_of("xyz"))
        axes = {glm::dmat3(1)[rest[letter] - 'x']};
    if (const auto axis = given.vector(Quantity::Axis) ? given.vector(Quantity::Axis) : amount)
        axes = {*axis};
    if (const auto angle = given.number(Quantity::Angle); angle && containsAny(name, {"rot", "model"}) &&
                                                          glm::length(axes[0]) > 1e-9 && fitsFloat(axes[0]) &&
                                                          fitsFloat(*angle))
        for (const double degrees : degreesMeantBy(
                 *angle, containsAny(given.name(Quantity::Angle), {"deg"}) ? 0 : 2 * std::numbers::pi + 1e-3))
            for (const Vec3& axis : axes)
                meant.push_back({{StepKind::Rotate, axis, degrees}});
    return meant;
}

std::string knownArgumentsText(const cpp::Call& call) {
    std::vector<std::string> known;
    for (const cpp::Argument& argument : call.arguments) {
        const std::vector<double>& x = argument.numbers;
        const bool isInRadians = !call.name.starts_with("glu");
        if (x.size() == 1 && argument.name == "fovy")
            known.push_back(isInRadians && x[0] > std::numbers::pi
                                ? tr("fovy = {} radians", formatShort(x[0]))
                                : "fovy = " + formatShort(isInRadians ? glm::degrees(x[0]) : x[0]) + "°");
        else if (x.size() == 1 || x.size() == 3)
            known.push_back(argument.name + " = " +
                            (x.size() == 1 ? formatShort(x[0]) : formatTuple({x[0], x[1], x[2]})));
    }
    return withMinusSigns(listWithCommas(known));
}

std::string cameraText(const Viewing& viewing, MatrixKind kind) {
    const Camera& camera = viewing.camera;
    const auto triple = [&](const Vec3& v) { // in floats, the cosine of 90° is −4.371e−8
        const double dust = std::min(4e-7 * std::max(glm::length(v), glm::length(camera.gaze())), 1e-4);
        const Vec3 kept = glm::mix(v, Vec3(0), glm::lessThan(glm::abs(v), Vec3(dust)));
        return formatTuple({kept.x, kept.y, kept.z});
    };
    const Projection& projection = viewing.projection;
    if (kind == MatrixKind::View)
        return withMinusSigns(
            camera.aimIsTarget
                ? tr("eye {}, target {}, up {}", triple(camera.eye), triple(camera.aim), triple(camera.up))
                : tr("eye {}, gaze {}, up {}", triple(camera.eye), triple(camera.aim), triple(camera.up)));
    if (kind == MatrixKind::Viewport)
        return tr("{}×{} pixels", viewing.viewport.width, viewing.viewport.height);
    const Sides sides = viewing.sides();
    const FieldOfView field = projection.fieldOfView.value_or(FieldOfView());
    const std::string aspect = formatShort(viewing.fieldOfView().aspect.value_or(1));
    const std::string shape =
        !projection.fieldOfView ? tr("sides {}", formatTuple({sides.left, sides.right, sides.bottom, sides.top}))
        : field.isHorizontal    ? tr("{}° from left to right, aspect {}", formatShort(field.degrees), aspect)
                                : tr("{}°, aspect {}", formatShort(field.degrees), aspect);
    // Translators: the first is "45°, aspect 1.33" or "sides (…)", which are left, right, bottom and top.
    return withMinusSigns(
        tr("{}, near {}, far {}", shape, formatShort(projection.nearDistance), formatShort(projection.farDistance)));
}

} // namespace viewlab

#include "diagnose/review/arguments.hpp"

#include "diagnose/cpp/words.hpp"
#include "diagnose/review/naming.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <numbers>

namespace viewlab {
namespace {

using cpp::containsAny;

/// A name that says nothing, or is misspelt, takes its meaning from its place among those that do.
std::optional<Meaning> meaningAmong(const std::vector<std::string>& names, const std::string& name, int size,
                                    MatrixKind which) {
    using enum Quantity;
    if (const auto own = meaningOf(name, which); own && !(size >= 3 && own->quantity == Angle))
        return own;
    if (which == MatrixKind::Model && size >= 3 && names.size() == 2 &&
        !containsAny(lowerCase(name), {"mat", "out", "res", "dst", "dest"}) && name != "m")
        return Meaning{Amount};
    const std::vector<Quantity> usual =
        which == MatrixKind::View ? std::vector{Eye, Target, Up} : std::vector{Fovy, Aspect, Near, Far};
    const auto place = std::find(names.begin(), names.end(), name) - names.begin();
    for (std::ptrdiff_t first = std::max<std::ptrdiff_t>(place - std::ssize(usual) + 1, 0);
         first <= place && first + std::ssize(usual) <= std::ssize(names); ++first) {
        std::size_t fitting = 0;
        for (std::size_t i = 0; i < usual.size(); ++i)
            fitting += meaningOf(names[first + i], which).value_or(Meaning{Amount}).quantity == usual[i];
        if (fitting + 1 == usual.size())
            return Meaning{usual[place - first]};
    }
    return std::nullopt;
}

/// What a call's arguments say, by what they mean. A vector may come in three numbers.
class Said {
public:
    Said(const cpp::Call& call, MatrixKind which) {
        std::vector<std::string> names;
        for (std::size_t i = 0; call.function && i < call.function->parameters.size(); ++i)
            names.push_back(call.function->parameters[i].name);
        for (const cpp::Argument& argument : call.arguments) {
            const auto meaning = meaningAmong(names, argument.name, static_cast<int>(argument.numbers.size()), which);
            if (!meaning || argument.numbers.empty())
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
    const bool isRound = std::abs(10 * angle - std::round(10 * angle)) < 1e-4;
    return isRound ? std::vector{asTyped(glm::degrees(angle)), angle} : std::vector{asTyped(glm::degrees(angle))};
}

void addProjections(const cpp::Call& call, const Said& said, Viewing viewing, std::vector<Viewing>& cameras) {
    using enum Quantity;
    Projection& projection = viewing.projection;
    const std::string name = plainName(call.name);
    const auto angle = said.number(Fovy) ? said.number(Fovy) : said.number(Fovx);
    const bool hasSides = said.number(Left) && said.number(Right) && said.number(Bottom) && said.number(Top);
    if (!angle && !hasSides)
        return;
    if (containsAny(name, {"ortho"}) != containsAny(name, {"persp", "frustum"}) || angle)
        projection.kind = containsAny(name, {"ortho"}) && !containsAny(name, {"persp"}) ? ProjectionKind::Orthographic
                                                                                        : ProjectionKind::Perspective;
    const bool isFlatOrtho = !call.function && !projection.isPerspective() && !said.number(Near);
    projection.nearDistance = said.number(Near).value_or(isFlatOrtho ? -1 : projection.nearDistance);
    projection.farDistance = said.number(Far).value_or(isFlatOrtho                       ? 1
                                                       : containsAny(name, {"infinite"}) ? HUGE_VAL
                                                                                         : projection.farDistance);
    readNegativePlanesAsCoordinates(projection);
    if (projection.isPerspective() && projection.nearDistance > projection.farDistance && projection.farDistance > 0)
        std::swap(projection.nearDistance, projection.farDistance);
    if (!angle) {
        projection.use(Sides{said.number(Left).value_or(0), said.number(Right).value_or(0),
                             said.number(Bottom).value_or(0), said.number(Top).value_or(0)});
        cameras.push_back(viewing);
        if (!projection.isPerspective() && call.function &&
            projection.nearDistance > projection.farDistance) { // as z coordinates
            projection.nearDistance *= -1;
            projection.farDistance *= -1;
            cameras.push_back(viewing);
        }
        return;
    }
    double aspect = said.number(Aspect).value_or(viewing.fieldOfView().aspect.value_or(1));
    if (said.number(Width) && said.number(Height) && !said.number(Aspect))
        aspect = said.number(Width).value_or(1) / said.number(Height).value_or(1);
    const std::string written = said.text(Aspect);
    if (const std::size_t slash = written.find('/'); slash != std::string::npos &&
                                                     containsAny(written.substr(0, slash), {"height"}) &&
                                                     containsAny(written.substr(slash), {"width"}))
        aspect = 1 / aspect;
    // Some courses pass height over width to a function of their own. Few windows are upright.
    const bool mayBeInverted = call.function && said.number(Aspect) && aspect < 1 && aspect > 0;
    for (const double ratio : mayBeInverted ? std::vector{aspect, 1 / aspect} : std::vector{aspect})
        for (const double degrees : degreesMeantBy(*angle, std::numbers::pi)) {
            projection.use(FieldOfView{degrees, ratio, !said.number(Fovy)});
            cameras.push_back(viewing);
        }
}

void addViews(const Said& said, Viewing viewing, std::vector<Viewing>& cameras) {
    using enum Quantity;
    const auto eye = said.vector(Eye);
    if (!eye)
        return;
    const Vec3 ownGaze = viewing.camera.gaze();
    const Vec3 up = said.vector(Up).value_or(viewing.camera.up);
    const std::string written = said.text(Target);
    const bool targetIsADirection =
        containsAny(written, {"front", "dir", "forward", "gaze"}) && written.find_first_of("+-(") == std::string::npos;
    const auto add = [&](const std::optional<Vec3>& aim, bool isTarget) {
        if (aim)
            cameras.emplace_back(viewing).camera = {*eye, *aim, isTarget, up};
    };
    add(said.vector(Target), !targetIsADirection);
    add(said.vector(TargetOrGaze), true);
    add(said.vector(TargetOrGaze), false);
    add(said.vector(Gaze), false);
    if (!said.vector(Target) && !said.vector(TargetOrGaze) && !said.vector(Gaze))
        add(ownGaze, false);
}

std::vector<std::string> namesOfParameters(const cpp::Function& function) {
    std::vector<std::string> names;
    names.reserve(function.parameters.size());
    for (const cpp::Declarator& parameter : function.parameters)
        names.push_back(parameter.name);
    return names;
}

TransformStep firstStep(const Sequence& model, const TransformStep& otherwise) {
    const auto found = std::find_if(model.begin(), model.end(), [&](const TransformStep& step) {
        return step.kind == otherwise.kind && matrixOfStep(step) != Mat4(1);
    });
    return found == model.end() ? otherwise : *found;
}

} // namespace

double asTyped(double number) {
    const double shorter = parseNumber(formatShort(number, 5)).value_or(number);
    return std::abs(shorter - number) <= 2e-7 * std::abs(number) ? shorter : number;
}

std::optional<MatrixKind> whichOf(const cpp::Function& function) {
    return whichOfFunction(function.name, namesOfParameters(function));
}

std::optional<MatrixKind> whichOf(const cpp::Call& call) {
    return call.function ? whichOf(*call.function) : whichByName(call.name);
}

std::vector<double> argumentFor(const cpp::Function& function, const std::string& parameter, int size,
                                const Viewing& viewing, const Sequence& model, const ArgumentConventions& conventions) {
    const std::optional<MatrixKind> which = whichOf(function);
    std::optional<Meaning> meaning = which && which != MatrixKind::Product
                                         ? meaningAmong(namesOfParameters(function), parameter, size, *which)
                                         : std::nullopt;
    if (!meaning && parameter.size() > 1 &&
        which != MatrixKind::Model) // as in a camera's constructor, or a window's reshape
        meaning = size > 1                                       ? meaningOf(parameter, MatrixKind::View)
                  : containsAny(lowerCase(parameter), {"angle"}) ? meaningOf(parameter, MatrixKind::Model)
                                                                 : meaningOf(parameter, MatrixKind::Projection);
    if (!meaning && !which && (parameter == "w" || parameter == "h"))
        meaning = meaningOf(parameter, MatrixKind::Projection);
    if (!meaning)
        return {};
    const auto angle = [&](double degrees) {
        return std::vector{conventions.wantsRadians ? glm::radians(degrees) : degrees};
    };
    const auto vector = [&](const Vec3& v, double w) {
        return meaning->axis && size <= 1 ? std::vector{v[*meaning->axis]}
               : size == 4                ? std::vector{v.x, v.y, v.z, w}
                                          : std::vector{v.x, v.y, v.z};
    };
    const double sign = conventions.wantsNegativePlanes ? -1 : 1;
    const Sides sides = viewing.sides();
    const TransformStep turn = firstStep(model, {StepKind::Rotate, {1, 2, 3}, trialDegrees});
    const std::string name = plainName(function.name);
    using enum Quantity;
    switch (meaning->quantity) {
    case Fovy:
    case Fovx:
        return angle(viewing.fieldOfView(meaning->quantity == Fovx).degrees);
    case Aspect:
        return {std::pow(viewing.fieldOfView().aspect.value_or(1), conventions.wantsAspectInverted ? -1 : 1)};
    case Near:
        return {sign * viewing.projection.nearDistance};
    case Far:
        return {sign * (viewing.projection.isInfinite() ? 1000 * viewing.projection.nearDistance
                                                        : viewing.projection.farDistance)};
    case Left:
    case Right:
        return {meaning->quantity == Left ? sides.left : sides.right};
    case Bottom:
    case Top:
        return {meaning->quantity == Bottom ? sides.bottom : sides.top};
    case Width:
        return {which == MatrixKind::Viewport
                    ? viewing.viewport.width
                    : std::round(viewing.viewport.height * viewing.fieldOfView().aspect.value_or(1))};
    case Height:
        return {1.0 * viewing.viewport.height};
    case Eye:
        return vector(viewing.camera.eye, 1);
    case Target:
    case TargetOrGaze:
        return conventions.wantsGaze ? vector(glm::normalize(viewing.camera.gaze()), 0)
                                     : vector(viewing.camera.target(), 1);
    case Gaze:
        return vector(glm::normalize(viewing.camera.gaze()), 0);
    case Up:
        return vector(viewing.camera.up, 0);
    case Angle:
        return angle(turn.amount);
    case Axis:
        return vector(glm::normalize(turn.vector), 0);
    default:
        if (which == MatrixKind::Viewport)
            return {viewing.viewport.offset[std::min(meaning->axis.value_or(0), 1)]};
        if (size == 1 && !meaning->axis)
            return containsAny(name, {"rot"}) ? angle(turn.amount) : std::vector{2.0};
        return vector(containsAny(name, {"rot"})    ? glm::normalize(turn.vector)
                      : containsAny(name, {"scal"}) ? firstStep(model, {StepKind::Scale, {2, 0.5, 1.5}}).vector
                                                    : firstStep(model, {StepKind::Translate, {1, 0.5, -2}}).vector,
                      1);
    }
}

std::vector<ArgumentConventions> possibleArgumentConventions(const cpp::Function& function) {
    const std::vector<std::string> names = namesOfParameters(function);
    const std::string all = lowerCase(join(names, " "));
    const bool hasAngle = containsAny(all, {"fov", "angle", "angel", "theta", "field", "rad", "deg", "alpha", "phi"}) ||
                          containsAny(plainName(function.name), {"rot"});
    // The textbook's own letters are z coordinates. Any longer name is a distance.
    const bool hasLetters =
        std::count(names.begin(), names.end(), "n") > 0 && std::count(names.begin(), names.end(), "f") > 0;
    std::vector<ArgumentConventions> conventions;
    const bool saysDegrees = !hasAngle || containsAny(all, {"deg"});
    const bool saysRadians = !saysDegrees && containsAny(all, {"rad"}) && !containsAny(all, {"radius"});
    for (const bool isNegative : {false, true})
        for (const bool isRadians : {false, true})
            if ((!isNegative || hasLetters) && !(isRadians ? saysDegrees : saysRadians))
                conventions.push_back({isRadians, isNegative});
    const auto isEither = [](const std::string& name) {
        return meaningOf(name, MatrixKind::View).value_or(Meaning{Quantity::Eye}).quantity == Quantity::TargetOrGaze;
    };
    if (std::any_of(names.begin(), names.end(), isEither))
        conventions.push_back({.wantsGaze = true});
    return conventions;
}

bool takesAnAngle(const cpp::Call& call) {
    const Said said(call, whichOf(call).value_or(MatrixKind::Model));
    return said.number(Quantity::Fovy) || said.number(Quantity::Fovx) || said.number(Quantity::Angle);
}

ArgumentConventions argumentConventionsOf(const cpp::Call& call, const Viewing& meant) {
    const Said said(call, MatrixKind::Projection);
    const double angle = said.number(Quantity::Fovy).value_or(said.number(Quantity::Fovx).value_or(90));
    return {std::abs(angle) <= std::numbers::pi, said.number(Quantity::Far).value_or(1) < 0, !meant.camera.aimIsTarget,
            said.number(Quantity::Aspect).value_or(1) < 1 && meant.fieldOfView().aspect > 1};
}

std::vector<Viewing> camerasMeantBy(const cpp::Call& call, MatrixKind role, const std::vector<Viewing>& bases) {
    const Said said(call, role);
    std::vector<Viewing> cameras;
    for (Viewing base : bases) {
        if (role == MatrixKind::Projection)
            addProjections(call, said, base, cameras);
        if (role == MatrixKind::View)
            addViews(said, base, cameras);
        const Vec2 size(said.number(Quantity::Width).value_or(0), said.number(Quantity::Height).value_or(0));
        if (role != MatrixKind::Viewport ||
            !(std::min(size.x, size.y) >= 1 && std::max(size.x, size.y) <= largestViewport))
            continue;
        for (const WindowOrigin origin : {WindowOrigin::BottomLeft, WindowOrigin::TopLeft})
            for (const PixelCentres centres : {PixelCentres::Half, PixelCentres::Integer})
                cameras.emplace_back(base).viewport = {static_cast<int>(size.x), static_cast<int>(size.y), origin,
                                                       centres,
                                                       Vec2(said.vector(Quantity::Amount, 2).value_or(Vec3(0)))};
    }
    return cameras;
}

std::vector<Sequence> stepsMeantBy(const cpp::Call& call) {
    const Said said(call, MatrixKind::Model);
    const std::string name = plainName(call.name);
    const auto amount = said.vector(Quantity::Amount);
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
    if (const auto axis = said.vector(Quantity::Axis) ? said.vector(Quantity::Axis) : amount)
        axes = {*axis};
    if (const auto angle = said.number(Quantity::Angle); angle && containsAny(name, {"rot", "model"}) &&
                                                         glm::length(axes[0]) > 1e-9 && fitsFloat(axes[0]) &&
                                                         fitsFloat(*angle))
        for (const double degrees :
             degreesMeantBy(*angle, containsAny(said.name(Quantity::Angle), {"deg"}) ? 0 : 2 * std::numbers::pi + 1e-3))
            for (const Vec3& axis : axes)
                meant.push_back({{StepKind::Rotate, axis, degrees}});
    return meant;
}

std::string cameraText(const Viewing& viewing, MatrixKind role) {
    const auto triple = [](const Vec3& v) { return formatTuple({v.x, v.y, v.z}); };
    const Camera& camera = viewing.camera;
    const Projection& projection = viewing.projection;
    if (role == MatrixKind::View)
        return withMinusSigns(
            camera.aimIsTarget
                ? tr("eye {}, target {}, up {}", triple(camera.eye), triple(camera.aim), triple(camera.up))
                : tr("eye {}, gaze {}, up {}", triple(camera.eye), triple(camera.aim), triple(camera.up)));
    if (role == MatrixKind::Viewport)
        return tr("{}×{} pixels", viewing.viewport.width, viewing.viewport.height);
    const Sides sides = viewing.sides();
    const std::string shape = projection.fieldOfView
                                  ? tr("{}°, aspect {}", formatShort(projection.fieldOfView->degrees),
                                       formatShort(viewing.fieldOfView().aspect.value_or(1)))
                                  : tr("sides {}", formatTuple({sides.left, sides.right, sides.bottom, sides.top}));
    // Translators: the first is "45°, aspect 1.33" or "sides (…)", which are left, right, bottom and top.
    return withMinusSigns(
        tr("{}, near {}, far {}", shape, formatShort(projection.nearDistance), formatShort(projection.farDistance)));
}

} // namespace viewlab

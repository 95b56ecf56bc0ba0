#include "base/error.hpp"
#include "lesson/vocabulary.hpp"
#include "text/translation.hpp"

#include <glm/gtc/quaternion.hpp>

namespace viewlab {
namespace {

using Arguments = const std::vector<Value>&;

/// Part by part. A number beside a vector counts for each of its parts.
template <class Operation>
Value eachPart(const Value& a, const Value& b, Operation operation) {
    if (a.size == 0 || b.size == 0 || (a.size != b.size && a.size != 1 && b.size != 1))
        throw InputError(tr("{} and {} are of different kinds, so they cannot be combined.", a.text(), b.text()));
    Value result;
    result.size = std::max(a.size, b.size);
    for (int i = 0; i < result.size; ++i)
        result.parts[i] = operation(a.parts[a.size == 1 ? 0 : i], b.parts[b.size == 1 ? 0 : i]);
    return result;
}

template <class Operation>
Word partwise() {
    return {2, 2, [](const FrameState&, Arguments a) { return eachPart(a[0], a[1], Operation()); }};
}

template <class Test>
Word comparison() {
    return {2, 2, [](const FrameState&, Arguments a) { return Value(Test()(a[0].number(), a[1].number())); }};
}

template <int Index>
Word part() {
    return {1, 1, [](const FrameState&, Arguments a) {
                if (a[0].size <= Index)
                    throw InputError(tr("{} has no part {}.", a[0].text(), "xyzw"[Index]));
                return Value(a[0].parts[Index]);
            }};
}

Value vectorOf(const FrameState& /*state*/, Arguments a) {
    Value vector;
    vector.size = static_cast<int>(a.size());
    for (int i = 0; i < vector.size; ++i)
        vector.parts[i] = a[i].number();
    return vector;
}

Value areClose(const FrameState& /*state*/, Arguments a) {
    return glm::length(eachPart(a[0], a[1], std::minus<>()).parts) <= (a.size() > 2 ? a[2].number() : 0.05);
}

Value rounded(const FrameState& /*state*/, Arguments a) {
    return eachPart(a[0], std::pow(10.0, a.size() > 1 ? a[1].number() : 0),
                    [](double part, double steps) { return std::round(part * steps) / steps + 0.0; });
}

Value angleBetween(const FrameState& /*state*/, Arguments a) {
    const Vec3 first = a[0].vector();
    const Vec3 second = a[1].vector();
    return glm::degrees(std::atan2(glm::length(glm::cross(first, second)), glm::dot(first, second)));
}

/// The option that the first value counts to, from 1, or else the last.
Value picked(const FrameState& /*state*/, Arguments a) {
    const double number = a[0].number();
    return number >= 1 && number < static_cast<double>(a.size()) ? a[static_cast<std::size_t>(number)] : a.back();
}

} // namespace

Words arithmeticWords() {
    using M = const FrameState&;
    using A = Arguments;
    // clang-format off
    return {
        {"+", partwise<std::plus<>>()},       {"-", partwise<std::minus<>>()},
        {"*", partwise<std::multiplies<>>()}, {"/", partwise<std::divides<>>()},
        {"<", comparison<std::less<>>()},     {"<=", comparison<std::less_equal<>>()},
        {">", comparison<std::greater<>>()},  {">=", comparison<std::greater_equal<>>()},
        {"==", comparison<std::equal_to<>>()}, {"!=", comparison<std::not_equal_to<>>()},
        {"and", comparison<std::logical_and<>>()}, {"or", comparison<std::logical_or<>>()},
        {".x", part<0>()}, {".y", part<1>()}, {".z", part<2>()}, {".w", part<3>()},
        {"vector", {2, 4, vectorOf}},
        {"close",  {2, 3, areClose}},
        {"round",  {1, 2, rounded}},
        {"angle",  {2, 2, angleBetween}},
        {"pick",   {2, 12, picked}},
        {"floor",  {1, 1, [](M, A a) -> Value { return std::floor(a[0].number()); }}},
        {"turned", {3, 3, [](M, A a) -> Value { return glm::angleAxis(glm::radians(a[1].number()), glm::normalize(a[2].vector())) * a[0].vector(); }}},
        {"not",    {1, 1, [](M, A a) -> Value { return a[0].number() == 0; }}},
        {"if",     {3, 3, [](M, A a) -> Value { return a[0].number() != 0 ? a[1] : a[2]; }}},
        {"^",      {2, 2, [](M, A a) -> Value { return std::pow(a[0].number(), a[1].number()); }}},
        {"min",    {2, 2, [](M, A a) -> Value { return std::min(a[0].number(), a[1].number()); }}},
        {"max",    {2, 2, [](M, A a) -> Value { return std::max(a[0].number(), a[1].number()); }}},
        {"abs",    {1, 1, [](M, A a) -> Value { return std::abs(a[0].number()); }}},
        {"sqrt",   {1, 1, [](M, A a) -> Value { return std::sqrt(a[0].number()); }}},
        {"sin",    {1, 1, [](M, A a) -> Value { return std::sin(glm::radians(a[0].number())); }}},
        {"cos",    {1, 1, [](M, A a) -> Value { return std::cos(glm::radians(a[0].number())); }}},
        {"tan",    {1, 1, [](M, A a) -> Value { return std::tan(glm::radians(a[0].number())); }}},
        {"atan",   {1, 1, [](M, A a) -> Value { return glm::degrees(std::atan(a[0].number())); }}},
        {"length", {1, 1, [](M, A a) -> Value { return glm::length(a[0].vector()); }}},
        {"unit",   {1, 1, [](M, A a) -> Value { return glm::normalize(a[0].vector()); }}},
        {"divide", {1, 1, [](M, A a) -> Value { return a[0].vector(); }}},
        {"xy",     {1, 1, [](M m, A a) -> Value { return vectorOf(m, {a[0].vector().x, a[0].vector().y}); }}},
        {"dot",    {2, 2, [](M, A a) -> Value { return glm::dot(a[0].vector(), a[1].vector()); }}},
        {"cross",  {2, 2, [](M, A a) -> Value { return glm::cross(a[0].vector(), a[1].vector()); }}},
    };
    // clang-format on
}

} // namespace viewlab

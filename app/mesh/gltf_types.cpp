#include "mesh/gltf_types.hpp"

#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace viewlab {
namespace {

struct TypeRule {
    const char* owners; ///< the way to them, where * is each item of a list
    const char* keys;
    enum Kind { Whole, Number, Wholes, Numbers, List } kind;
    std::size_t length = 0; ///< of a list, or 0 for any
};

// untranslated from here: glTF's keys
constexpr std::array<TypeRule, 19> typeRules{{
    {"", "scene", TypeRule::Whole},
    {"", "scenes nodes meshes accessors bufferViews materials cameras", TypeRule::List},
    {"scenes *", "nodes", TypeRule::Wholes},
    {"nodes *", "mesh camera skin", TypeRule::Whole},
    {"nodes *", "children", TypeRule::Wholes},
    {"nodes *", "translation scale", TypeRule::Numbers, 3},
    {"nodes *", "rotation", TypeRule::Numbers, 4},
    {"nodes *", "matrix", TypeRule::Numbers, 16},
    {"nodes *", "weights", TypeRule::Numbers},
    {"meshes *", "weights", TypeRule::Numbers},
    {"meshes *", "primitives", TypeRule::List},
    {"meshes * primitives *", "indices material mode", TypeRule::Whole},
    {"accessors *", "bufferView byteOffset componentType count", TypeRule::Whole},
    {"accessors * sparse indices", "bufferView byteOffset", TypeRule::Whole},
    {"accessors * sparse values", "bufferView byteOffset", TypeRule::Whole},
    {"bufferViews *", "buffer byteOffset byteLength byteStride", TypeRule::Whole},
    {"materials * pbrMetallicRoughness", "baseColorFactor", TypeRule::Numbers, 4},
    {"cameras * perspective", "yfov aspectRatio znear zfar", TypeRule::Number},
    {"cameras * orthographic", "xmag ymag znear zfar", TypeRule::Number},
}};
// translated again

void makeWholeNumbersWhole(nlohmann::json& value) {
    if (value.is_structured())
        std::for_each(value.begin(), value.end(), makeWholeNumbersWhole);
    const double number = value.is_number_float() ? value.get<double>() : -1;
    if (number >= 0 && number < 2e9 && number == std::floor(number))
        value = static_cast<std::uint64_t>(number);
}

bool follows(const nlohmann::json& value, const TypeRule& rule) {
    const auto isRight = [&](const nlohmann::json& one) {
        const bool mustBeWhole = rule.kind == TypeRule::Whole || rule.kind == TypeRule::Wholes;
        return rule.kind == TypeRule::List || (mustBeWhole ? one.is_number_integer() : one.is_number());
    };
    if (rule.kind == TypeRule::Whole || rule.kind == TypeRule::Number)
        return isRight(value);
    return value.is_array() && (rule.length == 0 || value.size() == rule.length) &&
           std::all_of(value.begin(), value.end(), isRight);
}

std::string wantedBy(const TypeRule& rule) {
    return rule.length > 0 ? tr("a list of {} numbers", rule.length)
                           : std::array{tr("a whole number"), tr("a number"), tr("a list of whole numbers"),
                                        tr("a list of numbers"), tr("a list")}
                                 .at(rule.kind);
}

/// `way` holds the steps that are left to the rule's owners.
std::string breachOf(const TypeRule& rule, const nlohmann::json& value, std::string_view way,
                     const std::string& place) {
    const std::string step(way.substr(0, way.find(' ')));
    way.remove_prefix(std::min(step.size() + 1, way.size()));
    if (step == "*") {
        for (std::size_t i = 0; value.is_array() && i < value.size(); ++i)
            if (std::string breach = breachOf(rule, value[i], way, fmt::format("{}{}/", place, i)); !breach.empty())
                return breach;
    } else if (!step.empty()) {
        return value.contains(step) ? breachOf(rule, value[step], way, place + step + "/") : "";
    } else {
        for (const std::string& key : split(rule.keys, ' '))
            if (value.contains(key) && !value[key].is_null() && !follows(value[key], rule))
                return tr("{}{} must be {}, without quotes. Correct it, or export the model again.", place, key,
                          wantedBy(rule));
    }
    return "";
}

} // namespace

std::string settleTypes(nlohmann::json& gltf) {
    makeWholeNumbersWhole(gltf);
    for (const TypeRule& rule : typeRules)
        if (std::string breach = breachOf(rule, gltf, rule.owners, ""); !breach.empty())
            return breach;
    return "";
}

} // namespace viewlab

#include "pipeline/transform/step_arguments.hpp"

#include "base/error.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"
#include "text/typed_number.hpp"

namespace viewlab {
namespace {

/// Courses write √2/2 and 1/sqrt(3).
std::string withRootsWorkedOut(const std::string& typed) {
    std::string text = replaceAll(typed, "√", "sqrt");
    for (std::size_t at = 0; (at = lowerCase(text).find("sqrt")) != std::string::npos;) {
        const bool hasBrackets = text[at + 4] == '(';
        const std::size_t begin = at + (hasBrackets ? 5 : 4);
        const std::size_t end =
            std::min(hasBrackets ? text.find(')', begin) : text.find_first_not_of("0123456789.", begin), text.size());
        const double square = readRatio(text.substr(begin, end - begin));
        if (square < 0)
            throw InputError(tr("'{}' takes the root of a negative number.", typed));
        const std::size_t after = end + (hasBrackets ? 1 : 0);
        text.replace(at, after - at,
                     (at > 0 && isDigit(text[at - 1]) ? "*" : "") + formatExact(std::sqrt(square)) +
                         (after < text.size() && (isDigit(text[after]) || text[after] == '.') ? "*" : ""));
    }
    return text;
}

double numberOf(const StepArgument& argument, double (*read)(std::string_view) = readRatio) {
    try {
        const double value = read(withRootsWorkedOut(argument.text));
        if (!fitsFloat(value))
            throw InputError(tr("'{}' is not a finite number that a GPU can hold.", argument.text));
        return value;
    } catch (const InputError& error) {
        throw SequenceMistake{argument.at, error.what()};
    }
}

Vec3 threeFrom(const std::vector<StepArgument>& arguments, std::size_t first) {
    return {numberOf(arguments[first]), numberOf(arguments[first + 1]), numberOf(arguments[first + 2])};
}

std::optional<int> axisNamed(std::string_view word) {
    const std::size_t axis = word.size() == 1 ? std::string_view("xyz").find(lowerCase(word)) : std::string_view::npos;
    return axis == std::string_view::npos ? std::nullopt : std::optional(static_cast<int>(axis));
}

int axisOf(const StepArgument& argument, Phrase usage) {
    if (const auto axis = axisNamed(argument.text))
        return *axis;
    throw SequenceMistake{argument.at, tr("'{}' stands where x, y or z belongs. Write {}.", argument.text, usage)};
}

/// "z", "-z", or three numbers.
Vec3 directionFrom(const std::vector<StepArgument>& arguments, std::size_t first, Phrase usage) {
    if (arguments.size() == first + 3)
        return threeFrom(arguments, first);
    const StepArgument& word = arguments[first];
    Vec3 direction(0);
    const bool isNegated = word.text.starts_with('-') && axisNamed(word.text.substr(1));
    direction[axisOf({word.text.substr(isNegated ? 1 : 0), word.at}, usage)] = isNegated ? -1 : 1;
    return direction;
}

struct StepForm {
    std::array<std::size_t, 2> counts; ///< of its arguments
    Phrase usage;
};

// In the order of StepKind.
constexpr std::array<StepForm, 6> stepForms{
    {{{3, 3}, {"translate(x, y, z)"}},
     {{2, 4}, phrase("rotate(degrees, z) or rotate(degrees, x, y, z)")},
     {{1, 3}, phrase("scale(s) or scale(x, y, z)")},
     {{3, 3}, phrase("shear(y, x, 0.4), which adds 0.4 x to y")},
     {{1, 3}, phrase("mirror(x), which negates x, or mirror(x, y, z) with the plane's normal")},
     {{16, 16}, phrase("matrix with 16 numbers, row by row")}}};

} // namespace

std::vector<StepArgument> splitArguments(std::string_view inside, std::size_t at, bool spacesAlwaysPart) {
    const bool spacesPart = spacesAlwaysPart || inside.find_first_of(",;") == std::string_view::npos;
    std::vector<StepArgument> arguments;
    bool isInOne = false;
    bool isInRoot = false;
    bool isAfterComma = false;
    for (std::size_t i = 0; i < inside.size(); ++i) {
        const char letter = inside[i];
        const bool isRootBracket = letter == '(' ? isInOne : letter == ')' && isInRoot;
        isInRoot = isRootBracket ? letter == '(' : isInRoot;
        if (letter == ',' || letter == ';') {
            if (isAfterComma || arguments.empty())
                throw SequenceMistake{at + i, tr("a number is missing before this comma.")};
            isAfterComma = true;
            isInOne = false;
        } else if ((!isRootBracket && std::string_view("()[]{}").find(letter) != std::string_view::npos) ||
                   (letter == ' ' && (!isInOne || (spacesPart && !isInRoot)))) {
            isInOne = false;
        } else {
            if (!isInOne)
                arguments.push_back({"", at + i});
            arguments.back().text += letter;
            isInOne = true;
            isAfterComma = false;
        }
    }
    for (StepArgument& argument : arguments)
        argument.text = std::string(trim(argument.text));
    return arguments;
}

TransformStep stepFrom(StepKind kind, const std::vector<StepArgument>& arguments, std::size_t at, std::string& doubt) {
    const auto& [counts, usage] = stepForms.at(static_cast<std::size_t>(kind));
    if (arguments.size() != counts[0] && arguments.size() != counts[1])
        throw SequenceMistake{
            at, trCount("{1} has {0} value, and needs {2}. Write {3}.", "{1} has {0} values, and needs {2}. Write {3}.",
                        arguments.size(), stepKindNames[kind],
                        counts[0] == counts[1] ? std::to_string(counts[0])
                                               : listWithOr({std::to_string(counts[0]), std::to_string(counts[1])}),
                        usage)};
    TransformStep step{kind};
    if (kind == StepKind::Rotate) {
        if (axisNamed(arguments[0].text))
            throw SequenceMistake{arguments[0].at, tr("the angle comes before the axis. Write {}.", usage)};
        step.amount = numberOf(arguments[0], readDegrees);
        step.vector = directionFrom(arguments, 1, usage);
        if (doubt.empty())
            doubt = doubtAboutDegrees(withRootsWorkedOut(arguments[0].text), AngleUse::Turn);
    } else if (kind == StepKind::Mirror) {
        step.vector = directionFrom(arguments, 0, usage);
    } else if (kind == StepKind::Shear) {
        step.to = axisOf(arguments[0], usage);
        step.from = axisOf(arguments[1], usage);
        step.amount = numberOf(arguments[2]);
        if (step.to == step.from)
            throw SequenceMistake{arguments[1].at,
                                  tr("a shear needs two different axes: this would be a scale. Write {}.", usage)};
    } else if (kind == StepKind::Matrix) {
        for (int i = 0; i < 16; ++i)
            step.matrix[i % 4][i / 4] = numberOf(arguments[i]);
    } else {
        step.vector = arguments.size() == 1 ? Vec3(numberOf(arguments[0])) : threeFrom(arguments, 0);
    }
    return step;
}

} // namespace viewlab

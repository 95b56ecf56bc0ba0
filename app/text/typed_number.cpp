#include "text/typed_number.hpp"

#include "base/error.hpp"
#include "text/decode.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace viewlab {
namespace {

constexpr double degreesInRadian = 180 / std::numbers::pi;
constexpr std::string_view decimalDigits = "0123456789";
constexpr std::string_view smallLetters = "abcdefghijklmnopqrstuvwxyz";

/// "1,234,567" without its marks, or nothing unless one kind of mark parts the digits into threes.
std::optional<std::string> ungrouped(const std::string& whole) {
    const std::size_t mark = whole.find_first_not_of(decimalDigits);
    if (mark == std::string::npos)
        return whole;
    const std::vector<std::string> groups = split(whole, whole[mark]);
    const bool inThrees = std::all_of(groups.begin() + 1, groups.end(), [](const std::string& group) {
        return group.size() == 3 && group.find_first_not_of(decimalDigits) == std::string::npos;
    });
    if (!inThrees || mark == 0 || mark > 3 || whole[0] == '0')
        return std::nullopt;
    return join(groups, "");
}

/// Reads a product or quotient of numbers, in which an angle may have π and a unit.
class TypedNumber {
public:
    enum class Kind { Any, Ratio, Angle };

    TypedNumber(std::string_view text, Kind kind)
        : typed_(trim(text)), isAngle_(kind == Kind::Angle), mayBeThousands_(kind == Kind::Any) {
        if (typed_.find("、") != std::string::npos) // some input methods give it for the key of "/"
            throw InputError(tr(
                "'{}' has a 、, which could stand for / or for a decimal point. Type the one that you mean.", shown()));
        plain_ = withPlainPunctuation(typed_);
        lower_ = lowerCase(plain_);
        multiplyByFactor(false);
        for (skipSpaces(); at_ < lower_.size(); skipSpaces())
            takeNextPart();
        if (hasPi_ && unit_ == Unit::Degrees)
            throw InputError(
                tr("'{}' has pi, which means radians, and also says degrees. Write pi/4 or 45deg.", shown()));
    }

    // Taking π as 180° keeps pi/4 at exactly 45.
    double value() const { return above_ * (hasPi_ ? 180 : unit_ == Unit::Radians ? degreesInRadian : 1) / below_; }
    bool isBare() const { return !hasPi_ && unit_ == Unit::None; }
    bool isDecimalRadians() const { return !hasPi_ && below_ == 1 && unit_ == Unit::Radians; }

private:
    enum class Unit { None, Degrees, Radians };

    std::string_view rest() const { return std::string_view(lower_).substr(at_); }
    bool isAt(std::string_view characters, std::size_t ahead = 0) const {
        return ahead < rest().size() && characters.find(rest()[ahead]) != std::string_view::npos;
    }

    void skipSpaces() {
        while (isAt(" \t"))
            ++at_;
    }

    /// A word must be whole: "in" is not taken from "inch".
    bool take(std::initializer_list<std::string_view> spellings) {
        for (const std::string_view word : spellings) {
            const bool isWord = smallLetters.find(word.back()) != std::string_view::npos;
            if (rest().starts_with(word) && !(isWord && isAt(smallLetters, word.size()))) {
                at_ += word.size();
                return true;
            }
        }
        return false;
    }

    std::string shown() const { return withValidCharacters(typed_); }

    [[noreturn]] void refuseNext() const {
        const std::string wayOut = isAngle_ ? tr("Give degrees, as 45 or 45deg, or radians, as 0.785rad or pi/4.")
                                            : tr("Give one such as 2.5, -1e3 or 16/9.");
        const std::string word = plain_.substr(at_, rest().find_first_not_of(smallLetters));
        if (rest().empty() || (at_ == 0 && !word.empty()))
            throw InputError(tr("'{}' is not a number. {}", shown(), wayOut));
        if (!isAngle_ && (word.size() > 1 || isAt("m")))
            throw InputError(
                tr("'{}' is not a number: it has the unit '{}', and none belongs here. Give the number alone.", shown(),
                   word));
        throw InputError(tr("'{}' is not a number: {} is not understood there. {}", shown(),
                            word.empty() ? nameOfFirstCharacter(rest()) : tr("'{}'", word), wayOut));
    }

    void requireAngle(std::size_t begin) const {
        if (!isAngle_)
            throw InputError(
                tr("'{}' is not a number: '{}' makes it an angle, and this is not one. Give the number alone.", shown(),
                   plain_.substr(begin, at_ - begin)));
    }

    bool takePi(bool inDivisor) {
        const std::size_t begin = at_;
        if (!take({"pi", "π", "Π", "𝜋", "\\pi", "m_pi", "math.pi", "np.pi"}))
            return false;
        requireAngle(begin);
        if (inDivisor || hasPi_)
            throw InputError(
                tr("'{}' is not plainly a multiple of pi. Put pi once, before the stroke, as in 3pi/4.", shown()));
        hasPi_ = true;
        return true;
    }

    bool takeUnit() {
        const std::size_t begin = at_;
        const Unit unit = take({"°", "º", "˚", "度", "deg", "degs", "degree", "degrees"}) ? Unit::Degrees
                          : take({"弧度", "rad", "rads", "radian", "radians"})            ? Unit::Radians
                                                                                          : Unit::None;
        if (unit == Unit::None)
            return false;
        requireAngle(begin);
        if (unit_ != Unit::None)
            throw InputError(tr("'{}' has two units. Give one, as in 45deg or 0.785rad.", shown()));
        unit_ = unit;
        return true;
    }

    void takeNextPart() {
        if (take({"/"}) || (!isAngle_ && take({":"})))
            multiplyByFactor(true);
        else if (take({"*"}))
            multiplyByFactor(false);
        else if (!takePi(lastDivided_) && !takeUnit())
            refuseNext();
    }

    void multiplyByFactor(bool divides) {
        skipSpaces();
        const double sign = isAt("-") ? -1 : 1;
        take({"-", "+"});
        skipSpaces();
        (divides ? below_ : above_) *= sign * (takePi(divides) ? 1 : takeDecimal());
        lastDivided_ = divides;
    }

    double takeDecimal() {
        if (take({"inf", "infinity", "∞"}))
            return HUGE_VAL;
        if (take({"nan"}))
            return NAN;
        const std::string figures = takeFigures();
        const std::string exponent = takeExponent();
        take({"f"}); // as in 1.5f, copied from code
        return parseNumber(withPlainPoint(figures, !exponent.empty()) + exponent).value_or(NAN);
    }

    /// Digits, and the marks among them.
    std::string takeFigures() {
        if (!isAt(decimalDigits) && !(isAt(".,") && isAt(decimalDigits, 1)))
            refuseNext();
        const std::size_t begin = at_;
        while (isAt(decimalDigits) || isAt(".,") || (isAt(" '_") && isAt(decimalDigits, 1)))
            ++at_;
        return lower_.substr(begin, at_ - begin);
    }

    std::string takeExponent() {
        const std::size_t begin = at_;
        const std::size_t firstDigit = isAt("+-", 1) ? 2 : 1;
        if (!isAt("e") || !isAt(decimalDigits, firstDigit))
            return "";
        for (at_ += firstDigit; isAt(decimalDigits);)
            ++at_;
        return lower_.substr(begin, at_ - begin);
    }

    /// The last point or comma is the decimal mark, unless there are more like it. Other marks must group thousands.
    std::string withPlainPoint(const std::string& figures, bool hasExponent) const {
        const std::size_t last = figures.find_last_of(".,");
        const bool hasPoint = last != std::string::npos && figures.find(figures[last]) == last;
        const std::string whole = figures.substr(0, hasPoint ? last : figures.size());
        const std::string fraction = hasPoint ? figures.substr(last + 1) : "";
        if (const auto asGroups = ungrouped(figures);
            asGroups && mayBeThousands_ && hasPoint && figures[last] == ',' && !hasExponent)
            throw InputError(
                tr("'{}' could be {}, with a comma for thousands, or {}, with a decimal comma. Write the one "
                   "that you mean.",
                   shown(), *asGroups, formatExact(parseNumber(whole + "." + fraction).value_or(NAN))));
        const std::optional<std::string> digits = ungrouped(whole);
        if (!digits || fraction.find_first_not_of(decimalDigits) != std::string::npos) {
            const std::string& part = digits ? fraction : whole;
            const std::string mark = part.substr(part.find_first_not_of(decimalDigits), 1);
            throw InputError(
                tr("'{}' is not one number: the {} in it neither marks decimals nor groups thousands. Write "
                   "one such as 1234.5.",
                   shown(),
                   mark == " "   ? trIn("in a number", "space")
                   : mark == "," ? trIn("in a number", "comma")
                                 : tr("'{}'", mark)));
        }
        return *digits + "." + fraction;
    }

    std::string_view typed_;
    bool isAngle_;
    bool mayBeThousands_;
    std::string plain_;
    std::string lower_;
    std::size_t at_ = 0;
    double above_ = 1;
    double below_ = 1;
    bool lastDivided_ = false;
    bool hasPi_ = false;
    Unit unit_ = Unit::None;
};

} // namespace

double readNumber(std::string_view text) {
    return TypedNumber(text, TypedNumber::Kind::Any).value();
}

double readRatio(std::string_view text) {
    return TypedNumber(text, TypedNumber::Kind::Ratio).value();
}

double readDegrees(std::string_view text) {
    return TypedNumber(text, TypedNumber::Kind::Angle).value();
}

std::string doubtAboutDegrees(std::string_view text, AngleUse use) {
    const TypedNumber angle(text, TypedNumber::Kind::Angle);
    const double number = angle.value();
    const double meant = number * degreesInRadian;
    const double roundAngle = 15 * std::round(meant / 15);
    const bool hasHundredths = std::abs(number * 10 - std::round(number * 10)) > 1e-6;
    const bool isRound = roundAngle != 0 && std::abs(roundAngle) <= 360 && hasHundredths &&
                         std::abs(number - roundAngle / degreesInRadian) < 0.005;
    if (!angle.isBare() || !(use == AngleUse::Turn ? isRound : number > 0 && meant < 180))
        return "";
    return tr("{0} looks like {1}° in radians. Write {1} or {0}rad for that, or {0}deg if so small an angle "
              "is meant.",
              formatExact(number), formatShort(isRound ? roundAngle : meant, 3));
}

std::optional<double> degreesBeforeRounding(std::string_view text) {
    const TypedNumber angle(text, TypedNumber::Kind::Angle);
    const double whole = std::round(angle.value());
    const double radians = angle.value() / degreesInRadian;
    double lastPlace = 0.01;
    while (lastPlace > 1e-12 && std::abs(std::remainder(radians, lastPlace)) > 1e-14)
        lastPlace /= 10;
    const bool fits = std::abs(whole / degreesInRadian - radians) < lastPlace;
    return angle.isDecimalRadians() && fits ? std::optional(whole) : std::nullopt;
}

} // namespace viewlab

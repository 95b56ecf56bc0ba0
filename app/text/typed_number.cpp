#include "text/typed_number.hpp"

#include "base/error.hpp"
#include "text/decode.hpp"
#include "text/digit_groups.hpp"
#include "text/numbers.hpp"
#include "text/scanner.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <cmath>
#include <numbers>

namespace viewlab {
namespace {

constexpr double degreesInRadian = 180 / std::numbers::pi;

/// Reads a product or quotient of numbers, in which an angle may have π and a unit.
class TypedNumber {
public:
    enum class Kind { Any, Ratio, Angle };

    TypedNumber(std::string_view text, Kind kind)
        : typed_(trim(text)), kind_(kind), plain_(withPlainPunctuation(typed_)), lower_(lowerCase(plain_)),
          text_(lower_) {
        if (typed_.find("、") != std::string::npos) // some input methods give it for the key of "/"
            throw InputError(tr(
                "'{}' has a 、, which could stand for / or for a decimal point. Type the one that you mean.", shown()));
        multiplyByFactor(false);
        for (skipSpaces(); !text_.atEnd(); skipSpaces())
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

    bool isAngle() const { return kind_ == Kind::Angle; }
    void skipSpaces() { text_.takeWhile(" \t"); }
    std::string shown() const { return withValidCharacters(typed_); }

    [[noreturn]] void refuseNext() const {
        const std::string wayOut = isAngle() ? tr("Give degrees, as 45 or 45deg, or radians, as 0.785rad or pi/4.")
                                             : tr("Give one such as 2.5, -1e3 or 16/9.");
        const std::string word = plain_.substr(text_.place(), text_.rest().find_first_not_of(smallLetters));
        if (text_.atEnd() || (text_.place() == 0 && !word.empty()))
            throw InputError(tr("'{}' is not a number. {}", shown(), wayOut));
        if (!isAngle() && (word.size() > 1 || text_.isAt("m")))
            throw InputError(
                tr("'{}' is not a number: it has the unit '{}', and none belongs here. Give the number alone.", shown(),
                   word));
        throw InputError(tr("'{}' is not a number: {} is not understood there. {}", shown(),
                            word.empty() ? nameOfFirstCharacter(text_.rest()) : tr("'{}'", word), wayOut));
    }

    void requireAngle(std::size_t begin) const {
        if (!isAngle())
            throw InputError(
                tr("'{}' is not a number: '{}' makes it an angle, and this is not one. Give the number alone.", shown(),
                   plain_.substr(begin, text_.place() - begin)));
    }

    bool takePi(bool inDivisor) {
        const std::size_t begin = text_.place();
        if (!text_.takeAny({"pi", "π", "Π", "𝜋", "\\pi", "m_pi", "math.pi", "np.pi"}))
            return false;
        requireAngle(begin);
        if (inDivisor || hasPi_)
            throw InputError(
                tr("'{}' is not plainly a multiple of pi. Put pi once, before the stroke, as in 3pi/4.", shown()));
        hasPi_ = true;
        return true;
    }

    bool takeUnit() {
        const std::size_t begin = text_.place();
        const Unit unit = text_.takeAny({"°", "º", "˚", "度", "deg", "degs", "degree", "degrees"}) ? Unit::Degrees
                          : text_.takeAny({"弧度", "rad", "rads", "radian", "radians"})            ? Unit::Radians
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
        if (text_.take("/") || (!isAngle() && text_.take(":")))
            multiplyByFactor(true);
        else if (text_.take("*"))
            multiplyByFactor(false);
        else if (!takePi(lastDivided_) && !takeUnit())
            refuseNext();
    }

    void multiplyByFactor(bool divides) {
        skipSpaces();
        const double sign = text_.isAt("-") ? -1 : 1;
        text_.takeAny({"-", "+"});
        skipSpaces();
        (divides ? below_ : above_) *= sign * (takePi(divides) ? 1 : takeDecimal());
        lastDivided_ = divides;
    }

    double takeDecimal() {
        if (text_.takeAny({"inf", "infinity", "∞"}))
            return HUGE_VAL;
        if (text_.takeWord("nan"))
            return NAN;
        const std::string_view figures = takeFigures();
        const std::string exponent(takeExponent());
        text_.takeWord("f"); // as in 1.5f, copied from code
        if (kind_ == Kind::Any && exponent.empty())
            requireClearComma(figures);
        return parseNumber(withPlainPoint(figures) + exponent).value_or(NAN);
    }

    /// Digits, and the marks among them.
    std::string_view takeFigures() {
        if (!text_.isAtOneOf(asciiDigits, text_.isAtOneOf(".,") ? 1 : 0))
            refuseNext();
        const std::size_t begin = text_.place();
        while (text_.isAtOneOf("0123456789.,") || (text_.isAtOneOf(" '_") && text_.isAtOneOf(asciiDigits, 1)))
            text_.takeBytes(1);
        return text_.since(begin);
    }

    std::string_view takeExponent() {
        const std::size_t firstDigit = text_.isAtOneOf("+-", 1) ? 2 : 1;
        const bool hasOne = text_.isAt("e") && text_.isAtOneOf(asciiDigits, firstDigit);
        return text_.takeBytes(hasOne ? text_.rest().find_first_not_of(asciiDigits, firstDigit) : 0);
    }

    void requireClearComma(std::string_view figures) const {
        if (isGroupedBy(figures, ",") && figures.find(',') == figures.rfind(','))
            throw InputError(
                tr("'{}' could be {}, with a comma for thousands, or {}, with a decimal comma. Write the one "
                   "that you mean.",
                   shown(), replaceAll(figures, ",", ""),
                   formatExact(parseNumber(withPlainPoint(figures)).value_or(NAN))));
    }

    /// The last point or comma is the decimal mark, unless there are more like it. Other marks must group thousands.
    std::string withPlainPoint(std::string_view figures) const {
        const std::size_t last = figures.find_last_of(".,");
        const bool hasPoint = last != std::string::npos && figures.find(figures[last]) == last;
        std::string whole(figures.substr(0, hasPoint ? last : figures.size()));
        const std::string fraction(hasPoint ? figures.substr(last + 1) : "");
        if (const std::string mark = firstMarkIn(whole); !mark.empty() && isGroupedBy(whole, mark))
            whole = replaceAll(whole, mark, "");
        if (const std::string mark = firstMarkIn(whole + fraction); !mark.empty())
            throw InputError(
                tr("'{}' is not one number: the {} in it neither marks decimals nor groups thousands. Write "
                   "one such as 1234.5.",
                   shown(),
                   mark == " "   ? trIn("in a number", "space")
                   : mark == "," ? trIn("in a number", "comma")
                                 : tr("'{}'", mark)));
        return whole + "." + fraction;
    }

    static std::string firstMarkIn(const std::string& figures) {
        return figures.substr(Scanner(figures).takeWhile(asciiDigits).size(), 1);
    }

    std::string_view typed_;
    Kind kind_;
    std::string plain_;
    std::string lower_;
    Scanner text_; ///< of lower_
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

// The small language in which lessons show live values, place drawings and check tasks:
//
//     length(eye - target) < 3 and ndc([0, 1, 0]).y > 0
#pragma once

#include "base/geometry.hpp"

#include <functional>
#include <string>
#include <vector>

namespace viewlab {

/// A number, a vector of up to four, or a name in quotes. True is 1 and false is 0.
struct Value {
    Vec4 parts{0};
    int size = 1; ///< 0 for a name
    std::string name;

    Value(double number = 0) : parts(number, 0, 0, 0) {}
    Value(const Vec3& vector) : parts(vector, 0), size(3) {}
    Value(const Vec4& vector) : parts(vector), size(4) {}

    // Each throws an InputError if the value is of another kind.
    double number() const;
    Vec3 vector() const;
    const std::string& quoted() const;

    std::string text() const;
};

/// Gives the value of a word, with the arguments in brackets after it. Throws an InputError if it cannot.
using Vocabulary = std::function<Value(const std::string& word, const std::vector<Value>& arguments)>;

class Expression {
public:
    Expression() = default;
    /// Throws an InputError that quotes the place of a mistake.
    explicit Expression(std::string_view source);

    Value evaluate(const Vocabulary& vocabulary) const { return root_.evaluate(vocabulary); }

    /// An operator is a word like any other, with its operands as arguments.
    struct Node {
        std::string word;
        std::vector<Node> arguments;
        Value constant; ///< if there is no word

        Value evaluate(const Vocabulary& vocabulary) const;
    };

private:
    Node root_;
};

/// Markup with {{expressions}} in it.
class LiveText {
public:
    LiveText() = default;
    explicit LiveText(std::string_view source);

    std::string evaluate(const Vocabulary& vocabulary) const;
    /// With every digit and no brackets, for text that a program will read.
    std::string exactly(const Vocabulary& vocabulary) const;

private:
    std::vector<std::string> around_{""};
    std::vector<Expression> values_;
};

} // namespace viewlab

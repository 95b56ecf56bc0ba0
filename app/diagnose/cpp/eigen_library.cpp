// Eigen's fixed-size matrices, and its geometry. An AngleAxis is kept as its axis and then its angle.

#include "diagnose/cpp/algebra.hpp"
#include "diagnose/cpp/library.hpp"
#include "diagnose/cpp/words.hpp"
#include "pipeline/rodrigues.hpp"
#include "text/translation.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace viewlab::cpp {
namespace {

Entries withFamily(Entries entries, Family family) {
    entries.family = family;
    return entries;
}

Entries quaternionOf(Algebra& algebra, const Entries& turn) {
    return turn.family == Family::EigenQuaternion
               ? turn
               : algebra.quaternion(Family::EigenQuaternion, turn.numbers[3], Algebra::resized(turn, 3, 1));
}

bool isTurn(const Entries& entries) {
    return entries.family == Family::EigenRotation || entries.family == Family::EigenQuaternion;
}

/// Eigen takes the axis as it is, so one that is no unit vector gives no rotation.
Entries matrixOfTurn(Algebra& algebra, const Entries& turn) {
    if (!isTurn(turn))
        return turn;
    if (turn.family == Family::EigenQuaternion)
        return algebra.rotationOfQuaternion(turn);
    const Vec4 given = numbersOf(turn)[0];
    const Mat4 rotation = rodrigues(Vec3(given), std::cos(given.w), std::sin(given.w));
    return algebra.from({Family::Eigen, turn.kind, 3, 3}, rotation, algebra.dependenceOn(turn));
}

Entries affineOf(Algebra& algebra, const Entries& entries) {
    return withFamily(Algebra::resized(matrixOfTurn(algebra, entries), 4, 4), Family::EigenAffine);
}

Entries vectorOf(Evaluator& evaluator, const Values& given) {
    if (given.size() == 1 && !given[0].is(TypeKind::Number))
        return entriesOf(evaluator, given[0]);
    Entries vector{Family::Eigen, NumberKind::Float, 3, 1};
    for (std::size_t i = 0; i < 3; ++i)
        vector.numbers.at(i) = evaluator.numberOf(given.at(std::min(i, given.size() - 1)));
    return vector;
}

/// The numbers between a method's angle brackets, and then those between its round ones.
std::vector<int> sizesIn(Evaluator& evaluator, const LibraryCall& call) {
    std::vector<int> sizes;
    sizes.reserve(call.name.arguments.size());
    for (const Expression& argument : call.name.arguments)
        sizes.push_back(evaluator.templateArgument(argument).number);
    for (const Value& argument : call.arguments)
        sizes.push_back(evaluator.indexOf(argument));
    return sizes;
}

/// These can be assigned to.
std::optional<Value> partOf(Evaluator& evaluator, const Value& object, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const Type& type = *object.type;
    const std::string& word = call.name.word;
    if (call.arguments.empty() && word.size() == 1)
        return componentOf(object, word);
    if (isAmong(word, {"coeff", "coeffRef"}))
        return entryOfMatrix(evaluator, object, call.arguments);
    if (call.is("transpose", 0) || call.is("adjoint", 0) || call.is("diagonal", 0)) {
        Value view = object;
        view.type = word == "diagonal"
                        ? memory.types.matrix(Family::Eigen, type.number, std::min(type.rows, type.columns), 1,
                                              type.rowStep + type.columnStep)
                        : memory.types.matrix(Family::Eigen, type.number, type.columns, type.rows, type.columnStep,
                                              type.rowStep);
        return view;
    }
    if (type.family == Family::EigenAffine && isAmong(word, {"matrix", "linear", "translation"}))
        return blockOf(memory, object, 0, word == "translation" ? 3 : 0, word == "matrix" ? 4 : 3,
                       word == "matrix"   ? 4
                       : word == "linear" ? 3
                                          : 1);
    if (!isAmong(word, {"block", "row", "col", "head", "tail", "segment"}) && !word.ends_with("Corner"))
        return std::nullopt;
    const std::vector<int> n = sizesIn(evaluator, call);
    const bool hasSizesFirst = !call.name.arguments.empty();
    if (word == "block" && n.size() == 4)
        return hasSizesFirst ? blockOf(memory, object, n[2], n[3], n[0], n[1])
                             : blockOf(memory, object, n[0], n[1], n[2], n[3]);
    if (word.ends_with("Corner") && n.size() == 2 && std::min(n[0], n[1]) > 0)
        return blockOf(memory, object, word.starts_with("top") ? 0 : type.rows - n[0],
                       containsAny(word, {"Left"}) ? 0 : type.columns - n[1], n[0], n[1]);
    if ((word == "row" || word == "col") && n.size() == 1)
        return word == "row" ? blockOf(memory, object, n[0], 0, 1, type.columns)
                             : blockOf(memory, object, 0, n[0], type.rows, 1);
    if (n.size() != (word == "segment" ? 2U : 1U) || word == "block")
        return std::nullopt;
    const int count = std::max(word == "segment" && !hasSizesFirst ? n[1] : n[0], 0);
    const int first = word == "head" ? 0 : word == "tail" ? type.size - count : n[hasSizesFirst ? 1 : 0];
    return type.rows == 1 ? blockOf(memory, object, 0, first, 1, count) : blockOf(memory, object, first, 0, count, 1);
}

std::optional<Entries> changedInPlace(Evaluator& evaluator, const Entries& a, const LibraryCall& call) {
    Algebra algebra(evaluator.memory.ledger);
    const std::string& word = call.name.word;
    if (word == "setIdentity" && !isTurn(a))
        return Algebra::diagonal(a, {1});
    if (word == "setZero" || word == "setOnes" || call.is("fill", 1) || call.is("setConstant", 1))
        return Algebra::filled(a, word == "setZero"   ? Number()
                                  : word == "setOnes" ? Number{1}
                                                      : evaluator.numberOf(call.arguments[0]));
    if (call.is("normalize", 0))
        return algebra.normalised(a);
    if (call.is("transposeInPlace", 0))
        return Algebra::transposed(a);
    const std::string_view step = std::string_view(word).substr(word.starts_with("pre") ? 3 : 0);
    if (a.family != Family::EigenAffine || call.arguments.size() != 1 ||
        !isAmong(step, {"translate", "scale", "rotate"}))
        return std::nullopt;
    const Entries factor = step == "rotate" ? affineOf(algebra, entriesOf(evaluator, call.arguments[0], 3, 3))
                                            : timesStep(evaluator, Algebra::diagonal(a, {1}), stepKindNames.parse(step),
                                                        vectorOf(evaluator, call.arguments));
    return step == word ? algebra.product(a, factor) : algebra.product(factor, a);
}

std::optional<Value> calculated(Evaluator& evaluator, const Entries& a, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    Algebra algebra(memory.ledger);
    const auto other = [&] { return entriesOf(evaluator, call.arguments[0], a.rows, a.columns); };
    if (call.is("normalized", 0))
        return memory.valueOf(algebra.normalised(a));
    if (call.is("cross", 1))
        return memory.valueOf(algebra.cross(a, other()));
    if (call.is("dot", 1) || call.is("squaredNorm", 0))
        return memory.valueOf(algebra.dot(a, call.arguments.empty() ? a : other()));
    if (call.is("norm", 0) || (a.family == Family::Plain && call.is("length", 0)))
        return memory.valueOf(algebra.length(a));
    if (a.family == Family::Plain)
        return std::nullopt;
    if (isTurn(a) && (call.is("toRotationMatrix", 0) || call.is("matrix", 0)))
        return memory.valueOf(matrixOfTurn(algebra, a));
    if (call.is("inverse", 0) && a.family == Family::EigenRotation)
        return memory.valueOf(
            algebra.entrywise(Operator::Multiply, a, {a.family, a.kind, 4, 1, {{{1}, {1}, {1}, {-1}}}}));
    if (call.is("inverse", 0) && a.family == Family::EigenAffine) {
        // An Isometry is inverted by transposing, which is right only for a rotation.
        const glm::dmat3 linear(numbersOf(a));
        const glm::dmat3 error = linear * glm::transpose(linear) - glm::dmat3(1);
        const bool isRigid = glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) < 1e-5;
        if (knownMatrix(a) && (!isAffine(a) || (!isRigid && evaluator.program.mentions("Isometry"))))
            throw Stuck{tr("viewlab does not evaluate {}.", call.name.word)};
    }
    if (call.is("inverse", 0))
        return memory.valueOf(algebra.inverse(a));
    if (call.is("determinant", 0))
        return memory.valueOf(algebra.determinant(a));
    if (call.is("cwiseProduct", 1))
        return memory.valueOf(algebra.entrywise(Operator::Multiply, a, other()));
    if (call.is("eval", 0) || call.is("cast", 0)) {
        const Type* to =
            call.name.arguments.empty() ? nullptr : evaluator.templateArgument(call.name.arguments[0]).type;
        return memory.valueOf(
            Entries{a.family, to && to->is(TypeKind::Number) ? to->number : a.kind, a.rows, a.columns, a.numbers});
    }
    if (call.is("rows", 0) || call.is("cols", 0) || call.is("size", 0))
        return memory.valueOf(Number{1.0 * (call.is("rows", 0)   ? a.rows
                                            : call.is("cols", 0) ? a.columns
                                                                 : a.count()),
                                     NumberKind::Long});
    Entries result = a;
    if (call.is("homogeneous", 0) && a.columns == 1 && a.rows < 4) {
        result.numbers.at(result.rows++) = {1};
    } else if (call.is("hnormalized", 0) && a.columns == 1 && a.rows > 1) {
        --result.rows;
        result = algebra.entrywise(Operator::Divide, result, Algebra::filled(result, a.numbers.at(result.rows)));
    } else if (call.is("asDiagonal", 0) && a.isVector()) {
        result = Algebra::diagonal({a.family, a.kind, a.count(), a.count()}, {});
        for (int i = 0; i < a.count(); ++i)
            result.at(i, i) = a.numbers.at(i);
    } else {
        return std::nullopt;
    }
    return memory.valueOf(result);
}

} // namespace

void CommaInitialiser::add(const Value& item) {
    Memory& memory = evaluator_.memory;
    const Type& type = *target_.type;
    const Entries part = item.is(TypeKind::Matrix) ? memory.load(item) : Algebra::filled({}, evaluator_.numberOf(item));
    if (column_ == type.columns) {
        row_ += height_;
        column_ = 0;
    }
    height_ = column_ == 0 ? part.rows : height_;
    count_ += part.count();
    if (row_ + part.rows > type.rows || column_ + part.columns > type.columns || part.rows != height_)
        throw Stuck{item.is(TypeKind::Matrix)
                        ? tr("A {}×{} part does not fit into the matrix at its place.", part.rows, part.columns)
                        : tr("The list has more than the {} numbers that the matrix holds.", type.size),
                    unknown_.isKnown()};
    memory.store(blockOf(memory, target_, row_, column_, part.rows, part.columns), part);
    column_ += part.columns;
    if (item.is(TypeKind::Unknown) && unknown_.isKnown())
        unknown_ = part.numbers[0];
}

void CommaInitialiser::finish() const {
    if (count_ < target_.type->size)
        throw Stuck{trCount("The list has {} number, but the matrix holds {}. Is a comma missing?",
                            "The list has {} numbers, but the matrix holds {}. Is a comma missing?", count_,
                            target_.type->size),
                    unknown_.isKnown(), unknown_};
}

Entries eigenProduct(Evaluator& evaluator, const Entries& left, const Entries& right) {
    Algebra algebra(evaluator.memory.ledger);
    if (isTurn(left) && isTurn(right))
        return algebra.quaternionProduct(quaternionOf(algebra, left), quaternionOf(algebra, right));
    // Eigen does not read a transform's last row, and Scaling(s) is a mere number beside a plain matrix.
    for (const auto& [one, other] : {std::pair(&left, &right), {&right, &left}})
        if (one->family == Family::EigenAffine &&
            (!isAffine(*one) ||
             (other->family == Family::Eigen && other->rows == 4 && evaluator.program.mentions("Scaling") &&
              one->numbers[0].value != 1 && numbersOf(*one) == glm::scale(Mat4(1), Vec3(one->numbers[0].value)))))
            throw Stuck{tr("viewlab does not know what this product means for these types.")};
    if (left.family == Family::EigenAffine && right.hasShape(3, 1)) {
        Entries point = Algebra::resized(right, 4, 1);
        point.numbers[3] = {1};
        return withFamily(Algebra::resized(algebra.product(left, point), 3, 1), Family::Eigen);
    }
    const auto isPlainFour = [](const Entries& entries) {
        return entries.family == Family::Eigen && entries.rows == 4;
    };
    if ((left.family == Family::EigenAffine || right.family == Family::EigenAffine) && !isPlainFour(left) &&
        !isPlainFour(right))
        return algebra.product(affineOf(algebra, left), affineOf(algebra, right));
    return withFamily(algebra.product(matrixOfTurn(algebra, left), matrixOfTurn(algebra, right)), Family::Eigen);
}

void initialiseEigen(Evaluator& evaluator, const Value& target, const Values& arguments) {
    Memory& memory = evaluator.memory;
    Algebra algebra(memory.ledger);
    const Type& type = *target.type;
    Entries entries{type.family, type.number, type.rows, type.columns};
    const bool areSizes =
        arguments.size() == 2 && type.size > 2 && type.family == Family::Eigen && arguments[0].is(TypeKind::Number);
    if (arguments.empty() || areSizes) {
        evaluator.invalidate(
            target, memory.ledger.unknown(
                        {UnknownKind::Unset, phrase("Eigen does not set a matrix that is made without values.")}));
        for (int i = 0; i < 4 && type.family == Family::EigenAffine; ++i) // but for a transform's last row
            memory.write(target.entry(3, i), {i == 3 ? 1.0 : 0.0});
        return;
    }
    if (type.family == Family::EigenAffine &&
        (arguments.size() == 3 ||
         (arguments[0].type->size == 3 && arguments[0].type->family != Family::EigenRotation))) {
        entries =
            timesStep(evaluator, Algebra::diagonal(entries, {1}), StepKind::Translate, vectorOf(evaluator, arguments));
    } else if (arguments.size() == 1 && arguments[0].is(TypeKind::Matrix)) {
        const Entries source = memory.load(arguments[0]);
        if (isTurn(entries) &&
            !(isTurn(source) && (type.family == Family::EigenQuaternion || source.family == type.family)))
            throw Stuck{tr("viewlab does not know this way to make a rotation.")};
        entries = type.family == Family::EigenAffine       ? affineOf(algebra, source)
                  : type.family == Family::EigenQuaternion ? quaternionOf(algebra, source)
                  : type.family == Family::Eigen           ? matrixOfTurn(algebra, source)
                                                           : source;
    } else if (type.family == Family::EigenRotation && arguments.size() == 2) {
        entries = Algebra::resized(entriesOf(evaluator, arguments[1]), 4, 1);
        entries.numbers[3] = evaluator.numberOf(arguments[0]);
    } else if (evaluator.itemsOf(arguments[0])) { // a list of rows
        CommaInitialiser rows(evaluator, target);
        for (const Value& row : arguments)
            for (const Value& item : evaluator.itemsOf(row) ? *evaluator.itemsOf(row) : Values{row})
                rows.add(item);
        return rows.finish();
    } else if (static_cast<int>(arguments.size()) == type.size && entries.isVector()) {
        const int turn = type.family == Family::EigenQuaternion ? 1 : 0; // w is given first
        for (int i = 0; i < type.size; ++i)
            entries.numbers.at(i) = evaluator.numberOf(arguments[(i + turn) % type.size]);
    } else {
        throw Stuck{tr("Eigen has no such constructor that viewlab knows.")};
    }
    memory.store(target, entries);
}

std::optional<Value> callEigenFunction(Evaluator& evaluator, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const std::string& word = call.name.word;
    if (word == "Scaling" && (call.arguments.size() == 1 || call.arguments.size() == 3))
        return memory.valueOf(timesStep(evaluator,
                                        Algebra::diagonal({Family::EigenAffine, NumberKind::Float, 4, 4}, {1}),
                                        StepKind::Scale, vectorOf(evaluator, call.arguments)));
    if (!call.owner || !call.owner->isEigen())
        return std::nullopt;
    const Entries shape{call.owner->family, call.owner->number, call.owner->rows, call.owner->columns};
    Entries result = Algebra::filled(shape, {word == "Ones" ? 1.0 : 0.0});
    if (word == "Identity" && shape.family == Family::EigenQuaternion)
        result.numbers[3] = {1};
    else if (word == "Identity" && !isTurn(shape))
        result = Algebra::diagonal(shape, {1});
    else if (isAmong(word, {"UnitX", "UnitY", "UnitZ"}))
        result.numbers.at(word.back() - 'X') = {1};
    else if (word != "Zero" && word != "Ones")
        return std::nullopt;
    return memory.valueOf(result);
}

std::optional<Value> callMatrixMethod(Evaluator& evaluator, const Value& object, const LibraryCall& call) {
    Memory& memory = evaluator.memory;
    const Type& type = *object.type;
    if (type.family == Family::Glm && call.is("length", 0)) // how many parts it has, and not how long it is
        return memory.valueOf(Number{1.0 * (type.columns == 1 ? type.rows : type.columns)});
    if (type.family == Family::Glm || type.family == Family::GlmQuaternion)
        return std::nullopt;
    if (auto part = partOf(evaluator, object, call)) {
        part->isView = part->is(TypeKind::Matrix) && call.name.word != "matrix";
        return part;
    }
    if (call.is("data", 0))
        return memory.pointerTo(object.entry(0, 0));
    if (call.is("finished", 0) || call.is("noalias", 0) || (call.is("matrix", 0) && type.family == Family::Eigen))
        return object;
    const Entries entries = memory.load(object);
    if (const auto changed = changedInPlace(evaluator, entries, call)) {
        // Somebody's own normalize may change its vector, return another, or do both.
        if (type.family == Family::Plain && evaluator.isResultUsed(call.expression)) {
            evaluator.invalidate(
                object,
                memory.ledger.unknown(tr("Whether {} changes its own vector is not in the paste.", call.name.word)));
            return memory.valueOf(*changed);
        }
        memory.store(object, *changed);
        return object;
    }
    return calculated(evaluator, entries, call);
}

} // namespace viewlab::cpp

#include "practice/part.hpp"

#include "text/markup.hpp"
#include "text/translation.hpp"

namespace viewlab {

Entries entriesOf(const Mat4& matrix) {
    Entries entries(16);
    for (int i = 0; i < 16; ++i)
        entries[i] = matrix[i % 4][i / 4];
    return entries;
}

Mat4 asMatrix(const Entries& entries) {
    Mat4 matrix(1);
    for (int i = 0; i < 16; ++i)
        matrix[i % 4][i / 4] = entries.at(i);
    return matrix;
}

Vec4 asPoint(const Entries& entries) {
    Vec4 point(0, 0, 0, 1);
    for (int i = 0; i < 4 && i < static_cast<int>(entries.size()); ++i)
        point[i] = entries[i];
    return point;
}

std::string entryName(const ExercisePart& part, std::size_t index) {
    if (part.form == AnswerForm::Matrix)
        return tr("row {}, column {}", index / 4 + 1, index % 4 + 1);
    return part.form == AnswerForm::Vector ? maths(part.labels.at(index)) : "";
}

} // namespace viewlab

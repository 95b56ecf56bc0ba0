#include "ui/my_code/comparison.hpp"

#include "text/numbers.hpp"
#include "widgets/equation.hpp"
#include "widgets/fields.hpp"

namespace viewlab {
namespace {

/// An edited entry must not make the others look more precise than they were printed.
int digitsPrinted(const Mat4& matrix) {
    int digits = 1;
    for (int i = 0; i < 16; ++i) {
        const double value = matrix[i / 4][i % 4];
        while (digits < 9 && value != std::round(value) && parseNumber(formatShort(value, digits)) != value)
            ++digits;
    }
    return digits < 3 ? 6 : digits;
}

/// Returns the matrix if an entry was edited.
std::optional<Mat4> drawCheckedMatrix(Ui& ui, Rect box, const Diagnosis& diagnosis, Mat4 matrix, bool isTheirs,
                                      bool canBeEdited) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    const Colour mark = isTheirs ? palette.bad : palette.good;
    gui.text(box.takeTop(24, 2),
             canBeEdited ? trIn("a matrix's title", "Yours, as read")
             : isTheirs  ? trIn("a matrix's title", "Yours")
                         : trIn("a matrix's title", "Expected"),
             {palette.ink, 14, Align::Centre, Face::Heading});
    drawBrackets(gui, box, palette[diagnosis.kind]);
    box = box.grown(-4, -2);
    const Vec2 cell = box.size() / 4.0;
    const double size = std::clamp(std::floor(cell.x / 4.2), smallestType, 16.0);
    const auto characters = static_cast<std::size_t>((cell.x - 3) / (0.6 * smallestType));
    bool edited = false;
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column) {
            const Rect entry = Rect::at(box.low + cell * Vec2(column, row), cell);
            double& value = matrix[column][row];
            if (diagnosis.differs[row][column] && diagnosis.verdict == Verdict::Wrong) {
                gui.fill(entry.grown(-0.5), palette.tint(mark), 4);
                gui.outline(entry.grown(-0.5), mark, 4);
            }
            NumberStyle style{0.01, {}, "", false, true, size, true};
            style.title = tr("row {}, column {}", row + 1, column + 1);
            if (diagnosis.expected)
                style.normal = (*diagnosis.expected)[column][row];
            if (canBeEdited && fitsFloat(value))
                edited |= numberField(gui, "yours/" + std::to_string(10 * row + column + 11), entry, value, style);
            else
                gui.text(entry.grown(-2, 0), fitsFloat(value) ? formatCompact(value, characters) : "?",
                         {snapToZero(value) == 0 ? palette.faint : palette.ink, size, Align::Right, Face::Digits});
        }
    return edited ? std::optional(matrix) : std::nullopt;
}

} // namespace

void drawComparison(Ui& ui, Rect& room, double height, const Diagnosis& diagnosis) {
    Paste& paste = ui.work.code()->paste;
    const bool canBeEdited = !ui.work.review().isCode && ui.work.review().matrices.size() == 1;
    const bool areSideBySide = room.width() >= 350;
    Rect row = room.takeTop(std::max(height, canBeEdited ? 30 + 4 * ui.gui.leastTarget : 0), 8);
    const double width = std::min(areSideBySide ? row.width() / 2 - 5 : row.width(), ui.work.lesson() ? 320.0 : 270.0);
    if (const auto edited =
            drawCheckedMatrix(ui, row.takeLeft(width, row.width() > 600 ? 24 : 10), diagnosis,
                              canBeEdited ? diagnosis.matrix : withoutFloatDust(diagnosis.matrix), true, canBeEdited)) {
        paste.text = gridText(*edited, digitsPrinted(diagnosis.matrix));
        paste.settled.order = MatrixOrder::Rows;
        paste.kind = diagnosis.which();
        // What it was compared with stays, although the numbers no longer show that.
        paste.meansScene |= diagnosis.expected && diagnosis.verdict != Verdict::Wrong && !ui.work.lesson();
    }
    if (diagnosis.expected && (diagnosis.verdict != Verdict::Correct || canBeEdited))
        drawCheckedMatrix(ui, (areSideBySide ? row : room.takeTop(108, 8)).takeLeft(width), diagnosis,
                          canBeEdited ? *diagnosis.expected : withoutFloatDust(*diagnosis.expected), false, false);
}

} // namespace viewlab

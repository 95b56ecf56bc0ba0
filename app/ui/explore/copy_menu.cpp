#include "ui/explore/copy_menu.hpp"

#include "ui/layout.hpp"

namespace viewlab {
namespace {

struct CopyChoice {
    Phrase label;
    Format format;
    bool symbols;
};

/// Plain text is for people. All else is for programs, and so is the same in every language.
void offerFormats(Ui& ui, Menu& menu, bool hasNumbers, bool hasSymbols,
                  const std::function<std::string(Format, bool symbols)>& write) {
    for (const CopyChoice& choice : {CopyChoice{phrase("LaTeX, with numbers"), Format::Latex, false},
                                     {phrase("LaTeX, with symbols"), Format::Latex, true},
                                     {phrase("GLM code"), Format::Glm, false},
                                     {phrase("Eigen code"), Format::Eigen, false},
                                     {phrase("numpy code"), Format::Numpy, false},
                                     {phrase("plain text"), Format::Text, false}})
        if (menu.item(choice.label, false, "", choice.symbols ? hasSymbols : hasNumbers)) {
            {
                const Speaking speaking(choice.format == Format::Text ? spokenLanguage() : nullptr);
                ui.host.setClipboard(write(choice.format, choice.symbols));
            }
            ui.tell(tr("Copied as {}.", choice.label));
        }
}

} // namespace

void offerCopies(Ui& ui, Menu& menu, const std::vector<ShownMatrix>& matrices) {
    // A factor of a limit has only formulas.
    offerFormats(ui, menu, fitsFloat(matrices.front().whole().matrix), true,
                 [&](Format format, bool symbols) { return matricesAs(format, matrices, symbols); });
}

void offerCopiesOfAllFour(Ui& ui, Menu& menu) {
    const bool areInUse = !comparesPictures(ui.work); // those pictures are made by other matrices
    offerFormats(ui, menu, areInUse, areInUse, [&](Format format, bool symbols) {
        return matricesAs(format, ui.work.shown().pipeline,
                          {.symbols = symbols, .rowVectors = ui.work.display().rowVectors});
    });
}

void offerTraceCopies(Ui& ui, Menu& menu) {
    offerFormats(ui, menu, true, true, [&](Format format, bool symbols) {
        const FrameState& state = ui.work.shown();
        const Display& display = state.display;
        const TraceChoice how{symbols, display.frame};
        return display.pixel ? pixelTraceAs(format, state, *display.pixel, how)
                             : traceAs(format, state, tracedPoint(state.scene, display), how);
    });
}

EquationPart CopyableMatrices::partOf(ShownMatrix matrix, const Colour& colour, MatrixLook look,
                                      const std::string& name) {
    std::string called = name.empty() ? matrix.whole().plainName() : name;
    while (matrices_.contains(called))
        called += "′";
    ShownMatrix& kept = matrices_[called] = std::move(matrix);
    kept.product.factors = kept.product.beforeLimit = {}; // each is a part of its own
    look.transposed = kept.transposed;
    EquationPart part = matrixPart(kept.whole(), colour, look);
    part.name = called;
    part.title = kept.titled(part.title);
    return part;
}

EquationResult CopyableMatrices::draw(const Rect& room, const std::vector<EquationPart>& parts, double size) {
    Gui& gui = ui_.gui;
    EquationResult result = drawEquation(gui, room, parts, size);
    ui_.work.frame.pointedAt |= result.pointedAt;
    if (!result.rightClicked.empty()) {
        ui_.matrixToCopy = result.rightClicked;
        gui.grip = gui.focus.isShown() ? room.low : gui.pointer();
    }
    const auto isToCopy = [&](const EquationPart& part) { return part.name == ui_.matrixToCopy; };
    const auto found = matrices_.find(ui_.matrixToCopy);
    if (found == matrices_.end() || std::none_of(parts.begin(), parts.end(), isToCopy))
        return result;
    const ShownMatrix& matrix = found->second;
    if (Menu menu{gui, "copy matrix", {gui.grip, gui.grip}, !result.rightClicked.empty(), 220}) {
        if (showInverse && !matrix.isCompared() && menu.item(phrase("Show its inverse")))
            showInverse(matrix.whole().plainName());
        menu.section(tr("Copy {} as", matrix.titled(escapeMarkup(matrix.whole().plainName()))));
        offerCopies(ui_, menu, {matrix});
    }
    return result;
}

} // namespace viewlab

// The Matrices tab on a desk: all four in a row, and one of them opened into its factors.

#include "ui/actions.hpp"
#include "ui/explore/copy_menu.hpp"
#include "ui/explore/page_matrices.hpp"
#include "ui/panels.hpp"
#include "ui/spotlight.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"
#include "widgets/widths.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

constexpr double lowestRow = 90;       ///< that holds a matrix and its title
constexpr std::size_t mostFactors = 6; ///< that a row has room for, even folded

class MatricesTab {
public:
    explicit MatricesTab(Ui& ui)
        : ui_(ui), state_(ui.work.shown()), pipeline_(state_.pipeline), display_(ui.work.display()), matrices_(ui) {
        matrices_.showInverse = [this](const std::string& name) { showInverseOf(name); };
        if (const double stage = state_.display.stage; stage != positionOf(Stage::World) && stage > 0)
            atWork_ = stepsOf(pipeline_).at(static_cast<std::size_t>(std::ceil(stage)) - 1).name;
    }

    void draw(Rect& room, double height) {
        const bool isOnGpu = display_.page == gpuPage;
        const bool isWide = room.width() > 1300 && height < 300 && !isOnGpu;
        const double rowHeight = std::max(height / 2 - 2, lowestRow);
        Rect top = room.takeTop(isOnGpu ? ui_.gui.target(28) : rowHeight, 4);
        drawPageLinks(top, isOnGpu);
        std::vector<EquationPart> four = chain(isOnGpu);
        if (isWide)
            four.insert(four.end(), {signPart("$=$", ui_.palette().quiet), wholePart(MatrixKind::Product)});
        const MatrixKind opened = display_.page.role();
        makeFit(ui_.gui, four, top.width(), names_[opened]);
        const double size = isOnGpu ? smallestType : std::max(fittingSize(ui_.gui, four, top.size()), smallestType);
        if (isOnGpu)
            top = Rect::around(top.centre(), {top.width(), sizeOf(ui_.gui, four, size).y});
        const EquationResult result = matrices_.draw(top, four, size);
        for (const MatrixKind role : fourMatrices)
            if (result.clicked == names_[role])
                openMatrixPage(ui_,
                               role == MatrixKind::Model && pipeline_.placement.transform.sequence ? stepsPage : role);

        if (isOnGpu)
            drawGpuPage(ui_, room, height - 32);
        else if (display_.page == intrinsicsPage)
            drawIntrinsicsPage(ui_, room, rowHeight);
        else if (display_.page.isMatrix())
            drawOpened(room.takeTop(rowHeight), size + 1);
    }

private:
    void drawOpened(const Rect& room, double largest) {
        const std::vector<ShownMatrix> opened = matricesOfPage(ui_, display_.page);
        if (display_.inverse)
            drawInverse(room, largest, opened.front());
        else if (opened.size() == 2)
            drawComparison(room, largest, opened);
        else
            drawFactors(room, largest, opened.front());
    }

    /// A factor's is shown with its matrix's.
    void showInverseOf(const std::string& name) {
        for (const MatrixKind role : fourMatrices)
            if (name == pipeline_[role].whole.plainName())
                openMatrixPage(ui_, role);
        display_.page = name == "M" ? MatrixKind::Product : display_.page;
        display_.inverse = true;
    }

    void drawInverse(Rect room, double largest, const ShownMatrix& inverse) {
        const Colour colour = colourOf(display_.page.matrix);
        if (inverse.lacksInverse)
            return drawNote(room, tr("{} is *singular*, and has no inverse. It sends different points to the same "
                                     "place, so no matrix can tell where they came from.",
                                     maths(inverse.whole().name)));
        std::vector parts{partOf(inverse, colour, false)};
        if (inverse.product.factors.size() <= mostFactors) {
            parts.push_back(signPart("$=$", ui_.palette().quiet));
            for (EquationPart& part : factorParts(inverse.product.factors, colour, false))
                parts.push_back(std::move(part));
        }
        makeFit(ui_.gui, parts, room.width(), parts.front().name);
        drawNote(show(room, parts, largest).rest, tr("Each factor is undone, and the last one first."));
    }

    Colour colourOf(MatrixKind kind) const {
        return kind == MatrixKind::Product ? ui_.palette().ink : ui_.palette()[kind];
    }

    EquationPart partOf(ShownMatrix matrix, const Colour& colour, bool formulas, const std::string& suffix = "",
                        const Mat4* comparedWith = nullptr) {
        const bool isAtWork = matrix.whole().name == atWork_ && !matrix.isCompared();
        const MatrixLook look{formulas, false, matrix.isCompared() ? ParameterSet() : state_.lit, comparedWith};
        const std::string name = matrix.whole().plainName() + suffix;
        EquationPart part = matrices_.partOf(std::move(matrix), colour, look, name);
        part.atWork = isAtWork;
        return part;
    }

    EquationPart wholePart(MatrixKind kind) {
        const auto other = state_.compared ? std::optional(shownMatrix(*state_.compared, kind)) : std::nullopt;
        return partOf(shownMatrix(pipeline_, kind, form_), colourOf(kind), false, "",
                      other ? &other->whole().matrix : nullptr);
    }

    std::vector<EquationPart> factorParts(const std::vector<Factor>& factors, const Colour& colour, bool formulas) {
        std::vector<EquationPart> parts;
        parts.reserve(factors.size());
        for (const Factor& factor : factors)
            parts.push_back(partOf(shownFactor(factor, form_), colour, formulas));
        return asWritten(std::move(parts));
    }

    /// A column vector meets the matrices from the right, and a row vector from the left.
    std::vector<EquationPart> asWritten(std::vector<EquationPart> inOrderApplied) const {
        if (!display_.rowVectors)
            std::reverse(inOrderApplied.begin(), inOrderApplied.end());
        std::vector<EquationPart> parts;
        for (EquationPart& part : inOrderApplied) {
            if (!parts.empty())
                parts.push_back(signPart("$·$", ui_.palette().quiet));
            parts.push_back(std::move(part));
        }
        return parts;
    }

    std::vector<EquationPart> chain(bool folded) {
        std::vector<EquationPart> parts;
        for (const MatrixKind role : fourMatrices) {
            names_[role] = parts.emplace_back(wholePart(role)).name;
            parts.back().chosen = display_.page == role;
            parts.back().isFolded = folded;
            parts.back().hasTitleAbove = !folded;
        }
        return asWritten(std::move(parts));
    }

    void drawPageLinks(Rect& row, bool areSideBySide) {
        std::vector<std::pair<MatrixPage, std::string>> pages{
            {MatrixKind::Product, trIn("of all four matrices", "product")}, {gpuPage, tr("on GPU")}};
        const double width = widthOfColumn(ui_.gui, {pages[0].second, pages[1].second}, 62, 13);
        Rect room = row.takeRight(areSideBySide ? 2 * width : width);
        const Viewing& viewing = pipeline_.viewing;
        if (!areSideBySide &&
            (viewing.projection.intrinsics || pipeline_.convention.viewUp < 0 || display_.page == intrinsicsPage))
            pages.emplace_back(intrinsicsPage, "$K$, $R$, $t$");
        room.takeTop(areSideBySide ? 0 : room.height() / 2 + 10 - 13.0 * static_cast<double>(pages.size()));
        for (const auto& [page, label] : pages)
            if (link(ui_.gui, "page/" + nameOf(page), areSideBySide ? room.takeLeft(width) : room.takeTop(26), label,
                     display_.page == page))
                openMatrixPage(ui_, page);
    }

    EquationResult show(const Rect& room, const std::vector<EquationPart>& parts, double largest) {
        return matrices_.draw(room, parts, std::min(largest, fittingSize(ui_.gui, parts, room.size())));
    }

    void drawComparison(const Rect& room, double largest, const std::vector<ShownMatrix>& both) {
        const Colour colour = colourOf(display_.page.matrix);
        const auto part = [&](const ShownMatrix& one, const ShownMatrix& other) {
            return partOf(one, colour, false, one.isCompared() ? " compared" : " opened", &other.whole().matrix);
        };
        std::vector parts{part(both[0], both[1]), signPart("   ", colour), part(both[1], both[0])};
        makeFit(ui_.gui, parts, room.width(), (both[0].isCompared() ? parts.back() : parts.front()).name);
        const Rect rest = show(room, parts, largest).rest;
        drawNote(rest, sentences({tr("Entries that differ have a frame."),
                                  // Translators: K and C are keys.
                                  display_.pinned ? tr("Change anything: the pinned camera stays. K lets it go.")
                                                  : tr("Both projections follow every change. C goes back to one.")}));
    }

    /// The opened matrix as the product of its factors, and beside it whatever else there is room for.
    void drawFactors(const Rect& room, double largest, const ShownMatrix& opened) {
        const bool formulas = display_.formulas;
        const MatrixKind role = display_.page.matrix;
        const Colour colour = colourOf(role);
        if (role == MatrixKind::Product)
            return drawNote(show(room, {partOf(opened, colour, false, " opened")}, largest).rest,
                            tr("All four in one: it takes a point of the object to the window, and only the divide "
                               "by $w$ is left to do. The divide can wait until after $M_{vp}$, because that "
                               "matrix leaves $w$ as it is."));
        const Product& product = opened.product;
        std::vector<std::string> meanings;
        // The timeline walks the factors that have numbers.
        const double stage = state_.display.stage;
        const bool isLimit = formulas && !product.beforeLimit.empty() &&
                             (stage <= positionOf(Stage::View) || stage > positionOf(Stage::Ndc));
        const std::vector<Factor>& shown = isLimit ? product.beforeLimit : product.factors;
        if (shown.size() > mostFactors)
            return drawNote(room, tr("It has too many factors for one row. Click $M_{model}$ for its steps."));
        meanings.reserve(shown.size() + 1);
        for (const Factor& factor : shown)
            meanings.push_back(trIn("a factor, and what it does", "${}$ {}.", factor.name, factor.meaning));
        std::vector<EquationPart> parts = factorParts(shown, colour, formulas);
        parts.insert(parts.begin(), signPart(maths(product.whole.name + (display_.rowVectors ? "^T =" : " =") +
                                                   (isLimit ? " \\text{lim}" : "")),
                                             colour));
        const auto addIfItFits = [&](const std::string& sign, EquationPart extra, double smallest) {
            std::vector<EquationPart> more = parts;
            more.insert(more.end(), {signPart(sign, ui_.palette().quiet), std::move(extra)});
            if (fittingSize(ui_.gui, more, room.size()) >= smallest)
                parts = std::move(more);
        };
        if (role == MatrixKind::View) {
            addIfItFits("  " + tr("its inverse:") + " ",
                        partOf(shownFactor(pipeline_.viewToWorld, form_), colour, formulas), 0);
            meanings.push_back(tr("$M_{camera}$ is view-to-world."));
        } else if (formulas && role != MatrixKind::Model) {
            EquationPart whole = partOf(opened, colour, true, " opened");
            whole.title = isLimit ? tr("the limit as $f → {}∞$", pipeline_.convention.planeSign() < 0 ? "−" : "")
                                  : tr("multiplied out");
            addIfItFits("$=$", whole, smallestType);
        }
        makeFit(ui_.gui, parts, room.width(), factorInSpotlight(ui_, role).plainName());
        const EquationResult result = show(room, parts, largest);
        if (!result.clicked.empty())
            spotlightMatrix(ui_, display_.page, result.clicked);
        for (const Factor& factor : shown)
            if (result.hovered == factor.plainName() && result.onTitle)
                ui_.gui.hint(fmt::format("${}$ {}", factor.name, factor.meaning));
        drawNote(result.rest, sentences(meanings));
    }

    void drawNote(Rect room, const std::string& markup) {
        room.takeLeft(14);
        room.takeTop(10);
        room = room.takeLeft(520);
        for (double size = 14; size >= smallestType && room.width() > 120; --size)
            if (ui_.gui.measure(markup, size, Face::Text, room.width()).size.y <= room.height())
                return ui_.gui.paragraph(room, markup, {ui_.palette().quiet, size});
    }

    Ui& ui_;
    const FrameState& state_;
    const Pipeline& pipeline_;
    Display& display_;
    MatrixForm form_{.rowVectors = display_.rowVectors};
    CopyableMatrices matrices_;
    std::map<MatrixKind, std::string> names_; ///< of the parts that the four are drawn as
    std::string atWork_;
};

} // namespace

void drawMatricesTab(Ui& ui, Rect& room, double height) {
    const MatrixPage page = ui.work.display().page;
    if (page == stepsPage) {
        drawStepsPage(ui, room, height);
    } else if (ui.layout.isDesk()) {
        MatricesTab(ui).draw(room, height);
    } else if (page.isMatrix()) {
        drawOneMatrix(ui, room.takeTop(std::clamp(height, 116.0, 200.0)).grown(6, 0));
    } else {
        const std::string back = tr("back to the matrices");
        if (link(ui.gui, "page/back", room.takeTop(ui.gui.target(24)).takeLeft(linkWidth(ui.gui, back)), back, true))
            spotlightMatrix(ui, MatrixKind::Projection);
        (page == gpuPage ? drawGpuPage : drawIntrinsicsPage)(ui, room, height);
    }
}

} // namespace viewlab

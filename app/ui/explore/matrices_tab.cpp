// The Matrices tab on a desk: all four in a row, and one of them opened into its factors.

#include "ui/actions.hpp"
#include "ui/explore/copy_menu.hpp"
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
        : ui_(ui), state_(ui.work.shown()), pipeline_(state_.pipeline), display_(ui.work.display()) {
        if (const double stage = state_.display.stage; stage != positionOf(Stage::World) && stage > 0)
            atWork_ = stepsOf(pipeline_).at(static_cast<std::size_t>(std::ceil(stage)) - 1).name;
    }

    void draw(Rect& room, double height) {
        const bool isOnGpu = display_.page == gpuPage;
        const bool isWide = room.width() > 1300 && height < 300 && !isOnGpu;
        if (isWide || display_.page == MatrixKind::Product)
            whole_ = wholeProduct(pipeline_);
        if (state_.compared && (isWide || display_.page == MatrixKind::Product))
            comparedWhole_ = wholeProduct(*state_.compared);
        const double rowHeight = std::max(height / 2 - 2, lowestRow);
        Rect top = room.takeTop(isOnGpu ? ui_.gui.target(28) : rowHeight, 4);
        drawPageLinks(top, isOnGpu);
        std::vector<EquationPart> four = chain(isOnGpu);
        if (isWide)
            four.insert(four.end(), {signPart("$=$", ui_.palette().quiet), partOf(whole_, ui_.palette().ink, false)});
        const MatrixKind opened = display_.page.role();
        makeFit(ui_.gui, four, top.width(), pipeline_[opened].whole.plainName());
        const double size = isOnGpu ? smallestType : std::max(fittingSize(ui_.gui, four, top.size()), smallestType);
        if (isOnGpu)
            top = Rect::around(top.centre(), {top.width(), sizeOf(ui_.gui, four, size).y});
        const EquationResult result = show(top, four, size);
        for (const MatrixKind role : fourMatrices)
            if (result.clicked == pipeline_[role].whole.plainName())
                openMatrixPage(ui_,
                               role == MatrixKind::Model && pipeline_.placement.transform.sequence ? stepsPage : role);

        if (isOnGpu)
            drawGpuPage(ui_, room, height - 32);
        else if (display_.page == intrinsicsPage)
            drawIntrinsicsPage(ui_, room, rowHeight);
        else if (display_.page.isMatrix())
            drawOpened(room.takeTop(rowHeight), size + 1);
        const Rect pointer{ui_.gui.grip, ui_.gui.grip};
        if (Menu menu{ui_.gui, "copy matrix", pointer, opensCopyMenu_, 220}) {
            if (menu.item(phrase("Show its inverse")))
                showInverseOf(ui_.matrixToCopy);
            menu.section(tr("Copy {} as", escapeMarkup(ui_.matrixToCopy)));
            const std::size_t power = ui_.matrixToCopy.find('^');
            offerCopies(ui_, menu, {ui_.matrixToCopy.substr(0, power), false, power != std::string::npos});
        }
    }

private:
    void drawOpened(const Rect& room, double largest) {
        if (display_.inverse)
            drawInverse(room, largest);
        else if (state_.compared)
            drawComparison(room, largest);
        else
            drawFactors(room, largest);
    }

    /// A factor's is shown with its matrix's.
    void showInverseOf(const std::string& name) {
        for (const MatrixKind role : fourMatrices)
            if (name == pipeline_[role].whole.plainName())
                openMatrixPage(ui_, role);
        display_.page = name == "M" ? MatrixKind::Product : display_.page;
        display_.inverse = true;
    }

    void drawInverse(Rect room, double largest) {
        const bool isProduct = display_.page == MatrixKind::Product;
        const MatrixKind role = display_.page.role();
        const Colour colour = isProduct ? ui_.palette().ink : ui_.palette()[role];
        const auto inverse = isProduct ? inverseOfAll(pipeline_) : inverseProduct(pipeline_[role]);
        if (!inverse)
            return drawNote(room, tr("{} is *singular*, and has no inverse. It sends different points to the same "
                                     "place, so no matrix can tell where they came from.",
                                     maths(isProduct ? "M" : pipeline_[role].whole.name)));
        std::vector<EquationPart> factors;
        for (const Factor& factor : inverse->factors)
            factors.push_back(partOf(factor, colour, false));
        std::vector parts{partOf(inverse->whole, colour, false)};
        if (factors.size() <= mostFactors) {
            parts.push_back(signPart("$=$", ui_.palette().quiet));
            for (EquationPart& part : asWritten(std::move(factors)))
                parts.push_back(std::move(part));
        }
        makeFit(ui_.gui, parts, room.width(), parts.front().name);
        drawNote(show(room, parts, std::min(largest, fittingSize(ui_.gui, parts, room.size()))).rest,
                 tr("Each factor is undone, and the last one first."));
    }

    const Factor* counterpartOf(const Factor& factor) const {
        for (const MatrixKind role : fourMatrices)
            if (state_.compared && &factor == &pipeline_[role].whole)
                return &(*state_.compared)[role].whole;
        return state_.compared && &factor == &whole_ ? &comparedWhole_ : nullptr;
    }

    EquationPart partOf(const Factor& factor, const Colour& colour, bool formulas) const {
        const Factor* other = counterpartOf(factor);
        EquationPart part =
            matrixPart(factor, colour, {formulas, display_.rowVectors, state_.lit, other ? &other->matrix : nullptr});
        part.atWork = factor.name == atWork_;
        return part;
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

    std::vector<EquationPart> chain(bool folded) const {
        std::vector<EquationPart> parts;
        for (const MatrixKind role : fourMatrices) {
            parts.push_back(partOf(pipeline_[role].whole, ui_.palette()[role], false));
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

    EquationResult show(const Rect& room, const std::vector<EquationPart>& parts, double size) {
        EquationResult result = drawEquation(ui_.gui, room, parts, size);
        ui_.work.frame.pointedAt |= result.pointedAt;
        if (!result.rightClicked.empty()) {
            ui_.matrixToCopy = result.rightClicked.substr(0, result.rightClicked.find(' '));
            ui_.gui.grip = ui_.gui.focus.isShown() ? room.low : ui_.gui.pointer();
            opensCopyMenu_ = true;
        }
        return result;
    }

    /// The opened matrix beside the one that it is compared with, in the order of their pictures.
    void drawComparison(const Rect& room, double largest) {
        const bool isProduct = display_.page == MatrixKind::Product;
        const MatrixKind role = display_.page.role();
        const Factor& own = isProduct ? whole_ : pipeline_[role].whole;
        const Factor& other = *counterpartOf(own);
        const Colour colour = isProduct ? ui_.palette().ink : ui_.palette()[role];
        std::vector parts{matrixPart(other, colour, {false, display_.rowVectors, {}, &own.matrix}),
                          signPart("   ", colour), partOf(own, colour, false)};
        parts[0].name += " compared";
        parts[2].name += " opened";
        if (display_.pinned) {
            parts[0].title = trIn("a matrix", "{} pinned", parts[0].title);
            parts[2].title = trIn("a matrix", "{} now", parts[2].title);
        } else if (state_.scene.viewing.projection.isPerspective()) {
            std::swap(parts[0], parts[2]);
        }
        makeFit(ui_.gui, parts, room.width(), own.plainName() + " opened");
        const Rect rest = show(room, parts, std::min(largest, fittingSize(ui_.gui, parts, room.size()))).rest;
        drawNote(rest, sentences({tr("Entries that differ have a frame."),
                                  // Translators: K and C are keys.
                                  display_.pinned ? tr("Change anything: the pinned camera stays. K lets it go.")
                                                  : tr("Both projections follow every change. C goes back to one.")}));
    }

    /// The opened matrix as the product of its factors, and beside it whatever else there is room for.
    void drawFactors(const Rect& room, double largest) {
        const bool formulas = display_.formulas;
        if (display_.page == MatrixKind::Product) {
            std::vector parts{partOf(whole_, ui_.palette().ink, false)};
            parts.front().name += " opened";
            const Rect rest = show(room, parts, std::min(largest, fittingSize(ui_.gui, parts, room.size()))).rest;
            return drawNote(rest,
                            tr("All four in one: it takes a point of the object to the window, and only the divide "
                               "by $w$ is left to do. The divide can wait until after $M_{vp}$, because that "
                               "matrix leaves $w$ as it is."));
        }
        const auto role = display_.page.matrix;
        const Product& product = pipeline_[role];
        const Colour colour = ui_.palette()[role];
        std::vector<EquationPart> factors;
        std::vector<std::string> meanings;
        // The timeline walks the factors that have numbers.
        const double stage = state_.display.stage;
        const bool isLimit = formulas && !product.beforeLimit.empty() &&
                             (stage <= positionOf(Stage::View) || stage > positionOf(Stage::Ndc));
        const std::vector<Factor>& shown = isLimit ? product.beforeLimit : product.factors;
        if (shown.size() > mostFactors)
            return drawNote(room, tr("It has too many factors for one row. Click $M_{model}$ for its steps."));
        for (const Factor& factor : shown) {
            factors.push_back(partOf(factor, colour, formulas));
            meanings.push_back(trIn("a factor, and what it does", "${}$ {}.", factor.name, factor.meaning));
        }
        std::vector<EquationPart> parts = asWritten(std::move(factors));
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
            addIfItFits("  " + tr("its inverse:") + " ", partOf(pipeline_.viewToWorld, colour, formulas), 0);
            meanings.push_back(tr("$M_{camera}$ is view-to-world."));
        } else if (formulas && role != MatrixKind::Model) {
            EquationPart whole = partOf(product.whole, colour, true);
            whole.name += " opened";
            whole.title = isLimit ? tr("the limit as $f → {}∞$", pipeline_.convention.planeSign() < 0 ? "−" : "")
                                  : tr("multiplied out");
            addIfItFits("$=$", whole, smallestType);
        }
        makeFit(ui_.gui, parts, room.width(), factorInSpotlight(ui_, role).plainName());
        const EquationResult result = show(room, parts, std::min(largest, fittingSize(ui_.gui, parts, room.size())));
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
    Factor whole_;
    Factor comparedWhole_;
    std::string atWork_;
    bool opensCopyMenu_ = false;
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

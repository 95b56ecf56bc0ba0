#include "ui/explore/copy_menu.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

class MatricesTab {
public:
    explicit MatricesTab(Ui& ui)
        : ui_(ui), moment_(ui.work.moment()), pipeline_(moment_.pipeline), display_(ui.work.display) {
        if (const double stage = moment_.display.stage; stage != positionOf(Stage::World) && stage > 0)
            atWork_ = stepsOf(pipeline_).at(static_cast<std::size_t>(std::ceil(stage)) - 1).name;
    }

    void draw(Rect body) {
        const bool isWide = body.width() > 1300 && body.height() < 300;
        if (isWide || display_.page == MatrixPage::Product)
            whole_ = wholeProduct(pipeline_);
        Rect top = body.takeTop(body.height() / 2 - 2, 4);
        drawPageLinks(top.takeRight(60));
        std::vector<EquationPart> four = chain();
        if (isWide)
            four.insert(four.end(), {signPart("$=$", ui_.palette().quiet), partOf(whole_, ui_.palette().ink, false)});
        const double size = fittingSize(ui_.gui, four, top.size());
        const EquationResult result = show(top, four, size);
        for (const Role role : allRoles)
            if (result.clicked == pipeline_[role].whole.plainName())
                display_.page = static_cast<MatrixPage>(role);

        if (display_.page == MatrixPage::Gpu)
            drawGpuPage(ui_, body, size);
        else
            drawFactors(body, size + 1);
        const Rect pointer{ui_.gui.grip, ui_.gui.grip};
        if (Menu menu{ui_.gui, "copy matrix", pointer, opensCopyMenu_, 220}) {
            menu.section("Copy " + escapeMarkup(ui_.matrixToCopy) + " as");
            offerCopies(ui_, menu, {ui_.matrixToCopy});
        }
    }

private:
    EquationPart partOf(const Factor& factor, const Colour& colour, bool formulas) const {
        EquationPart part = matrixPart(factor, colour, {formulas, display_.rowVectors, moment_.lit});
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

    std::vector<EquationPart> chain() const {
        std::vector<EquationPart> parts;
        for (const Role role : allRoles) {
            parts.push_back(partOf(pipeline_[role].whole, ui_.palette()[role], false));
            parts.back().chosen = display_.page == static_cast<MatrixPage>(role);
        }
        return asWritten(std::move(parts));
    }

    void drawPageLinks(Rect column) {
        column.takeTop(column.height() / 2 - 16);
        for (const auto& [page, label] : {std::pair{MatrixPage::Product, "product"}, {MatrixPage::Gpu, "on GPU"}})
            if (link(ui_.gui, "page/" + matrixPageNames[page], column.takeTop(26), label, display_.page == page))
                display_.page = page;
    }

    EquationResult show(const Rect& room, const std::vector<EquationPart>& parts, double size) {
        EquationResult result = drawEquation(ui_.gui, room, parts, size);
        ui_.work.pointedAt |= result.pointedAt;
        if (!result.rightClicked.empty()) {
            ui_.matrixToCopy = result.rightClicked.substr(0, result.rightClicked.find(' '));
            ui_.gui.grip = ui_.gui.pointer();
            opensCopyMenu_ = true;
        }
        return result;
    }

    /// The opened matrix as the product of its factors, and beside it whatever else there is room for.
    void drawFactors(const Rect& room, double largest) {
        const bool formulas = display_.formulas;
        if (display_.page == MatrixPage::Product) {
            std::vector parts{partOf(whole_, ui_.palette().ink, false)};
            parts.front().name += " opened";
            const Rect rest = show(room, parts, std::min(largest, fittingSize(ui_.gui, parts, room.size()))).rest;
            return drawNote(rest, "All four in one: it takes a point of the object to the window, and only the divide "
                                  "by $w$ is left to do. The divide can wait until after $M_{vp}$, because that "
                                  "matrix leaves $w$ as it is.");
        }
        const auto role = static_cast<Role>(display_.page);
        const Product& product = pipeline_[role];
        const Colour colour = ui_.palette()[role];
        std::vector<EquationPart> factors;
        std::string meanings;
        for (const Factor& factor : product.factors) {
            factors.push_back(partOf(factor, colour, formulas));
            meanings += fmt::format("${}$ {}. ", factor.name, factor.meaning);
        }
        std::vector<EquationPart> parts = asWritten(std::move(factors));
        parts.insert(parts.begin(),
                     signPart(maths(product.whole.name + (display_.rowVectors ? "^T =" : " =")), colour));
        const auto addIfItFits = [&](const char* sign, EquationPart extra, double smallest) {
            std::vector<EquationPart> more = parts;
            more.insert(more.end(), {signPart(sign, ui_.palette().quiet), std::move(extra)});
            if (fittingSize(ui_.gui, more, room.size()) >= smallest)
                parts = std::move(more);
        };
        if (role == Role::View) {
            addIfItFits("  its inverse: ", partOf(pipeline_.viewToWorld, colour, formulas), 0);
            meanings += "$M_{camera}$ is view-to-world.";
        } else if (formulas && role != Role::Model) {
            EquationPart whole = partOf(product.whole, colour, true);
            whole.name += " opened";
            whole.title = "multiplied out";
            addIfItFits("$=$", whole, std::min(largest - 1, 12.0));
        }
        const EquationResult result = show(room, parts, std::min(largest, fittingSize(ui_.gui, parts, room.size())));
        for (const Factor& factor : product.factors)
            if (result.hovered == factor.plainName() && result.onTitle)
                ui_.gui.hint(fmt::format("${}$ {}", factor.name, factor.meaning));
        drawNote(result.rest, meanings);
    }

    void drawNote(Rect room, const std::string& markup) {
        room.takeLeft(14);
        room.takeTop(10);
        room = room.takeLeft(520);
        if (room.width() > 120 && ui_.gui.measure(markup, 12, Face::Text, room.width()).size.y <= room.height())
            ui_.gui.fitted(room, markup, {ui_.palette().quiet});
    }

    Ui& ui_;
    const Moment& moment_;
    const Pipeline& pipeline_;
    Display& display_;
    Factor whole_;
    std::string atWork_;
    bool opensCopyMenu_ = false;
};

} // namespace

void drawMatricesTab(Ui& ui, Rect body) {
    MatricesTab(ui).draw(body);
}

} // namespace viewlab

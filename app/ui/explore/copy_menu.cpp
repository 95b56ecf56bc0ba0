#include "ui/explore/copy_menu.hpp"

namespace viewlab {
namespace {

struct CopyChoice {
    const char* label;
    Format format;
    bool symbols;
};

std::optional<CopyChoice> chooseFormat(Menu& menu) {
    std::optional<CopyChoice> chosen;
    for (const CopyChoice& choice : {CopyChoice{"LaTeX, with numbers", Format::Latex, false},
                                     {"LaTeX, with symbols", Format::Latex, true},
                                     {"GLM code", Format::Glm, false},
                                     {"Eigen code", Format::Eigen, false},
                                     {"numpy code", Format::Numpy, false},
                                     {"plain text", Format::Text, false}})
        if (menu.item(choice.label))
            chosen = choice;
    return chosen;
}

} // namespace

void offerCopies(Ui& ui, Menu& menu, const CopySubject& subject) {
    if (const auto choice = chooseFormat(menu)) {
        ui.host.setClipboard(
            matricesAs(choice->format, ui.work.settled().pipeline, {subject.matrix, subject.factors, choice->symbols}));
        ui.tell(std::string("Copied as ") + choice->label + ".");
    }
}

void offerTraceCopies(Ui& ui, Menu& menu) {
    if (const auto choice = chooseFormat(menu)) {
        const Moment& moment = ui.work.settled();
        ui.host.setClipboard(
            traceAs(choice->format, moment, tracedPoint(moment.scene, moment.display), choice->symbols, std::nullopt));
        ui.tell(std::string("Copied as ") + choice->label + ".");
    }
}

} // namespace viewlab

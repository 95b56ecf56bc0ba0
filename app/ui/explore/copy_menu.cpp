#include "ui/explore/copy_menu.hpp"

namespace viewlab {
namespace {

struct CopyChoice {
    Phrase label;
    Format format;
    bool symbols;
};

std::optional<CopyChoice> chooseFormat(Menu& menu) {
    std::optional<CopyChoice> chosen;
    for (const CopyChoice& choice : {CopyChoice{phrase("LaTeX, with numbers"), Format::Latex, false},
                                     {phrase("LaTeX, with symbols"), Format::Latex, true},
                                     {phrase("GLM code"), Format::Glm, false},
                                     {phrase("Eigen code"), Format::Eigen, false},
                                     {phrase("numpy code"), Format::Numpy, false},
                                     {phrase("plain text"), Format::Text, false}})
        if (menu.item(choice.label))
            chosen = choice;
    return chosen;
}

/// Plain text is for people. All else is for programs, and so is the same in every language.
void copyAs(Ui& ui, const CopyChoice& choice, const std::function<std::string()>& write) {
    {
        const Speaking speaking(choice.format == Format::Text ? spokenLanguage() : nullptr);
        ui.host.setClipboard(write());
    }
    ui.tell(tr("Copied as {}.", choice.label));
}

} // namespace

void offerCopies(Ui& ui, Menu& menu, const CopySubject& subject) {
    if (const auto choice = chooseFormat(menu)) {
        Pipeline pipeline = ui.work.settled().pipeline;
        if (ui.work.display().page == stepsPage) { // as they are shown, even if they are only the usual three
            pipeline.placement.transform = Transform::of(asSequence(pipeline.placement.transform));
            pipeline.products.front() = modelProduct(pipeline.placement);
        }
        copyAs(ui, *choice, [&] {
            return matricesAs(choice->format, pipeline,
                              {subject.matrix, subject.factors, choice->symbols, subject.inverse});
        });
    }
}

void offerTraceCopies(Ui& ui, Menu& menu) {
    if (const auto choice = chooseFormat(menu)) {
        const FrameState& state = ui.work.settled();
        const Display& display = state.display;
        const TraceChoice how{choice->symbols, display.frame};
        copyAs(ui, *choice, [&] {
            return display.pixel ? pixelTraceAs(choice->format, state, *display.pixel, how)
                                 : traceAs(choice->format, state, tracedPoint(state.scene, display), how);
        });
    }
}

} // namespace viewlab

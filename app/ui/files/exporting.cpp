// Exporting a figure: its dialog, and writing the file.

#include "base/deflate.hpp"
#include "base/limits.hpp"
#include "export/film.hpp"
#include "export/svg.hpp"
#include "ui/dialogs.hpp"
#include "ui/explore/camera_views.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/layout.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"

#include <utility>

namespace viewlab {
namespace {

Rasteriser rasteriserOf(Ui& ui) {
    return [&ui](const Picture& picture, const glm::ivec2& pixels) { return ui.renderer.imageOf(picture, pixels); };
}

void startFilm(Ui& ui, const FrameState& state, const Path& path, const glm::ivec2& pixels) {
    auto film = std::make_shared<Film>(state, pixels);
    auto progress = std::make_shared<Progress>();
    if (ui.job)
        ui.job->progress->cancel();
    ui.job = {tr("Drawing {}", textOf(path.filename())), progress, [=](Ui& later) {
                  progress->report(film->progress());
                  const auto bytes = film->advance(rasteriserOf(later), later.gui.fonts.typefaces());
                  if (bytes) {
                      writeFileAtomically(path, *bytes);
                      reportWritten(later, path);
                  }
                  return bytes.has_value();
              }};
}

/// `extension` is ".png", ".svg" or ".gif".
void askToExport(Ui& ui, ViewKind view, const std::string& extension, const glm::ivec2& pixels) {
    requireImageSize(pixels, extension == ".gif" ? limits::gifSide : limits::imageSide);
    const std::string name = (extension == ".gif" ? "pipeline" : viewKindNames[view]) + extension;
    const std::vector<View> views = viewsToExport(ui.work, ui.work.settled(), view);
    chooseFile(ui, {tr("Export a figure"), {extension}, name}, [=](Ui& later, const Path& path) {
        if (extension == ".gif")
            return startFilm(later, views.front().state, path, pixels);
        const Typefaces& typefaces = later.gui.fonts.typefaces();
        const Figure figure = figureOf(views, pixels);
        writeFileAtomically(path, extension == ".svg" ? svgOf(figure, pixels, typefaces.measure())
                                                      : pngOf(imageOf(figure, pixels, rasteriserOf(later), typefaces)));
        reportWritten(later, path);
    });
}

/// A small viewport is magnified, as it is in its pane, and by a whole number so that all its pixels are alike.
Vec2 usualSizeOfPictures(const Workspace& work) {
    const std::vector<View> views = viewsToExport(work, work.settled(), ViewKind::Camera);
    if (views.size() == 2)
        return {1280, 520};
    const Viewport& viewport = views.front().state.scene.viewing.viewport;
    return glm::ivec2(viewport.width, viewport.height) * std::max(640 / std::max(viewport.width, viewport.height), 1);
}

} // namespace

Dialog exportDialog() {
    return [figure = -1, format = 0, size = Vec2(0)](Ui& ui) mutable {
        Gui& gui = ui.gui;
        DialogFrame frame(ui, tr("Export a figure"), {560, 0});
        const Colour accent = ui.palette()[MatrixKind::View];
        const Rect figures = frame.row(trIn("in a dialog", "figure"));
        int picked = 1;
        if (!comparesPictures(ui.work))
            picked = segments(gui, "export figure", figures,
                              {phrase("From outside"), phrase("What the camera sees"), phrase("The whole walk")},
                              std::max(figure, 0), accent)
                         .value_or(std::max(figure, 0));
        else
            gui.text(figures, tr("the pictures as they are shown"), {ui.palette().ink});
        if (std::exchange(figure, picked) != picked)
            size = figure == 1 ? usualSizeOfPictures(ui.work) : figure == 0 ? Vec2(1280, 720) : Vec2(800, 450);
        const bool isFilm = figure == 2;
        if (isFilm)
            gui.text(frame.row(trIn("in a dialog", "format")),
                     frame.room.width() > 340 ? tr("a looping GIF through all eight stages") : tr("a looping GIF"),
                     {ui.palette().ink});
        else
            format = segments(gui, "export format", frame.row(trIn("in a dialog", "format")).takeLeft(200),
                              {Label::verbatim("PNG"), Label::verbatim("SVG")}, format, accent)
                         .value_or(format);
        Rect sizes = frame.row(trIn("in a dialog", "pixels"));
        const bool wasTyping = gui.isTyping();
        const double width = std::min(97.0, sizes.width() / 2 - 3);
        const NumberStyle whole{4, {}, "", true};
        numberField(gui, "export width", sizes.takeLeft(width, 6), size.x, whole.titled(tr("export width")));
        numberField(gui, "export height", sizes.takeLeft(width), size.y, whole.titled(tr("export height")));
        size = glm::clamp(glm::round(size), 1.0, 1.0 * (isFilm ? limits::gifSide : limits::imageSide));
        if (!frame.accepted(tr("Export…"), !wasTyping))
            return !frame.dismissed();
        askToExport(ui, figure == 1 ? ViewKind::Camera : ViewKind::Outside,
                    isFilm        ? ".gif"
                    : format == 0 ? ".png"
                                  : ".svg",
                    size);
        return false;
    };
}

} // namespace viewlab

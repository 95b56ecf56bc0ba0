#include "base/deflate.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"
#include "cli/commands.hpp"
#include "export/film.hpp"
#include "export/svg.hpp"
#include "platform/system_fonts.hpp"
#include "platform/window.hpp"
#include "text/translation.hpp"
#include "ui/application.hpp"
#include "ui/explore/camera_views.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

Image imageOfWindow(Renderer& renderer, const Document& document, const Arguments& arguments,
                    const glm::ivec2& pixels) {
    Host nothingRemembered;
    renderer.keepWindowOffscreen();
    Application application(nothingRemembered, renderer, document, spokenLanguage());
    application.ui().settings.theme = arguments.theme;
    application.ui().arrangement.presenting = arguments.present;
    application.ui().settings.offerLesson = false;
    // A size of 2560×1440 or more is taken for a dense screen. The first frames let the panes find their sizes.
    const double density = std::max(1, std::min(pixels.x / 1280, pixels.y / 720));
    for (int frame = 0; frame < 3; ++frame)
        application.frame({pixels, density, 10.0 * (frame + 1)});
    return renderer.windowImage();
}

/// Only the outside view and the window show stages, so asking for a stage alone means the outside view.
ViewKind viewOf(const Arguments& arguments, const std::string& extension) {
    if (extension != ".png" && extension != ".svg" && extension != ".gif")
        throw InputError(
            tr("-o {}: viewlab writes .png, .svg and .gif. End the name in one of these.", arguments.output));
    const bool wantsOutside = extension == ".gif" || arguments.stage || arguments.vantage;
    const ViewKind view = arguments.view.value_or(arguments.present ? ViewKind::Window
                                                  : wantsOutside    ? ViewKind::Outside
                                                                    : ViewKind::Camera);
    if (arguments.present && view != ViewKind::Window)
        throw InputError(
            tr("--present is a way to show the whole window. Give --view window, or leave out --present."));
    if (extension == ".gif" && view != ViewKind::Outside)
        throw InputError(
            tr("a GIF shows the walk through the pipeline, from outside. Leave out --view, or write a .png."));
    if (extension == ".svg" && view == ViewKind::Window)
        throw InputError(
            tr("the whole window cannot be an SVG. Write a .png, or give --view camera or --view outside."));
    return view;
}

} // namespace

Exit runRender(const Arguments& arguments, const Streams& /*streams*/) {
    const Path path = pathFromText(arguments.output);
    const std::string extension = extensionOf(path);
    const ViewKind view = viewOf(arguments, extension);
    // A model is read while the driver starts, since each takes a while. Bad input is still reported first.
    std::future<Document> opening = std::async([&, language = spokenLanguage()] {
        const Speaking speaking(language);
        return documentOf(arguments);
    });
    std::shared_ptr<Window> context;
    std::exception_ptr noDisplay;
    try {
        context = extension == ".svg" ? nullptr : openWindow(Visibility::Hidden);
    } catch (const DisplayError&) {
        noDisplay = std::current_exception();
    }
    Document document = opening.get();
    if (document.exercise && view != ViewKind::Window)
        throw InputError(
            tr("a practice problem is drawn only as the whole window. Give --view window, and write a .png."));
    Display& display = document.snapshot.display;
    const Viewing& viewing = document.snapshot.scene.viewing;
    display.stage = arguments.stage ? positionOf(*arguments.stage) : display.stage;
    display.tab = arguments.tab.value_or(display.tab);
    display.observer = arguments.vantage ? reframed(viewing, *arguments.vantage) : display.observer;
    const FrameState state = frameStateOf(document, paletteOf(arguments.theme));
    const glm::ivec2 pixels =
        arguments.size.value_or(view == ViewKind::Camera ? glm::ivec2(viewing.viewport.width, viewing.viewport.height)
                                : extension == ".gif"    ? glm::ivec2(800, 450)
                                                         : glm::ivec2(1280, 720));
    requireImageSize(pixels, extension == ".gif" ? limits::gifSide : limits::imageSide);
    const auto figure = [&] {
        Host nothingRemembered;
        Workspace work(nothingRemembered);
        work.places.open(document);
        work.refresh(0, false, state.palette);
        return figureOf(viewsToExport(work, state, view), pixels);
    };

    const Typefaces typefaces(openSystemFonts());
    if (extension == ".svg") {
        writeFileAtomically(path, svgOf(figure(), pixels, typefaces.measure()));
        return Exit::Done;
    }
    if (noDisplay)
        std::rethrow_exception(noDisplay);
    Renderer renderer(findGlFunction);
    const Rasteriser rasterise = [&](const Picture& picture, const glm::ivec2& size) {
        return renderer.imageOf(picture, size);
    };
    std::optional<std::string> bytes;
    if (extension == ".gif")
        for (Film film(state, pixels); !bytes;)
            bytes = film.advance(rasterise, typefaces);
    else
        bytes = pngOf(view == ViewKind::Window ? imageOfWindow(renderer, document, arguments, pixels)
                                               : imageOf(figure(), pixels, rasterise, typefaces));
    writeFileAtomically(path, *bytes);
    return Exit::Done;
}

} // namespace viewlab

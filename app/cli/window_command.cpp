#include "cli/commands.hpp"
#include "export/link.hpp"
#include "platform/window.hpp"
#include "scene/built_in.hpp"
#include "ui/application.hpp"
#include "ui/files/file_actions.hpp"

namespace viewlab {
namespace {

/// In the order in which they must be made, and destroyed in reverse.
struct RunningProgram {
    explicit RunningProgram(const Document& start)
        : window(openWindow(Visibility::Shown)), renderer(findGlFunction, window->background()),
          application(*window, renderer, start) {}

    std::shared_ptr<Window> window;
    Renderer renderer;
    Application application;
};

bool isLargeModel(const Arguments& arguments) {
    std::error_code unknown;
    const std::uintmax_t size = std::filesystem::file_size(pathFromText(arguments.file), unknown);
    return !unknown && size > (16 << 20);
}

} // namespace

Exit runWindow(const Arguments& arguments, const Streams& /*streams*/) {
    // These two are opened in the window: one for its progress bar, and one to show a damaged link's message.
    const bool opensLater = (isLargeModel(arguments) || looksLikeLink(arguments.file)) &&
                            arguments.change == ViewingChange() && !arguments.step;
    const Document start = opensLater ? documentOf(defaultScene()) : documentOf(arguments);
    if (arguments.change != ViewingChange())
        derivePipeline(start.setting.scene.viewing); // a degenerate camera from flags is bad input

    auto program = std::make_shared<RunningProgram>(start);
    if (start.hasCameraToOffer())
        offerModelCamera(program->application.ui(), start);
    if (opensLater || isPasteFile(pathFromText(arguments.file))) // code is opened again, to be watched
        program->application.openLater(arguments.file);
    program->window->run([program](const FrameInput& input) { return program->application.frame(input); });
    return Exit::Done;
}

} // namespace viewlab

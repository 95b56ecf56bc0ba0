#include "cli/commands.hpp"
#include "document/link.hpp"
#include "platform/window.hpp"
#include "scene/built_in.hpp"
#include "ui/application.hpp"
#include "workspace/languages.hpp"

namespace viewlab {
namespace {

/// In the order in which they must be made, and destroyed in reverse.
struct RunningProgram {
    RunningProgram(const Document& start, const std::optional<Language>& language)
        : window(openWindow(Visibility::Shown)), renderer(findGlFunction, window->background()),
          application(*window, renderer, start, language) {}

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
    // These are opened in the window: a model for its progress bar, and a link to show a damaged one's message.
    const bool opensLater =
        (isLargeModel(arguments) || looksLikeLink(arguments.file) || isLanguageFile(arguments.file)) &&
        arguments.change == ViewingChange() && !arguments.step;
    const Document start = opensLater ? documentOf(defaultScene()) : documentOf(arguments);
    if (arguments.change != ViewingChange())
        derivePipeline(start.snapshot.scene.viewing); // a degenerate camera from flags is bad input

    auto program =
        std::make_shared<RunningProgram>(start, arguments.language ? std::optional(spokenLanguage()) : std::nullopt);
    const Speaking speaking(program->application.ui().language);
    if (arguments.language && isLanguageFile(*arguments.language)) // so that the menu can read it again
        program->application.ui().languageName = textOf(absolutePath(pathFromText(*arguments.language)));
    if (opensLater)
        program->application.openLater(arguments.file);
    program->window->run([program](const FrameInput& input) { return program->application.frame(input); });
    return Exit::Done;
}

} // namespace viewlab

#include "cli/commands.hpp"

#include "base/error.hpp"
#include "platform/window.hpp"

#include <ostream>

namespace viewlab {

Exit runCommandLine(const std::vector<std::string>& words, const Streams& streams) {
    bool wantedWindow = false;
    const auto fail = [&](Exit status, const std::string& message) {
        streams.error << "viewlab: " << message << '\n';
        if (wantedWindow)
            showFatalError(message);
        return status;
    };
    try {
        const Arguments arguments = parseArguments(words);
        streams.out << arguments.answer;
        for (const std::string& warning : warningsAbout(arguments))
            streams.error << "viewlab: warning: " << warning << '\n';
        wantedWindow = arguments.command == Command::Window;
        constexpr std::array commands{runWindow, runMatrices, runTrace,   runCheck,
                                      runRender, runLessons,  runExplain, runExercises};
        const Exit status = arguments.answer.empty()
                                ? commands.at(static_cast<std::size_t>(arguments.command))(arguments, streams)
                                : Exit::Done;
        return streams.out.flush() ? status : fail(Exit::BadInput, "the output cannot be written. Is the disk full?");
    } catch (const InputError& error) {
        return fail(Exit::BadInput, error.what());
    } catch (const DisplayError& error) {
        return fail(Exit::NoDisplay, error.what());
    } catch (const std::filesystem::filesystem_error& error) {
        return fail(Exit::BadInput, error.what());
    } catch (const std::bad_alloc&) {
        return fail(Exit::BadInput, "there is not enough memory for that. Try a smaller model or image.");
    }
}

} // namespace viewlab

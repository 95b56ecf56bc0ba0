#include "cli/commands.hpp"

#include "base/error.hpp"
#include "cli/terminal_stream.hpp"
#include "platform/window.hpp"
#include "workspace/languages.hpp"

#include <ostream>

namespace viewlab {
namespace {

/// A script must get the same bytes in every locale.
bool writesForPrograms(const Arguments& arguments) {
    return arguments.command == Command::Lessons || arguments.format != Format::Text ||
           arguments.worksheetFormat != WorksheetFormat::Text;
}

Exit runCommand(const Arguments& arguments, const Streams& streams) {
    streams.out << arguments.answer;
    warn(streams, warningsAbout(arguments));
    constexpr std::array commands{runWindow, runMatrices, runTrace,   runCheck,
                                  runRender, runLessons,  runExplain, runExercises};
    return arguments.answer.empty() ? commands.at(static_cast<std::size_t>(arguments.command))(arguments, streams)
                                    : Exit::Done;
}

} // namespace

void warn(const Streams& streams, const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings)
        streams.error << "viewlab: " << tr("warning: {}", warning) << '\n';
}

Exit runCommandLine(std::vector<std::string> words, const Streams& given) {
    TerminalStream out(given.out);
    TerminalStream errors(given.error);
    const Streams streams{given.in, out, errors};
    bool wantedWindow = false;
    const auto fail = [&](Exit status, const std::string& message) {
        streams.error << "viewlab: " << message << '\n';
        if (wantedWindow)
            showFatalError(message);
        return status;
    };
    const std::optional<std::string> language = takeLanguage(words);
    std::optional<Speaking> speaking(std::in_place, language ? nullptr : languageForLocales(systemLanguages()));
    try {
        if (language)
            speaking.emplace(languageNamed(*language));
        if (const Language spoken = spokenLanguage())
            warn(streams, spoken->faults);
        Arguments arguments = parseArguments(std::move(words));
        arguments.language = language;
        if (!language && writesForPrograms(arguments))
            speaking.emplace(nullptr);
        wantedWindow = arguments.command == Command::Window;
        const Exit status = runCommand(arguments, streams);
        return streams.out.flush() ? status
                                   : fail(Exit::BadInput, tr("the output cannot be written. Is the disk full?"));
    } catch (const InputError& error) {
        return fail(Exit::BadInput, error.what());
    } catch (const DisplayError& error) {
        return fail(Exit::NoDisplay, error.what());
    } catch (const std::filesystem::filesystem_error& error) {
        return fail(Exit::BadInput, error.what());
    } catch (const std::bad_alloc&) {
        return fail(Exit::BadInput, tr("there is not enough memory for that. Try a smaller model or image."));
    }
}

} // namespace viewlab

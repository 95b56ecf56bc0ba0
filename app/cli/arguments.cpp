#include "cli/arguments.hpp"

#include "base/error.hpp"
#include "cli/flags.hpp"
#include "document/project.hpp"
#include "text/files.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"
#include "text/typed_number.hpp"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <utility>

namespace viewlab {
namespace {

// untranslated: commands
constexpr const char* examples = R"(
  viewlab teapot.obj
  viewlab --lesson perspective --step 3
  viewlab matrices --convention opengl --fovy 45 --aspect 16/9 --near 0.1 --far 50 --format json
  viewlab trace --eye 0,0,5 --target 0,0,0 --point 1,1,0
  viewlab matrices --only model --transform 'translate(2,2,0) * rotate(45,z) * translate(-2,-2,0)'
  viewlab trace --convention opencv --intrinsics 500,500,320,240 --pixel 100,80
  ./homework | viewlab check --fovy 45 --aspect 1 --near 0.1 --far 50 --matrix -
  viewlab explain --code main.cpp
  viewlab exercises --kind pipeline --seed 7 --count 3 --format latex
  viewlab render --view outside --stage squished -o slide.svg

)";

/// CLI11 would take the "-.5" of "--near -.5" for a flag, so each value is joined to its flag first.
std::vector<std::string> withValuesJoined(const std::vector<std::string>& words) {
    std::vector<std::string> joined;
    for (const std::string& word : words) {
        const bool isNegative = word.size() > 1 && word[0] == '-' && word[1] != '-' && word[1] != 'o' && word != "-h";
        if (isNegative && !joined.empty() && joined.back().starts_with("--") &&
            joined.back().find('=') == std::string::npos)
            joined.back() += "=" + word;
        else
            joined.push_back(word);
    }
    return joined;
}

/// Slides and word processors turn the hyphens of a flag into a dash.
void refuseTypesetFlag(const std::string& word) {
    const std::string plain = withPlainPunctuation(word);
    const std::size_t name = plain.find_first_not_of('-');
    std::error_code unknown;
    if (name > 0 && name != std::string::npos && !word.starts_with('-') && plain[name] >= 'a' && plain[name] <= 'z' &&
        !std::filesystem::exists(pathFromText(word), unknown))
        throw InputError(tr("'{}' begins with {}, but a flag begins with plain hyphens. Type {}{}.", word,
                            nameOfFirstCharacter(word), plain.size() == name + 1 ? "-" : "--", plain.substr(name)));
}

/// A shell turns *.cpp into several words, after --code or in the file's place.
void takeMoreCode(Arguments& arguments, std::vector<std::string>& extras) {
    const auto isCode = [](const std::string& word) {
        return !word.empty() && !word.starts_with('-') && isProjectPart(pathFromText(word));
    };
    const bool hasFlag = !arguments.codePaths.empty();
    if (hasFlag && isCode(arguments.file))
        arguments.codePaths.push_back(std::exchange(arguments.file, ""));
    if (!hasFlag && !isCode(arguments.file))
        return;
    std::copy_if(extras.begin(), extras.end(), std::back_inserter(hasFlag ? arguments.codePaths : arguments.moreCode),
                 isCode);
    std::erase_if(extras, isCode);
}

[[noreturn]] void refuseExtra(const CLI::App& command, const std::string& word) {
    refuseTypesetFlag(word);
    std::vector<std::string> known;
    for (const CLI::Option* option : command.get_options())
        for (const std::string& name : option->get_lnames())
            known.push_back("--" + name);
    const std::string flag = word.substr(0, word.find('='));
    throw InputError(word.starts_with('-')
                         ? tr("there is no flag '{}' here. {}", flag, suggestName(flag, known))
                         : tr("'{}' is one word too many. Give one file, put the command first, and write "
                              "vectors as 1,2,3 without spaces.",
                              word));
}

} // namespace

std::optional<std::string> takeLanguage(std::vector<std::string>& words) {
    constexpr std::string_view joined = "--language=";
    std::optional<std::string> name;
    for (auto word = words.begin(); word != words.end() && *word != "--";) {
        const int length = word->starts_with(joined) ? 1 : *word == "--language" && word + 1 != words.end() ? 2 : 0;
        if (length > 0)
            name = length == 1 ? word->substr(joined.size()) : word[1];
        word = length > 0 ? words.erase(word, word + length) : word + 1;
    }
    return name;
}

Arguments parseArguments(std::vector<std::string> words) {
    Arguments arguments;
    CLI::App program(tr("viewlab shows how a 3D point becomes a pixel. Without a command it opens its window."),
                     "viewlab");
    program.allow_extras()->allow_windows_style_options(false)->require_subcommand(0, 1);
    program.footer(
        tr("Examples:") + examples +
        tr("Exit status: 0 done, 1 check or explain found a fault, 2 bad input, 3 no display or no OpenGL 3.3."));
    for (const Phrase& label :
         {phrase("Usage"), phrase("Positionals"), phrase("OPTIONS"), phrase("SUBCOMMAND"), phrase("REQUIRED")})
        program.get_formatter()->label(std::string(label.english), tr(label));
    program.get_formatter()->column_width(26);
    program.set_version_flag("--version", "viewlab " VIEWLAB_VERSION, tr("Print the version"))->group(tr("Options"));
    declareFlags(program, arguments);
    words = withValuesJoined(words);
    std::reverse(words.begin(), words.end());
    try {
        program.parse(words);
    } catch (const CLI::CallForVersion& version) {
        arguments.answer = std::string(version.what()) + "\n";
    } catch (const CLI::CallForHelp&) {
        arguments.answer = program.help();
    } catch (const CLI::RequiredError&) {
        throw InputError(tr("--output is required. See viewlab --help."));
    } catch (const CLI::ArgumentMismatch& error) {
        throw InputError(
            tr("{} needs one value, or none if it is a switch. See viewlab --help.", split(error.what(), ':').front()));
    } catch (const CLI::ParseError& error) {
        throw InputError(tr("{}. See viewlab --help.", error.what()));
    }
    refuseTypesetFlag(arguments.file);
    std::vector<std::string> extras = program.remaining(true);
    takeMoreCode(arguments, extras);
    if (!extras.empty() && arguments.answer.empty())
        refuseExtra(program.get_subcommands().empty() ? program : *program.get_subcommands().front(), extras.front());
    return arguments;
}

std::vector<std::string> warningsAbout(const Arguments& arguments) {
    std::vector<std::string> warnings{arguments.fovDoubts.unit, arguments.shearAngleDoubts.unit};
    if (arguments.transform && !arguments.transform->doubt.empty())
        warnings.push_back(tr("{} takes degrees, and {}", "--transform", arguments.transform->doubt));
    std::erase(warnings, "");
    const ViewingChange& change = arguments.change;
    if (change.convention && change.convention->infiniteFar && change.farPlane && std::isfinite(*change.farPlane) &&
        change.kind.value_or(ProjectionKind::Perspective) == ProjectionKind::Perspective)
        warnings.push_back(
            tr("--far is obeyed, but {0} puts its far plane at infinity. Leave --far out for {0}'s own matrix.",
               change.convention->name));
    const Format format = arguments.format;
    const auto ignored = [&](const char* flag, const char* other) {
        warnings.push_back(
            tr("{} has no effect with --format {}. Use {}.", flag, formatNames[format], listWithOr({"text", other})));
    };
    if (arguments.matrices.symbols && format != Format::Text && format != Format::Latex)
        ignored("--symbols", "latex");
    if (!arguments.frame.empty() && format != Format::Text && format != Format::Json)
        ignored("--frame", "json");
    if (arguments.matrices.symbols && (arguments.matrices.inverse || arguments.pixel))
        warnings.emplace_back(tr("--symbols has no effect on an inverse, which is given in numbers."));
    if (arguments.gpu && format != Format::Text && format != Format::Json)
        ignored("--gpu", "json");
    return warnings;
}

} // namespace viewlab

#include "cli/arguments.hpp"

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "base/translation.hpp"
#include "base/typed_number.hpp"
#include "cli/values.hpp"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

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

/// Declares the flags of one command.
class Flags {
public:
    explicit Flags(CLI::App& command) : command_(command) {
        command.set_help_flag("-h,--help", tr("Print this help message and exit"))->group(group);
        // Only for the help. `takeLanguage` has had it before, since the help and the errors are in that language.
        add("--language", "NAME", tr("en, zh-CN or a .po file; else the system's"), [](const std::string&) {});
    }

    std::string group = tr("Options");

    CLI::Option* add(const std::string& name, const std::string& shape, const std::string& help,
                     const std::function<void(const std::string&)>& take) {
        const auto withPlace = [=](const std::string& text) {
            try {
                take(text);
            } catch (const InputError& error) {
                throw InputError(
                    fmt::format("{} {}: {}", split(name, ',').back(), text.size() > 200 ? "…" : text, error.what()));
            }
        };
        return command_.add_option_function<std::string>(name, withPlace, help)
            ->type_name(shape)
            ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast)
            ->group(group);
    }

    void repeated(const std::string& name, const std::string& shape, const std::string& help,
                  const std::function<void(const std::string&)>& take) {
        add(name, shape, help, take)->trigger_on_parse();
    }

    template <class Target, class Read>
    CLI::Option* value(const std::string& name, const std::string& shape, const std::string& help, Target& target,
                       Read read) {
        return add(name, shape, help, [&target, read](const std::string& text) { target = read(text); });
    }

    CLI::Option* text(const std::string& name, const std::string& shape, const std::string& help, std::string& target) {
        return add(name, shape, help, [&target](const std::string& given) { target = given; });
    }

    void angle(const std::string& name, const std::string& help, std::optional<double>& degrees, AngleUse use,
               AngleDoubts& doubts) {
        add(name, "DEGREES", help, [name, use, &degrees, &doubts](const std::string& text) {
            degrees = readDegrees(text);
            const std::string reason = doubtAboutDegrees(text, use);
            doubts.unit = reason.empty() ? "" : tr("{} takes degrees, and {}", name, reason);
            doubts.beforeRounding = degreesBeforeRounding(text);
        });
    }

    /// `count` limits it to some of the names, starting at `first`.
    template <class Target, class Enum, std::size_t Count>
    void choice(const std::string& name, const std::string& help, Target& target, const EnumNames<Enum, Count>& names,
                std::size_t first = 0, std::size_t count = Count) {
        const std::vector<std::string> allowed(names.names.begin() + first, names.names.begin() + first + count);
        add(name, "NAME", tr("{}: {}", help, listWithOr(allowed)), [=, &target](const std::string& given) {
            target = static_cast<Enum>(first + indexOfName(given, allowed, names.what, names.synonyms));
        });
    }

    void flag(const std::string& name, const std::string& help, const std::function<void()>& set) {
        command_.add_flag_callback(name, set, help)->group(group);
    }

private:
    CLI::App& command_;
};

void conventionFlag(Flags& flags, ViewingChange& change) {
    flags.value("--convention", "NAME", tr("Whose signs and ranges: {}", listWithOr(conventionAndEngineNames())),
                change.convention, engineNamed);
}

void conventionFlags(Flags& flags, ViewingChange& change) {
    conventionFlag(flags, change);
    flags.flag("--reversed-z", tr("Exchange the depths of near and far"), [&change] { change.reversedZ = true; });
}

void pasteFlags(Flags& flags, Arguments& arguments) {
    flags.text("--matrix", "PATH", tr("A file with printed matrices, or - for standard input"), arguments.matrixPath);
    flags.text("--code", "PATH", tr("Or one with C or C++"), arguments.codePath);
    flags.text("--name", "NAME", tr("Which variable, function or printed matrix"), arguments.name);
    flags.choice("--which", tr("Else told from the matrix"), arguments.which, whichNames);
    flags.choice("--order", tr("How it was printed or stored"), arguments.order, matrixOrderNames);
    flags.repeated("--let", "NAME=VALUE", tr("A value that the code needs and does not hold"),
                   [&arguments](const std::string& text) {
                       const auto [name, numbers] = readNamedValue(text);
                       arguments.values[name] = numbers;
                   });
    flags.choice("--format", tr("How to answer"), arguments.format, formatNames, 0, 2);
}

Flags sceneFlags(CLI::App& command, Arguments& arguments) {
    ViewingChange& change = arguments.change;
    command
        .add_option("file", arguments.file,
                    tr("A scene or lesson (.toml), a model (.obj, .gltf, .glb, .ply, .stl), source code or a link"))
        ->type_name("");
    Flags flags(command);
    flags.group = tr("Scene flags, which override the file");
    conventionFlags(flags, change);
    flags.value("--eye", "X,Y,Z", tr("Where the camera is"), change.eye, vectorValue);
    flags.value("--gaze", "X,Y,Z", tr("The direction in which it looks"), change.gaze, vectorValue);
    flags.value("--target", "X,Y,Z", tr("Or the point that it looks at"), change.target, vectorValue);
    flags.value("--up", "X,Y,Z", tr("Roughly which way is up"), change.up, vectorValue);
    flags.choice("--projection", tr("Its kind"), change.kind, projectionNames);
    flags.add("--frustum", "L,R,B,T", tr("The sides of the volume on the near plane"),
              [&change](const std::string& text) {
                  const std::vector<double> sides = listValue(text, "L,R,B,T");
                  std::tie(change.left, change.right, change.bottom, change.top) =
                      std::tie(sides[0], sides[1], sides[2], sides[3]);
              });
    flags.angle("--fovy", tr("Or the vertical field of view, as 45, 45deg, 0.785rad or pi/4"), change.fovyDegrees,
                AngleUse::FieldOfView, arguments.fovDoubts);
    flags.angle("--fovx", tr("Or the horizontal one"), change.fovxDegrees, AngleUse::FieldOfView, arguments.fovDoubts);
    flags.add("--intrinsics", "FX,FY,CX,CY", tr("Or K's four numbers, in pixels from the top left"),
              [&change](const std::string& text) {
                  const std::vector<double> k = listValue(text, "FX,FY,CX,CY");
                  change.intrinsics = {{k[0], k[1]}, {k[2], k[3]}};
              });
    flags.value("--aspect", "A", tr("Width over height, as 1.78, 16/9 or 16:9; else the viewport's"), change.aspect,
                readRatio);
    flags.value("--near", "D", tr("The near plane's distance"), change.nearPlane, readNumber);
    flags.value("--far", "D", tr("The far plane's distance, or inf"), change.farPlane, readNumber);
    flags.value("--shear", "K", tr("Of an oblique projection: 1 is cavalier, 0.5 cabinet"), change.shear, readRatio);
    flags.angle("--shear-angle", tr("Its direction"), change.shearDegrees, AngleUse::Turn, arguments.shearAngleDoubts);
    flags.choice("--preset", tr("A camera and its projection"), change.preset, presetNames);
    flags.add("--viewport", "WxH", tr("The viewport's size in pixels"), [&change](const std::string& text) {
        const glm::ivec2 size = sizeValue(text);
        change.width = size.x;
        change.height = size.y;
    });
    flags.value("--viewport-offset", "X,Y", tr("Where it starts, from the window's origin"), change.offset, pairValue);
    flags.choice("--origin", tr("The window's origin"), change.origin, originNames);
    flags.choice("--pixel-centres", tr("Where they lie"), change.centres, pixelCentreNames);
    flags.value("--transform", "SEQUENCE", tr("A model matrix, as 'translate(1,0,0) * rotate(90,z) * scale(2)'"),
                arguments.transform, readSequence);
    flags.text("--object", "NAME", tr("Whose model matrix; else the first object's"), arguments.object);
    flags.text("--lesson", "ID", tr("A built-in lesson, by id or number"), arguments.lesson);
    flags.value("--step", "N", tr("The lesson's step, counted from 1"), arguments.step, countValue);
    flags.group = tr("Options");
    return flags;
}

void practiceFlags(Flags flags, Arguments& arguments) {
    flags.choice("--practice", tr("Open a practice problem"), arguments.kind, exerciseKindNames);
    flags.value("--seed", "N", tr("That problem's seed; else 1"), arguments.seed, seedValue);
}

void declareCommands(CLI::App& program, Arguments& arguments) {
    const auto command = [&](const char* name, const std::string& help, Command id) -> CLI::App& {
        return *program.add_subcommand(name, help)
                    ->callback([&arguments, id] { arguments.command = id; })
                    ->footer("")
                    ->group(tr("Subcommands"));
    };
    const auto symbolsFlag = [&](Flags& flags) {
        flags.flag("--symbols", tr("Formulas in place of numbers"),
                   [&arguments] { arguments.matrices.symbols = true; });
    };

    Flags matrices = sceneFlags(command("matrices", tr("Print the four matrices"), Command::Matrices), arguments);
    matrices.choice("--format", tr("How"), arguments.format, formatNames);
    matrices.text("--only", "NAME",
                  tr("One matrix: model, view, projection, viewport, product, K, Rt, or a factor such as T_view"),
                  arguments.matrices.name);
    matrices.flag("--factors", tr("With each matrix's factors"), [&arguments] { arguments.matrices.factors = true; });
    matrices.flag("--inverse", tr("Each matrix's inverse"), [&arguments] { arguments.matrices.inverse = true; });
    symbolsFlag(matrices);

    Flags trace =
        sceneFlags(command("trace", tr("Follow a point to its pixel, or a pixel back"), Command::Trace), arguments);
    trace.value("--point", "X,Y,Z[,W]",
                tr("In world space, or with --object or --transform in the object's. W = 0 is a direction"),
                arguments.point, pointValue);
    trace.value("--pixel", "X,Y", tr("Or window coordinates, to go backwards from"), arguments.pixel, pairValue);
    trace.value("--depth", "Z", tr("The window's z there; else where its ray meets the scene"), arguments.depth,
                readNumber);
    trace.text("--frame", "NAME", tr("Also give the point in this object's space"), arguments.frame);
    trace.flag("--gpu", tr("Also read the vertex shader's own result"), [&arguments] { arguments.gpu = true; });
    trace.choice("--format", tr("How"), arguments.format, formatNames);
    symbolsFlag(trace);

    Flags check =
        sceneFlags(command("check", tr("Judge code or a printed matrix against a camera"), Command::Check), arguments);
    pasteFlags(check, arguments);

    Flags explain(command("explain", tr("Say what each matrix in code or printed text does, and what is wrong"),
                          Command::Explain));
    pasteFlags(explain, arguments);
    conventionFlags(explain, arguments.change);

    Flags render = sceneFlags(command("render", tr("Draw a view into a file"), Command::Render), arguments);
    render.text("-o,--output", "OUT", tr("A .png or .svg file, or a .gif of the whole walk"), arguments.output)
        ->required();
    practiceFlags(render, arguments);
    render.choice("--view", tr("What to draw"), arguments.view, viewKindNames);
    render.choice("--stage", tr("Where on the timeline"), arguments.stage, stageNames);
    render.value("--size", "WxH", tr("In pixels"), arguments.size, sizeValue);
    render.choice("--from", tr("Where the outside view looks from"), arguments.vantage, vantageNames);
    render.choice("--tab", tr("Whose drawings to add"), arguments.tab, tabNames);
    render.choice("--theme", tr("Colours"), arguments.theme, themeNames);
    render.flag("--present", tr("The window as F5 shows it"), [&arguments] { arguments.present = true; });

    Flags exercises(command("exercises", tr("Write practice problems, with their solutions"), Command::Exercises));
    exercises.choice("--kind", tr("Else each kind in turn"), arguments.kind, exerciseKindNames);
    exercises.value("--seed", "N", tr("The first problem's seed, else 1. Later ones count on from it"), arguments.seed,
                    seedValue);
    exercises.value("--count", "N", tr("How many problems; else one of each kind"), arguments.count, countValue);
    conventionFlag(exercises, arguments.change);
    exercises.choice("--format", tr("How"), arguments.worksheetFormat, worksheetFormatNames);

    const Flags lessons(command("lessons", tr("List the built-in lessons: id, steps, title"), Command::Lessons));
}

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
    practiceFlags(sceneFlags(program, arguments), arguments);
    declareCommands(program, arguments);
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
    if (const auto extras = program.remaining(true); !extras.empty() && arguments.answer.empty())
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

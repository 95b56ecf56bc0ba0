#include "cli/flags.hpp"

#include "base/error.hpp"
#include "cli/values.hpp"
#include "scene/paste.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"
#include "text/typed_number.hpp"

#include <CLI/CLI.hpp>

namespace viewlab {
namespace {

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
    flags.repeated("--code", "PATH", tr("Or a file or a folder with C or C++; may be repeated"),
                   [&arguments](const std::string& path) { arguments.codePaths.push_back(path); });
    flags.text("--name", "NAME", tr("Which variable, function or printed matrix"), arguments.name);
    flags.choice("--which", tr("Else told from the matrix"), arguments.which, matrixKindNames);
    flags.choice("--order", tr("How it was printed or stored"), arguments.order, matrixOrderNames);
    flags.choice("--unit", tr("Of the angle of a function that nothing calls"), arguments.unit, angleUnitNames);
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
                    tr("A scene or lesson (.toml), a model (.obj, .gltf, .glb, .ply, .stl), a link, or files and "
                       "folders of source code"))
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

} // namespace

void declareFlags(CLI::App& program, Arguments& arguments) {
    practiceFlags(sceneFlags(program, arguments), arguments);
    declareCommands(program, arguments);
}

} // namespace viewlab

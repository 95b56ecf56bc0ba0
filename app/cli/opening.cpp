#include "base/error.hpp"
#include "cli/arguments.hpp"
#include "document/link.hpp"
#include "lesson/lesson_file.hpp"
#include "scene/built_in.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

namespace viewlab {
namespace {

Document openNamed(const Arguments& arguments) {
    const std::string& file = arguments.file;
    if (!arguments.lesson.empty() && !file.empty())
        throw InputError(tr("both {} and --lesson say what to open. Give only one of them.", file));
    if (!arguments.lesson.empty())
        return documentOf(builtInLesson(arguments.lesson), 0);
    if (file.empty())
        return documentOf(defaultScene());
    if (looksLikeLink(file))
        return documentOfLink(file);
    const Path path = pathFromText(file);
    if (std::error_code unknown; !path.has_extension() && !std::filesystem::exists(path, unknown))
        throw InputError(
            tr("'{}' is neither a file nor a command. {}", file,
               suggestName(file, {"matrices", "trace", "check", "explain", "render", "exercises", "lessons"})));
    if (!arguments.moreCode.empty()) {
        std::vector<Path> paths{path};
        std::transform(arguments.moreCode.begin(), arguments.moreCode.end(), std::back_inserter(paths), pathFromText);
        return documentOfProject(gatherProject(paths));
    }
    Progress progress;
    return openDocument(path, progress);
}

} // namespace

Document documentOf(const Arguments& arguments) {
    Document document = openNamed(arguments);
    if (arguments.seed && !arguments.kind)
        throw InputError(tr("--seed needs a practice problem. Give --practice KIND too."));
    if (arguments.kind && (!arguments.file.empty() || document.lesson))
        throw InputError(tr("--practice says what to open. Leave out the file or the lesson."));
    if (arguments.kind)
        document.exercise = {*arguments.kind, arguments.seed.value_or(1),
                             arguments.change.convention.value_or(ExerciseId().convention)};
    if (arguments.step && !document.lesson)
        throw InputError(tr("--step needs a lesson. Give --lesson ID or a lesson's file too."));
    if (arguments.step)
        document = atStep(std::move(document), *arguments.step - 1);
    Viewing& viewing = document.snapshot.scene.viewing;
    const Viewing before = viewing;
    document.overrides = {arguments.change,
                          arguments.transform ? std::optional(arguments.transform->steps) : std::nullopt,
                          arguments.object};
    applyChange(document.snapshot.scene, document.overrides);
    if (Paste& paste = document.snapshot.paste; document.place() == Place::MyCode) { // flags are a choice for this code
        paste.meansScene |= viewing.camera != before.camera || viewing.projection != before.projection ||
                            viewing.viewport.width != before.viewport.width ||
                            viewing.viewport.height != before.viewport.height;
        if (arguments.change.convention || viewing.reversedZ != before.reversedZ)
            paste.settled.add({viewing.conventionId, viewing.reversedZ});
    }
    Display& display = document.snapshot.display;
    if (arguments.transform || !arguments.object.empty())
        display.chosen = arguments.object.empty() ? 0 : objectNamed(document.snapshot.scene, arguments.object);
    if (arguments.change.intrinsics)
        display.page = intrinsicsPage;
    if (arguments.transform)
        display.page = stepsPage;
    if (Observer& observer = display.observer; observer == reframed(before, observer.vantage))
        observer = reframed(viewing, observer.vantage);
    return document;
}

} // namespace viewlab

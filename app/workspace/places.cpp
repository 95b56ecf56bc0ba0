#include "workspace/places.hpp"

#include "document/document_text.hpp"
#include "document/migrations.hpp"
#include "scene/built_in.hpp"
#include "workspace/work_text.hpp"

namespace viewlab {

Places::Places(Host& host) : store(host) {
    replace(ExploreWork(documentOf(defaultScene())), store.claim(keyOf(Place::Explore)));
}

void Places::enter(Place place) {
    noteUse();
    here_ = place;
    noteUse();
}

std::optional<std::string> Places::replace(Work work, std::string name) {
    const Place place = placeOf(work);
    std::unique_ptr<OpenWork>& open = open_.at(static_cast<std::size_t>(place));
    std::optional<std::string> kept;
    if (open) {
        kept = store.putAside(*open);
        if (kept && place != Place::Explore && keyOf(documentOf(open->work)) == keyOf(documentOf(work)))
            kept = store.supersede(*kept);
        replaced_.push_back(std::move(open));
    }
    open = std::make_unique<OpenWork>(OpenWork{std::move(work), std::move(name)});
    enter(place);
    return kept;
}

bool Places::resume(Place place, const std::string& key) {
    if (at(place) && (key == keyOf(place) || at(place)->name.ends_with("-" + key))) {
        enter(place);
        return true;
    }
    const std::vector<std::string> names = store.earlier(key);
    try {
        Progress progress;
        if (const auto text = names.empty() ? std::nullopt : store.textOf(names.front())) {
            restore(readWorkText(*text, progress), names.front());
            if (place == Place::Lesson)
                mergeLessonCopies();
            return true;
        }
    } catch (const InputError& error) {
        store.reportFailure(tr("Your earlier work here cannot be opened now. It stays in File > Earlier work.") + "\n" +
                            error.what());
    }
    return false;
}

void Places::mergeLessonCopies() {
    LessonWork& work = *find<LessonWork>();
    for (const std::string& kept : store.earlier(keyOf(work.document()))) {
        try {
            Progress progress;
            Work other = resumedWork(readWorkText(store.textOf(kept).value_or(""), progress));
            auto* copy = std::get_if<LessonWork>(&other);
            const bool hasAll = copy && work.takeStepsOf(std::move(*copy));
            store.keep(*at(Place::Lesson), true);
            if (hasAll && store.isStored())
                store.discard(kept);
            else
                store.supersede(kept);
        } catch (const InputError&) {
            continue; // it stays in the File menu, where the user is told why it does not open
        }
    }
}

bool Places::goTo(Place place) {
    const bool hadWork = resume(place, keyOf(place));
    if (place != Place::MyCode)
        return hadWork;
    if (!hadWork)
        open(documentOfCode(""));
    CodeWork& code = *find<CodeWork>();
    code.bench.display.tab = Tab::Check;
    code.follow(find<ExploreWork>()->bench);
    return true;
}

std::optional<std::string> Places::open(const Document& document) {
    if (document.work)
        return restore(document, "");
    if (document.lesson)
        return openLesson(document);
    // The last start's code or problem is taken up first, so that it is dropped if it holds no work.
    if (document.exercise || (document.place() == Place::MyCode && !document.snapshot.paste.text.empty()))
        resume(document.place(), keyOf(document.place()));
    if (document.exercise && resume(Place::Practice, keyOf(document)))
        return std::nullopt;
    if (const auto code = migrateHiddenCode(document))
        open(*code);
    Work work = workOf(document);
    // A link brings the scene that its code was shown in.
    if (auto* code = std::get_if<CodeWork>(&work);
        code && (!document.file.path.empty() || code->code.paste.text.empty()))
        code->follow(find<ExploreWork>()->bench);
    if (auto* explore = std::get_if<ExploreWork>(&work)) {
        if (document.isModel && document.snapshot.scene.viewing == Viewing())
            explore->takeCameraOf(*find<ExploreWork>());
        const ConventionId convention = explore->bench.editor.scene.viewing.conventionId;
        chosenConvention = convention == Viewing().conventionId ? std::nullopt : std::optional(convention);
    }
    return replace(std::move(work), store.claim(keyOf(document)));
}

std::optional<std::string> Places::openLesson(const Document& document) {
    const std::string key = keyOf(document);
    const bool isResumed = resume(Place::Lesson, key);
    if (!isResumed)
        replace(LessonWork(document), store.claim(key));
    LessonWork& work = *find<LessonWork>();
    assignIfGiven(work.convention, chosenConvention);
    if (!isResumed)
        return std::nullopt;
    work.file = document.file;
    work.models = document.models;
    if (work.lesson->source != document.lesson->source)
        work.follow(document.lesson);
    const auto visited = work.runs.find(document.step);
    const bool hasWork = visited != work.runs.end() && visited->second.holdsWork();
    if (!hasWork) {
        work.begin(document);
    } else if (!changesItsStep(document) ||
               snapshotText(visited->second.snapshot()) == snapshotText(document.snapshot)) {
        work.index = document.step;
    } else { // a link with a scene of its own for a step that the student has worked on
        LessonWork changed = work;
        changed.begin(document);
        return replace(std::move(changed), store.claim(key));
    }
    return std::nullopt;
}

std::optional<std::string> Places::restore(const Document& document, const std::string& kept) {
    Work work = resumedWork(document);
    if (const auto code = migrateHiddenCode(document))
        open(*code);
    if (auto* explore = std::get_if<ExploreWork>(&work); explore && !document.work)
        explore->savedScene = {}; // earlier releases kept only what was unsaved
    if (auto* code = std::get_if<CodeWork>(&work); code && !code->code.paste.isWalked)
        code->follow(find<ExploreWork>()->bench);
    return replace(std::move(work), kept.empty() ? store.claim(keyOf(document)) : store.adopt(kept, keyOf(document)));
}

void Places::putCode(std::string text) {
    OpenWork& open = *at(Place::MyCode);
    CodeWork& work = std::get<CodeWork>(open.work);
    if (work.isUnsaved() && text != work.code.paste.text) { // Undo brings it back too, but only for so many steps
        CodeWork before = work;
        before.code = CodeEditor(work.code.paste);
        before.file = {};
        if (const auto kept =
                store.putAside({std::move(before), std::exchange(open.name, store.claim(keyOf(Place::MyCode)))}))
            store.supersede(*kept);
    }
    work.code.replace(std::move(text));
    store.keep(open, here_ == Place::MyCode);
}

std::optional<std::string> Places::restartLesson() {
    const LessonWork* before = find<LessonWork>();
    if (!before)
        return std::nullopt;
    const Document start = atStep({.lesson = before->lesson, .file = before->file, .models = before->models}, 0);
    LessonWork work(start);
    work.convention = before->convention;
    work.goTo(0);
    return replace(std::move(work), store.claim(keyOf(start)));
}

void Places::discardCourse() {
    if (const LessonWork* open = find<LessonWork>(); open && !open->lesson->id.empty()) {
        const Place before = here_;
        restartLesson();
        enter(before);
    }
    for (const char* key : {"lesson.course", "replaced.lesson.course"})
        for (const std::string& kept : store.earlier(key))
            store.discard(kept);
}

void Places::keep(bool writesAll) {
    if (writesAll)
        store.distrustWritten();
    noteUse();
    for (const std::unique_ptr<OpenWork>& open : open_)
        if (open && (writesAll || mayHaveChanged_.contains(placeOf(open->work))))
            store.keep(*open, placeOf(open->work) == here_);
    mayHaveChanged_.clear();
    replaced_.clear();
}

} // namespace viewlab

// The places, each with its own work, and the way from one to another. Nothing here loses work: what is replaced goes
// to the store, and what is opened again comes back from there.
#pragma once

#include "workspace/work_store.hpp"

namespace viewlab {

class Places {
public:
    /// Begins in Explore, with the default scene.
    explicit Places(Host& host);

    WorkStore store;
    /// The one that the user last chose, anywhere. Lessons take it where they can.
    std::optional<ConventionId> chosenConvention;

    Place here() const { return here_; }
    const Work& work() const { return at(here_)->work; }
    /// The work of that kind, whether or not it is on the screen. Null if there is none; Explore always has some.
    /// A reference to it stays good until the next `keep`, even if the work is replaced.
    template <class Kind>
    Kind* find() const {
        for (const std::unique_ptr<OpenWork>& open : open_)
            if (Kind* found = open ? std::get_if<Kind>(&open->work) : nullptr)
                return found;
        return nullptr;
    }

    /// With the work that is there, or else with the newest that was kept. Returns false if there is none.
    bool goTo(Place place);
    /// Goes to the document's place. Returns the name under which the work that it replaced is kept, if that was any.
    std::optional<std::string> open(const Document& document);
    /// The same for a document that was read from the kept text `kept`.
    std::optional<std::string> restore(const Document& document, const std::string& kept);
    /// Puts this text in place of the one in My code, which must be open.
    void putCode(std::string text);
    /// Begins the open lesson again, without its answers.
    std::optional<std::string> restartLesson();
    /// Drops the answers of all built-in lessons for good.
    void discardCourse();

    /// Call once a pass: the work that is here may be changed in it.
    void noteUse() { mayHaveChanged_.insert(here_); }
    /// Writes what may have changed, or else all.
    void keep(bool writesAll);

private:
    const std::unique_ptr<OpenWork>& at(Place place) const { return open_.at(static_cast<std::size_t>(place)); }
    std::optional<std::string> replace(Work work, std::string name);
    /// Makes sure that the place has the work with this key, if there is any. Returns whether there is.
    bool resume(Place place, const std::string& key);
    /// Two windows may each have worked on the open lesson.
    void mergeLessonCopies();
    void enter(Place place);
    std::optional<std::string> openLesson(const Document& document);

    std::array<std::unique_ptr<OpenWork>, std::variant_size_v<Work>> open_;
    std::vector<std::unique_ptr<OpenWork>> replaced_; ///< a panel may still be drawing one
    std::set<Place> mayHaveChanged_;
    Place here_ = Place::Explore;
};

} // namespace viewlab

#include "scene_io/object_changes.hpp"

#include "scene_io/scene_keys.hpp"
#include "scene_io/toml_table.hpp"

#include <algorithm>
#include <deque>

namespace viewlab {
namespace {

/// A file gives first one object for each [[object]], and then the parts that their meshes bring along. Without any
/// [[object]], all are parts of the default scene.
class ObjectChanges : SceneRewrite {
public:
    explicit ObjectChanges(const SceneRewrite& rewrite) : SceneRewrite(rewrite), entries_(entriesOf(file, "object")) {
        pairObjects();
        for (int i = entryCount(); given.has(i); ++i)
            if (listsEveryPart || !isUnchangedPart(i))
                takenApart_.insert(ownerOf(i));
        for (const TomlValue* edit : entriesOf(file, "edit")) {
            const TomlValue* name = edit->item("name");
            edits_[objectNamed(given, name ? name->text : "")].push_back(edit);
        }
    }

    void make() {
        std::vector<bool> isGiven(wanted.objects.size());
        for (int i = 0; given.has(i); ++i)
            if (becomes_[i] != noObject)
                isGiven[becomes_[i]] = i < entryCount() || !takenApart_.contains(ownerOf(i));
        const bool addsObjects = std::count(isGiven.begin(), isGiven.end(), false) > 0;
        if (addsObjects && madeList("object"))
            return;
        if (addsObjects && !file.item("object") && takenApart_.insert(noObject).second)
            return make(); // one [[object]] replaces all of the default scene's
        if (changeCast(isGiven); editor.hasChanges())
            return;
        for (int i = 0; given.has(i); ++i)
            if (!changeLook(i))
                return;
    }

private:
    int entryCount() const { return static_cast<int>(entries_.size()); }
    const Object& goalOf(int object) const { return wanted.objects[becomes_[object]]; }

    /// By name. Of the others, one that went and one that came with the same mesh are one that was renamed.
    void pairObjects() {
        std::map<std::string, int> unpaired;
        for (int i = 0; wanted.has(i); ++i)
            unpaired[wanted.objects[i].name] = i;
        for (const Object& object : given.objects) {
            const auto found = unpaired.extract(object.name);
            becomes_.push_back(found ? found.mapped() : noObject);
        }
        const auto meshOf = [](const Object& object) { return std::pair(object.source.name, object.source.part); };
        std::map<decltype(meshOf({})), std::deque<int>> came;
        for (int i = 0; wanted.has(i); ++i)
            if (unpaired.contains(wanted.objects[i].name))
                came[meshOf(wanted.objects[i])].push_back(i);
        for (int i = 0; given.has(i); ++i) {
            if (becomes_[i] != noObject)
                continue;
            namesChange_ = true;
            if (std::deque<int>& alike = came[meshOf(given.objects[i])]; !alike.empty()) {
                becomes_[i] = alike.front();
                alike.pop_front();
            }
        }
    }

    /// The entry that brings a part along, or noObject for the default scene.
    int ownerOf(int part) const {
        while (part >= entryCount())
            part = given.objects[part].parent;
        return part;
    }

    bool isUnchangedPart(int part) const {
        const Object& object = given.objects[part];
        if (becomes_[part] == noObject || goalOf(part).name != object.name || goalOf(part).source != object.source)
            return false;
        const int parent = goalOf(part).parent;
        return object.parent == noObject ? parent == noObject : parent != noObject && parent == becomes_[object.parent];
    }

    bool madeList(const std::string& name) {
        const TomlValue* value = file.item(name);
        const bool isLone = value && value->kind == TomlValue::Kind::Table;
        if (isLone)
            editor.makeList(name);
        return isLone;
    }

    /// Which objects there are, with their names, meshes and parents.
    void changeCast(const std::vector<bool>& isGiven) {
        for (int i = 0; i < entryCount(); ++i)
            becomes_[i] == noObject ? editor.removeEntry("object", *entries_[i]) : changeEntry(i);
        for (const auto& [object, edits] : edits_)
            for (const TomlValue* edit : edits) {
                if (becomes_[object] == noObject)
                    editor.removeEntry("edit", *edit);
                else if (goalOf(object).name != given.objects[object].name)
                    editor.set(*edit, {"name", {tomlText(goalOf(object).name)}});
            }
        for (int i = 0; wanted.has(i); ++i)
            if (!isGiven[i])
                editor.addEntry("object", objectKeys(wanted, wanted.objects[i], folder));
        if (wanted.objects.empty() && !file.item("object"))
            editor.set(file, {"object", {"[]"}});
    }

    void changeEntry(int index) {
        const TomlValue& entry = *entries_[index];
        const Object& object = given.objects[index];
        const Object& goal = goalOf(index);
        const bool meshChanges = goal.source != object.source || takenApart_.contains(index);
        // An entry without a name is named after its mesh and numbered by its place, which may be about to change.
        const bool isNumbered = object.name.find_last_of("0123456789") == object.name.size() - 1;
        if (goal.name != object.name || (!entry.item("name") && (meshChanges || (isNumbered && namesChange_))))
            editor.set(entry, {"name", {tomlText(goal.name)}});
        if (meshChanges) {
            for (const TomlKey& key : meshKeys(goal.source, folder))
                editor.set(entry, key);
            if (!goal.source.part)
                editor.remove(entry, "part");
        }
        if (goal.parent == noObject)
            editor.remove(entry, "parent");
        else if (const std::string& parent = wanted.objects[goal.parent].name;
                 object.parent == noObject || given.objects[object.parent].name != parent)
            editor.set(entry, {"parent", {tomlText(parent)}});
    }

    /// A sequence and the three usual keys cannot stand side by side.
    bool removedOtherForm(int object, const std::vector<const TomlValue*>& sections) {
        const bool wantsSequence = goalOf(object).transform.sequence.has_value();
        bool removed = false;
        if (wantsSequence == given.objects[object].transform.sequence.has_value())
            return false;
        for (const TomlValue* section : sections)
            for (const std::string key : {"transform", "translate", "rotate", "scale"})
                if ((key == "transform") != wantsSequence && section->item(key)) {
                    editor.remove(*section, key);
                    removed = true;
                }
        return removed;
    }

    /// Each value is changed where the file has the last word on it. Returns false if the round must end first.
    bool changeLook(int object) {
        const TomlKeys before = lookKeys(given.objects[object]);
        TomlKeys changed = changedKeys(before, lookKeys(goalOf(object)));
        std::vector<const TomlValue*> sections = edits_[object];
        if (object < entryCount())
            sections.insert(sections.begin(), entries_[object]);
        if (sections.empty() && !changed.empty()) {
            if (const TomlValue* edits = file.item("edit"); edits && edits->kind == TomlValue::Kind::Table)
                return editor.hasChanges() ? false : !madeList("edit");
            changed.insert(changed.begin(), {"name", {tomlText(goalOf(object).name)}});
            editor.addEntry("edit", changed);
            return true;
        }
        if (removedOtherForm(object, sections))
            return true; // the next round writes the new form
        for (const TomlKey& key : changed) {
            const auto last = std::find_if(sections.rbegin(), sections.rend(),
                                           [&](const TomlValue* section) { return section->item(key.name); });
            editor.set(last != sections.rend() ? **last : *sections.front(), key, before);
        }
        return true;
    }

    std::vector<const TomlValue*> entries_;
    std::map<int, std::vector<const TomlValue*>> edits_;
    std::vector<int> becomes_; ///< for each given object, the wanted one, or noObject
    std::set<int> takenApart_; ///< the entries whose parts get entries of their own
    bool namesChange_ = false;
};

} // namespace

std::vector<const TomlValue*> entriesOf(const TomlValue& file, const std::string& name) {
    const TomlValue* value = file.item(name);
    if (value && value->kind == TomlValue::Kind::Table)
        return {value};
    std::vector<const TomlValue*> entries;
    for (std::size_t i = 0; value && i < value->items.size(); ++i)
        entries.push_back(&value->items[i]);
    return entries;
}

void changeObjects(const SceneRewrite& rewrite) {
    ObjectChanges(rewrite).make();
}

} // namespace viewlab

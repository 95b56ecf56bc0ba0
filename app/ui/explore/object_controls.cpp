// The chosen object: its transform, and the menu that adds, renames and removes objects.

#include "scene/built_in.hpp"
#include "ui/actions.hpp"
#include "ui/dialogs.hpp"
#include "ui/explore/control_rows.hpp"
#include "ui/files/file_actions.hpp"
#include "widgets/buttons.hpp"
#include "widgets/menu.hpp"

namespace viewlab {
namespace {

/// Tries a change on a copy, so that one past a limit leaves the scene alone.
template <class Change>
void changeObjects(Workspace& work, Change change) {
    Scene scene = work.scene();
    change(scene);
    checkLimits(scene);
    work.scene() = std::move(scene);
}

std::vector<Object> inFrontOfTheHouse(const std::string& builtIn) {
    std::vector<Object> objects = builtInObjects(builtIn);
    if (const MeshPointer& mesh = objects.front().mesh; mesh && mesh->bounds.size().z < 3)
        objects.front().transform.translate = {0, builtIn == "animal" ? 0 : -mesh->bounds.low.y, 2};
    return objects;
}

Label labelOfParent(const Scene& scene, int parent) {
    if (parent == noObject)
        return phraseIn("as an object's parent", "the world");
    const Object& object = scene.objects[parent];
    return {"parent " + object.name, trIn("an object", "parent {}", shownName(object))};
}

void fillEditMenu(Ui& ui, Menu& menu) {
    Workspace& work = ui.work;
    const int chosen = work.display().chosen;
    if (work.scene().has(chosen) && menu.item(phrase("Its transform as steps")))
        openSteps(ui);
    menu.section(tr("Add"));
    for (const std::string& name : builtInNames())
        if (menu.item({name, shownName(name)}))
            changeObjects(work,
                          [&](Scene& scene) { work.display().chosen = addObjects(scene, inFrontOfTheHouse(name)); });
    if (menu.item(phrase("a model file…")))
        askToAddModel(ui);
    if (!work.scene().has(chosen))
        return;
    menu.section();
    if (menu.item(phrase("Rename…")))
        ui.dialog = renameDialog(work.scene().objects[chosen].name);
    if (menu.item(phrase("Remove"))) {
        removeObject(work.scene(), chosen);
        work.display().traced.reset();
        work.display().frame = noObject;
        return;
    }
    menu.section(tr("Hang it from"));
    const int parent = work.scene().objects[chosen].parent;
    for (int i = noObject; i == noObject || work.scene().has(i); ++i)
        if ((i == noObject || !belongsTo(work.scene(), i, chosen)) &&
            menu.item(labelOfParent(work.scene(), i), i == parent))
            changeObjects(work, [&](Scene& scene) { setParent(scene, chosen, i); });
}

/// Resetting goes back to how the object was opened, which keeps a model's fit.
Transform normalTransformOf(const Workspace& work, int chosen) {
    const Scene& opened = work.lesson() ? work.lesson()->step().start.scene : work.explore().savedScene;
    const bool isSame = opened.has(chosen) && opened.objects[chosen].name == work.editor().scene.objects[chosen].name;
    return isSame ? opened.objects[chosen].transform : Transform();
}

} // namespace

void drawObjectHeading(ControlRows& rows) {
    Ui& ui = rows.ui;
    Gui& gui = ui.gui;
    Scene& scene = ui.work.scene();
    int& chosen = ui.work.display().chosen;
    bool reset = false;
    Rect head = rows.heading(tr("Object"), MatrixKind::Model, reset).grown(0, gui.leastTarget > 0 ? 0 : -3);
    const std::string edit = trIn("the objects", "edit");
    const Rect editBox = head.takeRight(linkWidth(gui, edit));
    if (Menu menu{gui, "edit objects", editBox, link(gui, "edit objects", editBox, edit), 220})
        fillEditMenu(ui, menu);
    if (Menu menu = dropDown(gui, "object", head,
                             scene.has(chosen) ? shownName(scene.objects[chosen]) : trIn("no object", "none"),
                             DropLook::Bare, 260))
        for (int i = 0; scene.has(i); ++i) {
            const int parent = scene.objects[i].parent;
            if (menu.item({scene.objects[i].name, shownName(scene.objects[i])}, i == chosen,
                          scene.has(parent)
                              ? trIn("it hangs from that object", "on {}", shownName(scene.objects[parent]))
                              : ""))
                chosen = i;
        }
    if (reset && scene.has(chosen))
        scene.objects[chosen].transform = normalTransformOf(ui.work, chosen);
}

void drawObjectRows(ControlRows& rows) {
    Gui& gui = rows.ui.gui;
    Workspace& work = rows.ui.work;
    if (!work.scene().has(work.display().chosen))
        return;
    Transform& transform = work.scene().objects[work.display().chosen].transform;
    if (const auto& steps = transform.sequence) {
        const Rect row = rows.row(Parameter::Steps);
        if (!row.empty() && button(gui, "steps", row, trCount("{} step…", "{} steps…", steps->size())))
            openSteps(rows.ui);
        return;
    }
    const Transform normal = normalTransformOf(work, work.display().chosen);
    const auto row = [&](Parameter parameter, Vec3& value, const Vec3& usual, double step, const char* unit) {
        const NumberStyle style{step, {}, unit, false, false, 13};
        vectorField(gui, parameterNames[parameter], rows.row(parameter), value, usual,
                    style.titled(parameterWords[parameter]));
    };
    row(Parameter::Translate, transform.translate, normal.translate, 0.02, "");
    row(Parameter::Rotate, transform.rotateDegrees, normal.rotateDegrees, 1, "°");
    row(Parameter::Scale, transform.scale, normal.scale, std::clamp(std::abs(normal.scale.x) / 100, 1e-9, 1e6), "");
}

} // namespace viewlab

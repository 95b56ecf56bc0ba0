#include "ui/explore/trace_parts.hpp"

#include "widgets/menu.hpp"

namespace viewlab {

Equation joined(std::initializer_list<Equation> equations) {
    Equation all;
    for (const Equation& equation : equations)
        all.insert(all.end(), equation.begin(), equation.end());
    return all;
}

Rect drawEquationLines(Ui& ui, CopyableMatrices& matrices, Rect& room, double height, std::vector<Equation> lines) {
    Gui& gui = ui.gui;
    const double lineHeight = lines.size() == 2 ? height / 2 - 1 : 104;
    double size = 30;
    for (Equation& line : lines) {
        const auto kept = std::find_if(line.begin(), line.end(), [](const EquationPart& part) { return part.chosen; });
        makeFit(gui, line, room.width(), kept != line.end() && lines.size() == 2 ? kept->name : "");
        for (EquationPart& part : line) {
            part.name = part.isFolded ? "" : part.name; // there is nothing to open it into
            part.chosen = false;
        }
        size = std::max(std::min(size, fittingSize(gui, line, {room.width(), lineHeight})), smallestType);
    }
    Rect rest;
    for (const Equation& line : lines) {
        const Rect box = room.takeTop(std::max(lineHeight - 1, sizeOf(gui, line, size).y), 1);
        rest = matrices.draw(box, line, size).rest;
    }
    return rest;
}

std::optional<int> chooseFrame(Ui& ui, const std::string& name, const Rect& box, int current) {
    const Scene& scene = ui.work.shown().scene;
    const auto spaceOf = [&](int object) {
        return scene.has(object) ? Label("in " + scene.objects[object].name,
                                         trIn("an object's coordinates", "in {}", shownName(scene.objects[object])))
                                 : Label(phraseIn("coordinates", "in the world"));
    };
    std::optional<int> chosen;
    if (Menu menu = dropDown(ui.gui, name, box, spaceOf(current).words, DropLook::Field, 220))
        for (int i = noObject; i == noObject || scene.has(i); ++i)
            chosen = menu.item(spaceOf(i), i == current) ? i : chosen;
    return chosen;
}

} // namespace viewlab

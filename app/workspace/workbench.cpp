#include "workspace/workbench.hpp"

namespace viewlab {

void Workbench::rememberModels(const LoadedModels& more) {
    for (const auto& [path, model] : more)
        models[path] = model;
}

Display carriedOver(Display display, const Scene& from, const Scene& to) {
    const auto namesake = [&](int object) {
        for (int i = 0; from.has(object) && to.has(i); ++i)
            if (to.objects[i].name == from.objects[object].name)
                return i;
        return noObject;
    };
    display.chosen = namesake(display.chosen);
    display.frame = namesake(display.frame);
    if (display.traced && from.has(display.traced->object) && namesake(display.traced->object) == noObject)
        display.traced.reset();
    if (display.traced)
        display.traced->object = namesake(display.traced->object);
    if (Observer& observer = display.observer; observer == reframed(from.viewing, observer.vantage))
        observer = reframed(to.viewing, observer.vantage);
    return display;
}

bool areAlike(const Scene& a, const Scene& b) {
    return sceneKeysText(a, {}) == sceneKeysText(b, {});
}

} // namespace viewlab

// Prints where the controls of a fresh 1280×720 window are, as JSON, so that tests of the real window and of the web
// page can address them by name. Each argument is a control to click first, or --unsaved-work for a start that
// offers some.

#include "support/driver.hpp"

#include <nlohmann/json.hpp>

#include <iostream>

int main(int count, char** arguments) try {
    viewlab::test::Driver driver;
    for (const std::string& argument : std::vector<std::string>(arguments + 1, arguments + count))
        if (argument == "--unsaved-work") {
            driver.host.remember("unsaved-earlier", "");
            driver.restart();
        } else {
            driver.click(argument);
        }
    nlohmann::json places;
    for (const auto& [name, box] : driver.ui().gui.places)
        places[name] = {box.low.x, box.low.y, box.width(), box.height()};
    std::cout << places << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}

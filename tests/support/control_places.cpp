// Prints, as JSON, where the controls of a fresh 1280×720 window are and what it says, so that tests of the real
// window and of the web page can address controls by name. Each argument is done first: a control to click, a link
// to open, --unsaved-work for a start that offers some, --as-page for the web page's menus, --touch for a touch
// screen, or --phone for one of 390×750.

#include "document/link.hpp"
#include "support/driver.hpp"

#include <nlohmann/json.hpp>

#include <iostream>

int main(int count, char** arguments) try {
    struct Page : viewlab::Host {
        std::string address;
        std::string pageAddress() const override { return address; }
    };
    viewlab::test::Driver driver(documentOf(viewlab::defaultScene()), {1280, 720}, std::make_unique<Page>());
    auto& page = static_cast<Page&>(driver.host);
    for (const std::string& argument : std::vector<std::string>(arguments + 1, arguments + count))
        if (argument == "--unsaved-work") {
            driver.host.remember("unsaved-earlier", "");
            driver.restart();
        } else if (argument == "--as-page") {
            page.address = "page";
        } else if (argument == "--touch" || argument == "--phone") {
            driver.byFinger = true;
            driver.pixels = argument == "--phone" ? glm::ivec2(390, 750) : driver.pixels;
            driver.settle();
        } else if (viewlab::looksLikeLink(argument)) {
            driver.restart(viewlab::documentOfLink(argument));
        } else {
            driver.click(argument);
        }
    nlohmann::json places{{"text", driver.screenText()}};
    const double scale = driver.ui().gui.scale;
    for (const auto& [name, box] : driver.ui().gui.places)
        places[name] = {box.low.x * scale, box.low.y * scale, box.width() * scale, box.height() * scale};
    std::cout << places << '\n';
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}

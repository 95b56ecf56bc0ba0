#include "cli/commands.hpp"
#include "platform/window.hpp"

#include <iostream>

int main(int count, char** arguments) {
    const std::vector<std::string> words = viewlab::startProgram(count, arguments);
    return static_cast<int>(viewlab::runCommandLine(words, {std::cin, std::cout, std::cerr}));
}

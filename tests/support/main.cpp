#include "support/labels.hpp"

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <string_view>

namespace {

/// PROGRAM --list-for-ctest LABEL FILE, which the build runs.
int listForCTest(const char* program, const char* label, const char* path) {
    try {
        const std::string commands = viewlab::test::testsForCTest(std::filesystem::absolute(program), label);
        std::ofstream file;
        file.exceptions(std::ios::failbit | std::ios::badbit);
        file.open(path);
        file << commands << std::flush;
        return EXIT_SUCCESS;
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        return EXIT_FAILURE;
    }
}

} // namespace

int main(int count, char** arguments) {
    setenv("RC_PARAMS", "seed=2718 max_success=200", 0); // every run tries the same cases
    setenv("LANGUAGE", "en", 1);                         // whatever the developer speaks
    setenv("LP_NUM_THREADS", "0", 0); // tests run side by side, so Mesa's own threads would only get in the way
    testing::InitGoogleTest(&count, arguments);
    if (count == 4 && arguments[1] == std::string_view("--list-for-ctest"))
        return listForCTest(arguments[0], arguments[2], arguments[3]);
    return RUN_ALL_TESTS();
}

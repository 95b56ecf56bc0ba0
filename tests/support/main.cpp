#include <gtest/gtest.h>

#include <cstdlib>

int main(int count, char** arguments) {
    setenv("RC_PARAMS", "seed=2718 max_success=200", 0); // every run tries the same cases
    setenv("LANGUAGE", "en", 1);                         // whatever the developer speaks
    testing::InitGoogleTest(&count, arguments);
    return RUN_ALL_TESTS();
}

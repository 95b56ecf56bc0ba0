#include <gtest/gtest.h>

#include <cstdlib>

int main(int count, char** arguments) {
    setenv("RC_PARAMS", "seed=2718 max_success=200", 0); // every run tries the same cases
    setenv("LANGUAGE", "en", 1);                         // whatever the developer speaks
    setenv("LP_NUM_THREADS", "0", 0); // tests run side by side, so Mesa's own threads would only get in the way
    testing::InitGoogleTest(&count, arguments);
    return RUN_ALL_TESTS();
}

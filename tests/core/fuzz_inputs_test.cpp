#include "fuzz/readers.hpp"
#include "support/command.hpp"

namespace viewlab::test {

// The fuzzer starts from the inputs named "good". The others once broke a reader.
TEST(FuzzInputs, AreReadOrRefusedWithAMessage) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(sourcePath("tests/fuzz/inputs"))) {
        if (!entry.is_regular_file())
            continue;
        const auto refusal = readAs(textOf(entry.path().parent_path().filename()), readFile(entry.path(), 1 << 20));
        if (textOf(entry.path().filename()).starts_with("good"))
            EXPECT_EQ(refusal, std::nullopt) << entry.path();
        else
            EXPECT_NE(refusal, "") << entry.path();
    }
}

} // namespace viewlab::test

#include "support/command.hpp"

#include "base/embedded.hpp"
#include "text/files.hpp"

namespace viewlab::test {
namespace {

TEST(Embedded, ShadersAndAssetsAreTheirFilesByteForByte) {
    const std::vector<EmbeddedFile> files = embeddedAssets();
    EXPECT_GT(files.size(), 20U);
    for (const EmbeddedFile& file : files)
        if (!file.name.starts_with("tables/")) { // the build makes those
            EXPECT_EQ(file.bytes, readFile(Path(VIEWLAB_SOURCE) / file.name, 1 << 20)) << file.name;
        }
}

} // namespace
} // namespace viewlab::test

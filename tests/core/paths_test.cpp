// Drives and network shares are tried in tests/shipping/windows.sh.

#include "support/command.hpp"
#include "text/files.hpp"

namespace viewlab::test {

TEST(Paths, LeadFromAFolderToAFileAndBack) {
    const Path root = absolutePath("/");
    const Path model = root / "course/models/a.obj";
    for (const auto& [folder, way] : {std::pair{"course/models", "a.obj"},
                                      {"course/", "models/a.obj"},
                                      {"", "course/models/a.obj"},
                                      {"course/x/../week 3", "../models/a.obj"}}) {
        EXPECT_EQ(textOf(relativePath(model, root / folder)), way);
        EXPECT_EQ(absolutePath(resolvedPath(way, root / folder)), model);
    }
    EXPECT_EQ(resolvedPath(model, root / "elsewhere"), model);
    EXPECT_EQ(textOf(relativePath("models/a.obj", "")), "models/a.obj");
}

} // namespace viewlab::test

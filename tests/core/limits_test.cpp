#include "support/command.hpp"
#include "support/models.hpp"

#include <fmt/format.h>

namespace viewlab::test {
namespace {

/// The real program with 10 seconds and, where no sanitizer needs the address space, 400 MB.
Outcome cappedMatrices(const std::string& file) {
    const char* memory = std::getenv("ASAN_OPTIONS") ? "" : "ulimit -v 400000; ";
    return shell(fmt::format("{}timeout 10 {} matrices {}", memory, VIEWLAB_PROGRAM, file));
}

std::string repeated(int count, const std::function<std::string(int)>& piece) {
    std::string text;
    for (int i = 0; i < count; ++i)
        text += piece(i);
    return text;
}

} // namespace

TEST(Limits, AreQuickClearRefusals) {
    const Folder folder;
    std::filesystem::resize_file(folder.write("huge.obj", ""), 600 << 20);
    Json claims = squareGltf();
    claims["accessors"][0] = {{"componentType", 5126}, {"count", 2'000'000'000}, {"type", "VEC3"}};
    Json deep = squareGltf();
    for (int i = 3; i < 20'000; ++i)
        deep["nodes"][i - 1]["children"] = {i}, deep["nodes"][i] = Json::object();
    folder.write("ring.obj", torusObj(20'000));

    for (const std::string& file :
         {folder / "huge.obj", folder.write("long.toml", std::string(5 << 20, '#')),
          folder.write("claims.glb", glbOf(claims, squareBuffer())),
          folder.write("deep.glb", glbOf(deep, squareBuffer())), folder.write("nested.gltf", std::string(200'000, '[')),
          folder.write("nested.toml", "a = " + std::string(200'000, '[')),
          folder.write("dotted.toml", repeated(200'000, [](int) { return "a."; }) + "a = 1"),
          folder.write("many.toml", repeated(10'001, [](int) { return "[[object]]\n"; })),
          folder.write("heavy.toml", repeated(600, [](int) { return "[[object]]\nmesh = 'ring.obj'\n"; })),
          folder.write("chain.toml", "[[object]]\nname = '0'\n" +
                                         repeated(99,
                                                  [](int i) {
                                                      return fmt::format("[[object]]\nname = '{}'\nparent = '{}'\n",
                                                                         i + 1, i);
                                                  })),
          folder.write("steps.toml", repeated(501, [](int) { return "[[step]]\n"; }))}) {
        const Outcome outcome = cappedMatrices(file);
        EXPECT_EQ(outcome.status, 2) << file << ": " << outcome.out;
        EXPECT_THAT(outcome.out, HasSubstr(textOf(Path(file).filename())));
        EXPECT_THAT(outcome.out, Not(HasSubstr("memory")));
    }
    EXPECT_EQ(cappedMatrices(folder.write("most.toml", repeated(10'000, [](int) { return "[[object]]\n"; }))).status,
              0);
    Json wide = squareGltf();
    wide["nodes"][0]["name"] = repeated(99, [](int) { return "\"[{"; }); // brackets in a name are not nesting
    wide["extensions"]["list"] = Json(200'000, Json::object());
    EXPECT_EQ(cappedMatrices(folder.write("wide.glb", glbOf(wide, squareBuffer()))).status, 0);
}

} // namespace viewlab::test

#include "text/source_map.hpp"

#include <gtest/gtest.h>

namespace viewlab {
namespace {

TEST(SourceMap, CountsEachFilesLinesFromItsHeading) {
    const std::string text = "//// file: a.h\nint a;\n//// file: src/b.cpp\n\nint b;";
    const SourceMap map(text);
    ASSERT_EQ(map.files().size(), 2U);
    EXPECT_EQ(map.lineName(2), "a.h:1");
    EXPECT_EQ(map.lineName(5), "src/b.cpp:2");
    EXPECT_EQ(text.substr(map.files()[0].begin, map.files()[0].end - map.files()[0].begin), "int a;\n");
    EXPECT_EQ(text.substr(map.files()[1].begin), "\nint b;");
}

TEST(SourceMap, NamesNoFileInWordsWhereThereIsOnlyOne) {
    const SourceMap map("int a;\nint b;\n", "main.cpp");
    EXPECT_EQ(map.leadingLineName(2), "Line 2");
    EXPECT_EQ(map.at(2).file, "main.cpp");
}

} // namespace
} // namespace viewlab

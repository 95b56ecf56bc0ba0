#include "support/command.hpp"

#include "base/error.hpp"
#include "text/text.hpp"

#include <cstdio>
#include <fstream>
#include <sstream>

namespace viewlab::test {

Outcome run(const Words& words, const std::string& input) {
    std::istringstream in(input);
    std::ostringstream out;
    std::ostringstream error;
    const Exit status = runCommandLine(words, {in, out, error});
    return {static_cast<int>(status), out.str(), error.str()};
}

Outcome shell(const std::string& command) {
    std::FILE* pipe = popen(("(" + command + ") 2>&1").c_str(), "r");
    Outcome outcome;
    for (int byte = 0; (byte = std::fgetc(pipe)) != EOF;)
        outcome.out += static_cast<char>(byte);
    const int status = pclose(pipe);
    outcome.status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    return outcome;
}

Words operator+(Words first, const Words& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Mat4 matrixOf(const Json& rows) {
    return fromRows(rows.get<Grid<double>>());
}

Path sourcePath(const std::string& relative) {
    return Path(VIEWLAB_SOURCE) / relative;
}

Json casesOf(const std::string& name) {
    return Json::parse(readFile(sourcePath("tests/cases/" + name + ".json"), 1 << 20))["cases"];
}

testing::AssertionResult near(const Mat4& actual, const Mat4& expected, double tolerance) {
    for (int i = 0; i < 16; ++i) {
        const double wanted = expected[i % 4][i / 4];
        if (const double got = actual[i % 4][i / 4];
            !(std::abs(got - wanted) <= tolerance * std::max(1.0, std::abs(wanted))))
            return testing::AssertionFailure()
                   << "row " << i / 4 + 1 << " column " << i % 4 + 1 << " is " << got << ", not " << wanted;
    }
    return testing::AssertionSuccess();
}

std::string errorOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

Folder::Folder() {
    std::string pattern = textOf(std::filesystem::temp_directory_path() / "viewlab-test-XXXXXX");
    path_ = mkdtemp(pattern.data());
}

Folder::~Folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::string Folder::write(const std::string& name, const std::string& bytes) const {
    std::filesystem::create_directories((path_ / name).parent_path());
    std::ofstream(path_ / name, std::ios::binary) << bytes;
    return *this / name;
}

std::string Folder::read(const std::string& name) const {
    return readFile(path_ / name, 1 << 30);
}

SourceFile save(const Scene& scene, const std::string& path, const SourceFile& original) {
    Progress progress;
    ModelLibrary library(progress);
    return saveScene(scene, pathFromText(path), original, library);
}

Document open(const std::string& path) {
    Progress progress;
    return openDocument(pathFromText(path), progress);
}

std::vector<std::string> encodingsOf(const std::string& text) {
    const std::string windows = replaceAll(text, "\n", "\r\n");
    std::string little = "\xFF\xFE";
    std::string big = "\xFE\xFF";
    for (std::string_view rest = windows; !rest.empty();) {
        const char32_t character = takeCharacter(rest).value_or('?');
        little += {static_cast<char>(character & 255), static_cast<char>(character >> 8)};
        big += {static_cast<char>(character >> 8), static_cast<char>(character & 255)};
    }
    return {windows, "\xEF\xBB\xBF" + windows, replaceAll(text, "\n", "\r"), little, big};
}

} // namespace viewlab::test

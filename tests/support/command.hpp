// Running commands, and folders to run them in.
#pragma once

#include "cli/commands.hpp"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace viewlab::test {

using Json = nlohmann::json;
using Words = std::vector<std::string>;
using testing::HasSubstr;
using testing::Not;

struct Outcome {
    int status = 0;
    std::string out;
    std::string error;

    Json json() const { return Json::parse(out); }
};

/// The real command line, in this process.
Outcome run(const Words& words, const std::string& input = "");
/// Another program, through the shell. Both of its streams end up in `out`.
Outcome shell(const std::string& command);

Words operator+(Words first, const Words& second);
Mat4 matrixOf(const Json& rows);
Json casesOf(const std::string& name);
Path sourcePath(const std::string& relative);

/// Whether no entry differs by more than `tolerance` times the larger of 1 and its size.
testing::AssertionResult near(const Mat4& actual, const Mat4& expected, double tolerance = 1e-9);

/// The message of the InputError that `work` throws, or "no error".
std::string errorOf(const std::function<void()>& work);

class Folder {
public:
    Folder();
    ~Folder();
    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;

    std::string operator/(const std::string& name) const { return textOf(path_ / pathFromText(name)); }
    /// Returns the file's path.
    std::string write(const std::string& name, const std::string& bytes) const;
    std::string read(const std::string& name) const;

private:
    Path path_;
};

Document open(const std::string& path);
SourceFile save(const Scene& scene, const std::string& path, const SourceFile& original = {});

/// The same text as Notepad and others would save it.
std::vector<std::string> encodingsOf(const std::string& text);

/// The path of a file that some release saved.
inline std::string sample(const std::string& name) {
    return textOf(sourcePath("tests/samples/" + name));
}

} // namespace viewlab::test

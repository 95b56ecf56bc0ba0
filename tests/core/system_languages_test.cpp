// The user's languages are read from the environment by gettext's rules.

#include "platform/window.hpp"

#include <gmock/gmock.h>

#include <cstdlib>

#ifdef __linux__

namespace viewlab::test {
namespace {

/// Sets a variable for as long as it lives. An empty one counts as unset.
class SettingVariable {
public:
    SettingVariable(const char* name, const char* value) : name_(name) {
        const char* before = std::getenv(name);
        before_ = before ? before : "";
        setenv(name, value, 1);
    }
    ~SettingVariable() { setenv(name_, before_.c_str(), 1); }
    SettingVariable(const SettingVariable&) = delete;
    SettingVariable& operator=(const SettingVariable&) = delete;

private:
    const char* name_;
    std::string before_;
};

std::vector<std::string> languagesGiven(const char* language, const char* all, const char* messages, const char* lang) {
    const SettingVariable variables[]{
        {"LANGUAGE", language}, {"LC_ALL", all}, {"LC_MESSAGES", messages}, {"LANG", lang}};
    return systemLanguages();
}

TEST(SystemLanguages, FollowGettextsRules) {
    using testing::ElementsAre;
    EXPECT_THAT(languagesGiven("", "", "", "zh_CN.UTF-8"), ElementsAre("zh_CN.UTF-8"));
    EXPECT_THAT(languagesGiven("", "", "de_DE", "zh_CN"), ElementsAre("de_DE"));
    EXPECT_THAT(languagesGiven("", "fr_FR", "de_DE", "zh_CN"), ElementsAre("fr_FR"));
    EXPECT_THAT(languagesGiven("ja::zh_CN", "", "", "en_GB"), ElementsAre("ja", "zh_CN", "en_GB"));
    for (const char* none : {"", "C", "POSIX", "C.UTF-8"})
        EXPECT_THAT(languagesGiven("zh_CN", "", "", none), ElementsAre()) << none;
}

} // namespace
} // namespace viewlab::test

#endif

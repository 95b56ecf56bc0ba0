// A host that can be closed, killed and reloaded as the desktop and the page are.
#pragma once

#include "support/driver.hpp"

namespace viewlab::test {

class RestartingHost : public Host {
public:
    explicit RestartingHost(bool isPage) : isPage_(isPage) {}

    std::string runName() const override { return std::to_string(run_); }
    bool reloads() const override { return isPage_; }
    void remember(const std::string& name, const std::string& text) override {
        if (!isDead_)
            Host::remember(name, text);
    }
    void forget(const std::string& name) override {
        if (!isDead_)
            Host::forget(name);
    }

    /// If it is killed, the program gets no chance to write. A page is then opened in a new tab.
    void restart(Driver& user, bool isKilled) {
        isDead_ = isKilled;
        user.close();
        isDead_ = false;
        const std::string before = "unsaved-" + std::to_string(run_++) + "-";
        for (const std::string& name : remembered())
            if (isPage_ && isKilled && name.starts_with("shown"))
                forget(name);
            else if (isPage_ && !isKilled && name.starts_with(before))
                rename(name, "unsaved-" + runName() + "-" + name.substr(before.size()));
        user.restart();
    }

private:
    bool isPage_;
    bool isDead_ = false;
    int run_ = 1000;
};

} // namespace viewlab::test

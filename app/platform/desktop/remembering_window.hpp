// What a desktop window keeps from one run to the next.
#pragma once

#include "platform/desktop/run_lock.hpp"
#include "platform/window.hpp"

namespace viewlab {

/// The part of a desktop window that is only files: what it remembers is kept in the user's settings folder.
class RememberingWindow : public Window {
public:
    RememberingWindow();

    std::optional<std::string> recall(const std::string& name) override;
    void remember(const std::string& name, const std::string& text) override;
    void forget(const std::string& name) override;
    bool rename(const std::string& name, const std::string& newName) override;
    std::vector<std::string> remembered() override;
    std::string runName() const override { return runName_; }
    bool isRunning(const std::string& run) override { return RunLock::isHeld(lockOf(run)); }

private:
    Path pathOf(const std::string& name) const { return folder_ / pathFromText(name + ".toml"); }
    Path lockOf(const std::string& run) const { return folder_ / pathFromText("run-" + run + ".lock"); }
    /// Comes before each write, so that no file of this run is ever seen without its lock.
    void markAsRunning();

    Path folder_;
    std::string runName_;
    std::optional<RunLock> lock_;
};

} // namespace viewlab

#pragma once

#include "platform/window.hpp"

namespace viewlab {

/// The part of a desktop window that is only files: what it remembers is kept in the user's settings folder.
class RememberingWindow : public Window {
public:
    RememberingWindow();

    std::optional<std::string> recall(const std::string& name) override;
    void remember(const std::string& name, const std::string& text) override;
    void forget(const std::string& name) override;
    std::vector<std::string> remembered() override;
    std::string runName() const override { return runName_; }

private:
    Path pathOf(const std::string& name) const { return folder_ / pathFromText(name + ".toml"); }

    Path folder_;
    std::string runName_;
};

} // namespace viewlab

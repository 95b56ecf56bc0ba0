// Long work that must not hold up the interface.
#pragma once

#include "ui/ui.hpp"

namespace viewlab {

/// Runs `work` beside the interface, and then gives its result to `finish`.
template <class Work, class Finish>
void inBackground(Ui& ui, std::string title, Work work, Finish finish) {
    if (ui.job)
        ui.job->progress->cancel();
    auto progress = std::make_shared<Progress>();
    const auto run = [work = std::move(work), progress, language = spokenLanguage()] {
        const Speaking speaking(language);
        return work(*progress);
    };
    const auto result = std::async(ui.host.background(), run).share();
    ui.job = {std::move(title), progress, [=, finish = std::move(finish)](Ui& later) {
                  if (result.wait_for(std::chrono::milliseconds(30)) == std::future_status::timeout)
                      return false;
                  progress->report(1);
                  finish(later, result.get());
                  return true;
              }};
}

} // namespace viewlab

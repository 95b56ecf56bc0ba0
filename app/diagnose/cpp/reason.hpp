// Why a number is not known, or a line is skipped. A run notes thousands of reasons and shows a few, so one that is
// noted in passing is put into words only when it is asked for.
#pragma once

#include "text/translation.hpp"

namespace viewlab::cpp {

class Reason {
public:
    Reason() = default;
    Reason(std::string translated) : text_(std::move(translated)) {}
    /// `argument` fills the placeholder, if there is one.
    Reason(const Phrase& wording, std::string argument = "") : wording_(wording), text_(std::move(argument)) {}

    /// A sentence in plain text.
    std::string text() const {
        return wording_.english.empty() ? text_ : filledIn(wording_, fmt::make_format_args(text_));
    }

private:
    Phrase wording_;
    std::string text_;
};

} // namespace viewlab::cpp

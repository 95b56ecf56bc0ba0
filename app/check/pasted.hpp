#pragma once
// The text in the Check tab, judged.
#include "check/diagnosis.hpp"

namespace viewlab {

struct CheckedText {
    std::optional<Diagnosis> diagnosis;
    std::string error; ///< why there is none, unless the text is empty
};

CheckedText checkPasted(const Viewing& viewing, const Display& display);

} // namespace viewlab

// Values that a file or a flag may leave out.
#pragma once

#include <optional>

namespace viewlab {

/// Leaves `target` as it is when there is no value.
template <class Target, class Value>
void assignIfGiven(Target& target, const std::optional<Value>& value) {
    if (value)
        target = *value;
}

} // namespace viewlab

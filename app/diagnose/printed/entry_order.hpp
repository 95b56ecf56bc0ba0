// Which entry of a matrix each of its sixteen printed numbers is.
#pragma once

#include "base/geometry.hpp"
#include "diagnose/printed/number_scan.hpp"
#include "pipeline/matrix_kind.hpp"

#include <optional>

namespace viewlab {

struct EntryOrder {
    std::optional<MatrixOrder> order; ///< nothing for a flat list, which could be either
    std::string form;                 ///< in words, such as "a flat list"
    bool isPlainGrid = false;
};

/// If each entry has an index before it, as in `"10":` or `[1,0] =`, they are first sorted by that.
EntryOrder putInOrder(std::string_view text, std::vector<PrintedNumber>& entries);

} // namespace viewlab

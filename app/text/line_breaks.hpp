// Scripts that have no spaces: where a line may end, by the rules of GB/T 15834, and how pieces are joined.
#pragma once

#include <string>
#include <vector>

namespace viewlab {

/// Beside a Chinese or Japanese character, unless a line would then begin with a closing mark or end with an opening
/// one. Spaces are the caller's business.
bool mayBreakBetween(char32_t before, char32_t after);

/// The pieces with a space between each two, except between two Chinese or Japanese characters.
std::string joinedWithSpaces(const std::vector<std::string>& pieces);

} // namespace viewlab

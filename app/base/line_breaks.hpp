// Where a line may end in a script that has no spaces, by the rules of GB/T 15834.
#pragma once

namespace viewlab {

/// Beside a Chinese or Japanese character, unless a line would then begin with a closing mark or end with an opening
/// one. Spaces are the caller's business.
bool mayBreakBetween(char32_t before, char32_t after);

} // namespace viewlab

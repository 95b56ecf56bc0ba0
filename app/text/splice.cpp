#include "text/splice.hpp"

#include <algorithm>

namespace viewlab {

Splice spliceBetween(const std::string& from, const std::string& to) {
    const auto isInsideCharacter = [&](std::size_t byte) { return (from[byte] & 0xC0) == 0x80; };
    std::size_t head = std::mismatch(from.begin(), from.end(), to.begin(), to.end()).first - from.begin();
    while (head > 0 && isInsideCharacter(head))
        --head;
    const auto skipped = static_cast<std::ptrdiff_t>(head);
    std::size_t tail =
        std::mismatch(from.rbegin(), from.rend() - skipped, to.rbegin(), to.rend() - skipped).first - from.rbegin();
    while (tail > 0 && isInsideCharacter(from.size() - tail))
        --tail;
    return {head, from.size() - head - tail, to.substr(head, to.size() - head - tail)};
}

} // namespace viewlab

#include "text/splice.hpp"

#include <algorithm>

namespace viewlab {

Splice spliceBetween(const std::string& from, const std::string& to) {
    const auto isInsideCharacter = [&](std::size_t byte) { return (from[byte] & 0xC0) == 0x80; };
    // Comparing blocks is many times faster than comparing bytes, and an editor does this at each key.
    const auto sameBytes = [&](std::size_t most, bool fromEnd) {
        std::size_t same = 0;
        for (const std::size_t block : {4096, 1}) {
            const auto start = [&](const std::string& text) { return fromEnd ? text.size() - same - block : same; };
            while (same + block <= most && from.compare(start(from), block, to, start(to), block) == 0)
                same += block;
        }
        return same;
    };
    const std::size_t shorter = std::min(from.size(), to.size());
    std::size_t head = sameBytes(shorter, false);
    while (head > 0 && isInsideCharacter(head))
        --head;
    std::size_t tail = sameBytes(shorter - head, true);
    while (tail > 0 && isInsideCharacter(from.size() - tail))
        --tail;
    return {head, from.size() - head - tail, to.substr(head, to.size() - head - tail)};
}

} // namespace viewlab

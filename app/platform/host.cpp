#include "platform/host.hpp"

namespace viewlab {

std::optional<std::string> Host::recall(const std::string& name) {
    const auto found = texts_.find(name);
    return found == texts_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string> Host::remembered() {
    std::vector<std::string> names;
    names.reserve(texts_.size());
    for (const auto& [name, text] : texts_)
        names.push_back(name);
    return names;
}

} // namespace viewlab

#include "lesson/kept_scene.hpp"

#include "pipeline/transform/sequence_text.hpp"

namespace viewlab {

std::vector<Object> SharedObjects::copy() const {
    std::vector<Object> objects;
    objects.reserve(size_);
    for (const Page* page : pages_)
        for (const Object* object : *page)
            objects.push_back(*object);
    return objects;
}

std::size_t ObjectPool::Hash::operator()(const Object& object) const {
    std::size_t hash = std::hash<std::string>()(object.name) + object.parent;
    const Transform& transform = object.transform;
    for (const Vec3& numbers : {transform.translate, transform.rotateDegrees, transform.scale, Vec3(object.colour)})
        for (int i = 0; i < 3; ++i)
            hash = 31 * hash + std::hash<double>()(numbers[i]);
    return transform.sequence ? 31 * hash + std::hash<std::string>()(sequenceText(*transform.sequence)) : hash;
}

SharedObjects ObjectPool::share(const std::vector<Object>& objects) {
    SharedObjects shared;
    shared.storage_ = storage_;
    shared.size_ = objects.size();
    SharedObjects::Page page;
    for (std::size_t i = 0; i < objects.size(); ++i) {
        const bool isAsBefore = i < latest_.size() && latest_[i] == objects[i];
        page.push_back(isAsBefore ? &latest_[i] : &*storage_->objects.insert(objects[i]).first);
        if (page.size() == SharedObjects::pageSize || i + 1 == objects.size()) {
            shared.pages_.push_back(&*storage_->pages.insert(page).first);
            page.clear();
        }
    }
    return latest_ = shared;
}

} // namespace viewlab

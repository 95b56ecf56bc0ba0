// A parsed glTF file, and checked access to the numbers in its buffers.
#pragma once

#include "base/error.hpp"
#include "base/geometry.hpp"
#include "mesh/bytes.hpp"
#include "text/files.hpp"
#include "text/translation.hpp"

#include <tiny_gltf.h>

namespace viewlab {

/// Errors from here give the cause and the place in the file, but not the file's name. `typeFault` is set
/// first, if a value has the wrong type.
tinygltf::Model parseGltf(std::string bytes, const Path& path, std::string& typeFault);

template <class Item>
const Item& itemAt(const std::vector<Item>& items, int index, Phrase kind) {
    if (index < 0 || static_cast<std::size_t>(index) >= items.size())
        throw InputError(
            // Translators: the first is a kind of thing in a glTF file, such as "node", and the second is its number.
            tr("{} {} is used, but the file has only {}. Export the model again.", kind, index, items.size()));
    return items[static_cast<std::size_t>(index)];
}

/// All of an accessor's numbers, `width` to an element, with its sparse values put in.
/// It must have at least `count` elements, such as one for each vertex or joint.
std::vector<double> readAccessor(const tinygltf::Model& gltf, int index, int width, std::size_t count = 0);

} // namespace viewlab

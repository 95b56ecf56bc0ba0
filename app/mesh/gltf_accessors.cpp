#include "mesh/gltf_document.hpp"

#include "base/limits.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

double componentAt(const unsigned char* bytes, int type, bool normalised) {
    const auto scaled = [&](auto value) {
        return normalised ? std::max(static_cast<double>(value) / std::numeric_limits<decltype(value)>::max(), -1.0)
                          : value;
    };
    switch (type) {
    case TINYGLTF_COMPONENT_TYPE_BYTE:
        return scaled(numberAt<std::int8_t>(bytes));
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:
        return scaled(numberAt<std::uint8_t>(bytes));
    case TINYGLTF_COMPONENT_TYPE_SHORT:
        return scaled(numberAt<std::int16_t>(bytes));
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT:
        return scaled(numberAt<std::uint16_t>(bytes));
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT:
        return numberAt<std::uint32_t>(bytes);
    case TINYGLTF_COMPONENT_TYPE_FLOAT:
        return numberAt<float>(bytes);
    default:
        throw InputError(tr("component type {} is not one of glTF's. Export the model again.", type));
    }
}

struct Elements {
    int view;
    std::size_t offset;
    std::size_t count;
    int width;
    int type;
    bool normalised;
};

std::vector<double> readElements(const tinygltf::Model& gltf, const Elements& elements) {
    const tinygltf::BufferView& view =
        itemAt(gltf.bufferViews, elements.view, phraseIn("in a glTF file", "buffer view"));
    const std::vector<unsigned char>& data =
        itemAt(gltf.buffers, view.buffer, phraseIn("in a glTF file", "buffer")).data;
    const std::uint64_t component = std::max(tinygltf::GetComponentSizeInBytes(elements.type), 1);
    const std::uint64_t size = component * elements.width;
    const std::uint64_t stride = view.byteStride != 0 ? view.byteStride : size;
    if (elements.count > 0 && (view.byteOffset > data.size() || elements.offset > data.size() ||
                               view.byteOffset + elements.offset + (elements.count - 1) * stride + size > data.size()))
        throw InputError(tr("{} elements are claimed, but its buffer holds only {} bytes. The file may be cut "
                            "short: export it again.",
                            elements.count, data.size()));
    std::vector<double> values;
    values.reserve(elements.count * elements.width);
    for (std::size_t i = 0; i < elements.count; ++i)
        for (int k = 0; k < elements.width; ++k)
            values.push_back(componentAt(&data[view.byteOffset + elements.offset + i * stride + k * component],
                                         elements.type, elements.normalised));
    return values;
}

std::vector<double> accessorValues(const tinygltf::Model& gltf, const tinygltf::Accessor& accessor, int width,
                                   std::size_t needed) {
    if (accessor.count < needed)
        throw InputError(tr("it has {} elements, but {} are needed. Export the model again.", accessor.count, needed));
    if (tinygltf::GetNumComponentsInType(accessor.type) < width)
        throw InputError(tr("it needs {} numbers to an element. Export the model again.", width));
    if (accessor.count > 3 * limits::triangles)
        throw InputError(tr("{} elements are past the limit of {} triangles. Simplify the model.", accessor.count,
                            limits::triangles));
    const int stored = tinygltf::GetNumComponentsInType(accessor.type);
    // Without a buffer view every element is zero, and nothing in the file vouches for their number.
    if (accessor.bufferView < 0 && accessor.count > std::max<std::size_t>(needed, 1'000'000))
        throw InputError(tr("{} elements are claimed without data. Export the model again.", accessor.count));
    std::vector<double> values = accessor.bufferView < 0
                                     ? std::vector<double>(accessor.count * stored)
                                     : readElements(gltf, {accessor.bufferView, accessor.byteOffset, accessor.count,
                                                           stored, accessor.componentType, accessor.normalized});
    if (const auto& sparse = accessor.sparse; sparse.isSparse) {
        const std::size_t count = std::min<std::size_t>(std::max(sparse.count, 0), accessor.count);
        const auto places =
            readElements(gltf, {sparse.indices.bufferView, static_cast<std::size_t>(sparse.indices.byteOffset), count,
                                1, sparse.indices.componentType, false});
        const auto others =
            readElements(gltf, {sparse.values.bufferView, static_cast<std::size_t>(sparse.values.byteOffset), count,
                                stored, accessor.componentType, accessor.normalized});
        for (std::size_t i = 0; i < count; ++i) {
            if (!(places[i] >= 0 && places[i] < static_cast<double>(accessor.count)))
                throw InputError(tr("sparse index {} is out of range. Export the model again.", places[i]));
            std::copy_n(&others[i * stored], stored, &values[static_cast<std::size_t>(places[i]) * stored]);
        }
    }
    for (std::size_t i = 0; i < accessor.count * width; ++i) {
        values[i] = values[i / width * stored + i % width];
        if (!fitsFloat(values[i]))
            throw InputError(tr("element {} is not a finite number. Export the model again.", i / width));
    }
    values.resize(accessor.count * width);
    return values;
}

} // namespace

std::vector<double> readAccessor(const tinygltf::Model& gltf, int index, int width, std::size_t count) {
    const tinygltf::Accessor& accessor = itemAt(gltf.accessors, index, phraseIn("in a glTF file", "accessor"));
    try {
        return accessorValues(gltf, accessor, width, count);
    } catch (const InputError& error) {
        throw InputError(tr("accessor {}: {}", index, error.what()));
    }
}

} // namespace viewlab

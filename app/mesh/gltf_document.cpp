#include "mesh/gltf_document.hpp"

#include "base/limits.hpp"
#include "mesh/companion.hpp"
#include "mesh/gltf_types.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <nlohmann/json.hpp>

#include <climits>

namespace viewlab {
namespace {

using Json = nlohmann::json;

/// Takes the next chunk of a GLB file.
std::string_view takeChunk(std::string_view& rest) {
    const std::size_t size = rest.size() >= 8 ? numberAt<std::uint32_t>(rest.data()) : 0;
    if (rest.size() < 8 || size > rest.size() - 8)
        throw InputError(tr("the file is cut short. Copy or export it again."));
    const std::string_view chunk = rest.substr(8, size);
    rest.remove_prefix(8 + size);
    return chunk;
}

/// The parser's own callback could do this, but with one a list takes time in the square of its length.
void refuseDeepNesting(std::string_view json) {
    int depth = 0;
    bool inString = false;
    for (std::size_t i = 0; i < json.size() && depth >= 0; ++i) {
        const char letter = json[i];
        if (letter == '"')
            inString = !inString;
        else if (inString && letter == '\\')
            ++i;
        else if (!inString && (letter == ']' || letter == '}'))
            --depth;
        else if (!inString && (letter == '[' || letter == '{') && ++depth > limits::nesting)
            throw InputError(tr("its JSON is nested more than {} deep, which is the limit.", limits::nesting));
    }
}

Json parseJson(std::string_view text) {
    refuseDeepNesting(text);
    try {
        return Json::parse(text);
    } catch (const Json::exception& error) {
        const std::string message = withValidCharacters(error.what());
        throw InputError(tr("is not glTF:{}. Export the model again.", message.substr(message.find(']') + 1, 200)));
    }
}

[[noreturn]] void refuseVersion1() {
    throw InputError(tr("is glTF 1, and viewlab reads glTF 2. Export the model as glTF 2.0 or OBJ."));
}

void refuseUnsupported(const Json& json) {
    const Json version = json.is_object() && json.contains("asset") && json["asset"].is_object()
                             ? json["asset"].value("version", Json())
                             : Json();
    // glTF 1 keeps its meshes by name, and need not give its version.
    if (replaceAll(version.dump(), "\"", "").starts_with('1') ||
        (version.is_null() && json.contains("meshes") && json["meshes"].is_object()))
        refuseVersion1();
    if (!version.is_string() || !version.get<std::string>().starts_with('2'))
        throw InputError(tr("is not glTF 2. Export the model as glTF 2.0 or OBJ."));
    for (const Json& extension : json.value("extensionsRequired", Json::array())) {
        const std::string name = extension.is_string() ? extension.get<std::string>() : extension.dump();
        const auto has = [&](const char* word) { return name.find(word) != std::string::npos; };
        // Those that only change the look of a surface do no harm.
        if (!has("_materials_") && !has("_texture_") && !has("_lights_") && name != "KHR_mesh_quantization")
            throw InputError(tr("needs the glTF extension {}, which viewlab does not have. Export the model "
                                "without compression or extensions, or as OBJ.",
                                name));
    }
}

std::string withoutPercentCodes(std::string_view uri) {
    std::string name;
    for (std::size_t i = 0; i < uri.size(); ++i) {
        const std::string digits(uri.substr(i + 1, 2));
        const bool isCode = uri[i] == '%' && digits.size() == 2 &&
                            digits.find_first_not_of("0123456789abcdefABCDEF") == std::string::npos;
        name += isCode ? static_cast<char>(std::stoi(digits, nullptr, 16)) : uri[i];
        i += isCode ? 2 : 0;
    }
    return name;
}

/// We fetch the buffers ourselves, so that the library never opens a file.
std::vector<unsigned char> bufferBytes(const Json& buffer, std::string_view binaryChunk, const Path& path) {
    const Json uri = buffer.is_object() ? buffer.value("uri", Json()) : Json();
    if (!uri.is_string())
        return {binaryChunk.begin(), binaryChunk.end()};
    const auto& name = uri.get_ref<const std::string&>();
    if (std::vector<unsigned char> bytes; name.starts_with("data:")) {
        std::string mediaType;
        const std::string plain = "data:application/octet-stream;base64," + name.substr(name.find(',') + 1);
        if (!tinygltf::DecodeDataURI(&bytes, mediaType, plain, 0, false))
            throw InputError(tr("an embedded buffer is damaged. Export the model again."));
        return bytes;
    }
    const auto file = companionOf(path, withValidCharacters(withoutPercentCodes(name)));
    if (!file)
        throw InputError(
            sentences({tr("its buffer '{}' is not a file in the model's folder, and viewlab reads no others.",
                          name.substr(0, 200)),
                       howToSupplyBuffer()}));
    if (std::error_code missing; !std::filesystem::is_regular_file(*file, missing))
        throw InputError(sentences({tr("its buffer '{}' is missing.", name.substr(0, 200)), howToSupplyBuffer()}));
    const std::string bytes = readFile(*file, limits::modelFileBytes);
    return {bytes.begin(), bytes.end()};
}

/// The library follows a primitive's indices to their buffer view without looking whether there is one.
void checkIndexAccessors(const Json& json) {
    const auto listOf = [](const Json& parent, const char* key) {
        return parent.is_object() && parent.contains(key) && parent[key].is_array() ? parent[key] : Json::array();
    };
    const std::size_t views = listOf(json, "bufferViews").size();
    int index = 0;
    for (const Json& accessor : listOf(json, "accessors")) {
        if (accessor.is_object() && accessor.contains("bufferView") &&
            !(accessor["bufferView"].is_number_unsigned() && accessor["bufferView"].get<std::uint64_t>() < views))
            throw InputError(tr("accessor {} uses a buffer view that is not there. Export the model again.", index));
        ++index;
    }
    const std::size_t accessors = listOf(json, "accessors").size();
    for (const Json& mesh : listOf(json, "meshes"))
        for (const Json& primitive : listOf(mesh, "primitives"))
            for (const Json& used :
                 primitive.is_object() ? primitive.value("attributes", Json::object()) : Json::object())
                if (!used.is_number_unsigned() || used.get<std::uint64_t>() >= accessors)
                    throw InputError(tr("accessor {} is used, but the file has only {}. Export the model again.",
                                        used.dump(), accessors));
}

/// −1, which no list has, for anything but an index.
int indexIn(const Json& value) {
    return value.is_number_unsigned() && value.get<std::uint64_t>() <= INT_MAX ? value.get<int>() : -1;
}

/// The library would refuse the whole file for a flaw in a skin, even in one that is not used.
std::vector<tinygltf::Skin> skinsIn(const Json& json) {
    std::vector<tinygltf::Skin> skins;
    for (const Json& given : json.value("skins", Json::array())) {
        tinygltf::Skin& skin = skins.emplace_back();
        if (!given.is_object())
            continue;
        skin.inverseBindMatrices = indexIn(given.value("inverseBindMatrices", Json()));
        for (const Json& joint : given.value("joints", Json::array()))
            skin.joints.push_back(indexIn(joint));
    }
    return skins;
}

/// The library follows morph targets to their accessors without looking, so they pass through it as extras.
void hideTargets(Json& json) {
    if (json.contains("meshes") && json["meshes"].is_array())
        for (Json& mesh : json["meshes"])
            if (mesh.is_object() && mesh.contains("primitives") && mesh["primitives"].is_array())
                for (Json& primitive : mesh["primitives"])
                    if (primitive.is_object()) {
                        primitive["extras"] = primitive.value("targets", Json::array()).dump();
                        primitive.erase("targets");
                    }
}

/// Many older files give their colours only in an extension.
void takeOlderColours(Json& json) {
    const Json::json_pointer older("/extensions/KHR_materials_pbrSpecularGlossiness");
    if (json.contains("materials") && json["materials"].is_array())
        for (Json& material : json["materials"])
            if (material.contains(older / "diffuseFactor") && !material.contains("pbrMetallicRoughness")) {
                Json surface{{"baseColorFactor", material[older / "diffuseFactor"]}};
                if (material.contains(older / "diffuseTexture"))
                    surface["baseColorTexture"] = material[older / "diffuseTexture"];
                material["pbrMetallicRoughness"] = std::move(surface);
            }
}

void restoreTargets(tinygltf::Model& gltf) {
    for (tinygltf::Mesh& mesh : gltf.meshes)
        for (tinygltf::Primitive& primitive : mesh.primitives)
            for (const Json& given : Json::parse(primitive.extras.Get<std::string>(), nullptr, false)) {
                auto& target = primitive.targets.emplace_back();
                for (auto entry = given.begin(); given.is_object() && entry != given.end(); ++entry)
                    target[entry.key()] = indexIn(entry.value());
            }
}

} // namespace

tinygltf::Model parseGltf(std::string bytes, const Path& path, std::string& typeFault) {
    std::string_view binaryChunk;
    Json json;
    if (bytes.starts_with("glTF")) {
        if (bytes.size() >= 20 && numberAt<std::uint32_t>(&bytes[4]) == 1 && bytes.compare(16, 4, "JSON") != 0)
            refuseVersion1();
        std::string_view rest = std::string_view(bytes).substr(std::min<std::size_t>(12, bytes.size()));
        json = parseJson(takeChunk(rest));
        binaryChunk = rest.empty() ? rest : takeChunk(rest);
    } else {
        json = parseJson(withValidCharacters(decodeText(std::move(bytes))));
    }
    refuseUnsupported(json);
    typeFault = settleTypes(json);
    checkIndexAccessors(json);
    takeOlderColours(json);

    std::vector<tinygltf::Buffer> buffers;
    std::size_t total = 0;
    for (const Json& buffer : json.value("buffers", Json::array())) {
        const std::string_view ownChunk = buffers.empty() ? binaryChunk : "";
        buffers.emplace_back().data = bufferBytes(buffer, ownChunk, path);
        if ((total += buffers.back().data.size()) > limits::modelFileBytes)
            throw InputError(
                tr("its buffers are past the limit of {} MB. Simplify the model.", limits::modelFileBytes >> 20));
    }
    std::vector<tinygltf::Skin> skins = skinsIn(json);
    for (const char* unused : {"buffers", "images", "textures", "samplers", "animations", "skins", "extensions"})
        json.erase(unused);
    hideTargets(json);

    tinygltf::Model gltf;
    std::string error;
    std::string warning;
    const std::string text = json.dump();
    if (!tinygltf::TinyGLTF().LoadASCIIFromString(&gltf, &error, &warning, text.data(),
                                                  static_cast<unsigned>(text.size()), ""))
        throw InputError(
            tr("is not valid glTF: {} Export the model again.", replaceAll(trim(error), "\n", " ").substr(0, 300)));
    gltf.buffers = std::move(buffers);
    gltf.skins = std::move(skins);
    restoreTargets(gltf);
    return gltf;
}

} // namespace viewlab

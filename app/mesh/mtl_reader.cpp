#include "mesh/mtl_reader.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "mesh/companion.hpp"
#include "mesh/model_colour.hpp"
#include "mesh/model_text.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab {
namespace {

struct MtlMaterial {
    std::string_view name;
    Vec3 diffuse{noColour};
    bool isTextured = false;

    Paint paint() const {
        if (!fitsFloat(diffuse) || isMereBacking(diffuse, isTextured))
            return Paint(0);
        return legiblePaint(std::max({diffuse.r, diffuse.g, diffuse.b}) > 10 ? diffuse / 255.0 : diffuse);
    }
};

/// From "0.8 0.1 0.1", or "0.8" for a grey.
Vec3 diffuseOf(std::string_view words, ModelText& text) {
    std::vector<double> values;
    for (std::string_view word = takeModelWord(words); !word.empty() && values.size() < 3;
         word = takeModelWord(words)) {
        if (isKeyword(word, "spectral") || isKeyword(word, "xyz"))
            return noColour;
        const auto value = text.number(word);
        if (!value)
            text.failToRead(word, tr("a colour, which needs three numbers"));
        values.push_back(*value);
    }
    if (values.size() == 2)
        text.failToRead(words, tr("a colour, which needs three numbers"));
    return values.empty()       ? Vec3(noColour)
           : values.size() == 1 ? Vec3(values[0])
                                : Vec3(values[0], values[1], values[2]);
}

// Read here because only three keywords are needed, and the usual library takes "0,8" for 0 without a word.
void readMaterialText(std::string_view all, const Path& file, Materials& materials) {
    ModelText text(all, file);
    MtlMaterial material;
    for (std::size_t offset = 0; offset < all.size();) {
        std::string_view line = text.restOfLine(all.substr(offset));
        offset += line.size() + 1;
        const std::string_view keyword = takeModelWord(line);
        if (isKeyword(keyword, "newmtl"))
            material = {trim(line)};
        else if (isKeyword(keyword, "map_kd"))
            material.isTextured = !trim(line).empty();
        else if (isKeyword(keyword, "kd"))
            material.diffuse = diffuseOf(line, text);
        else
            continue;
        materials.paints[std::string(material.name)] = material.paint();
    }
}

bool readMaterialFile(const Path& model, const std::string& name, Materials& materials) {
    const auto file = companionOf(model, name);
    std::error_code missing;
    if (!file || extensionOf(*file) != ".mtl" || !std::filesystem::is_regular_file(*file, missing))
        return false;
    const std::string text = decodeModelText(readFile(*file, limits::textFileBytes));
    try {
        readMaterialText(text, *file, materials);
    } catch (const InputError& error) {
        materials.fault = error.what();
    }
    return true;
}

} // namespace

void readMaterials(const Path& model, const std::string& names, Materials& materials) {
    // One name that may have spaces in it, or its place on the exporter's machine, or several names.
    const std::string plain = replaceAll(names, "\"", "");
    if (!readMaterialFile(model, plain, materials) &&
        !readMaterialFile(model, plain.substr(plain.find_last_of("/\\") + 1), materials))
        for (const std::string& name : split(plain, ' '))
            readMaterialFile(model, name, materials);
}

} // namespace viewlab

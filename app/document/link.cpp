#include "document/link.hpp"

#include "base/checksum.hpp"
#include "base/deflate.hpp"
#include "base/limits.hpp"
#include "document/document_text.hpp"
#include "scene/built_in.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

constexpr std::string_view standInPrefix = "box for "; // untranslated: it is saved in the link
constexpr Phrase linkAsFileName = phraseIn("in place of a file's name", "link");
constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// Regroups bits: eight at a time to six for base64, and back.
std::string regrouped(std::string_view input, int from, int to, bool pad) {
    std::string output;
    std::uint32_t bits = 0;
    int count = 0;
    for (const char unit : input) {
        bits = bits << from | static_cast<unsigned char>(unit);
        for (count += from; count >= to; count -= to)
            output += static_cast<char>(bits >> (count - to) & ((1U << to) - 1));
    }
    if (pad && count > 0)
        output += static_cast<char>(bits << (to - count) & ((1U << to) - 1));
    return output;
}

void replaceModelFiles(Scene& scene) {
    const Object cube = builtInObjects("cube").front();
    for (int i = 0; scene.has(i); ++i) {
        if (!scene.objects[i].source.isFile)
            continue;
        const Bounds bounds = scene.objects[i].mesh->bounds;
        scene.objects[i].source = {};
        scene.objects[i].mesh = nullptr;
        Object standIn = cube;
        standIn.name = std::string(standInPrefix) + scene.objects[i].name;
        standIn.colour = scene.objects[i].colour;
        standIn.transform = {bounds.centre(), Vec3(0), bounds.size()};
        addObjects(scene, {standIn}, i);
    }
}

} // namespace

bool usesModelFiles(const Scene& scene) {
    return std::any_of(scene.objects.begin(), scene.objects.end(),
                       [](const Object& object) { return object.source.isFile; });
}

bool hasStandIns(const Scene& scene) {
    return std::any_of(scene.objects.begin(), scene.objects.end(), [&](const Object& object) {
        return scene.has(object.parent) && object.name.starts_with(standInPrefix) && !scene.objects[object.parent].mesh;
    });
}

std::string linkFragment(const Document& document) {
    Document portable = document;
    replaceModelFiles(portable.snapshot.scene);
    const auto needsFiles = [](const LessonStep& step) {
        const auto playsFiles = [](const Option& option) {
            return option.played && usesModelFiles(option.played->scene);
        };
        return usesModelFiles(step.start.scene) ||
               (step.prediction &&
                std::any_of(step.prediction->options.begin(), step.prediction->options.end(), playsFiles)) ||
               (step.prediction && usesModelFiles(step.prediction->revealed.scene)) ||
               (step.task && usesModelFiles(step.task->solution.scene));
    };
    if (portable.lesson && std::any_of(portable.lesson->steps.begin(), portable.lesson->steps.end(), needsFiles))
        portable.lesson = nullptr;
    const std::string text = documentText(portable);
    if (text.size() > limits::linkBytes)
        throw InputError(tr("This scene is too large for a link. Save it as a file and send that."));
    try {
        Progress progress;
        readDocumentText(text, tr(linkAsFileName), std::nullopt, progress);
    } catch (const InputError& error) {
        throw InputError(tr("No link was made, because it would not open. {} Save the scene as a file and send that.",
                            error.what()));
    }
    std::string payload = regrouped(compressed(text), 8, 6, true);
    for (char& digit : payload)
        digit = alphabet[static_cast<unsigned char>(digit)];
    return fmt::format("v{}.{}.{}", linkFormatVersion, checksumOf(payload), payload);
}

bool looksLikeLink(std::string_view text) {
    return text.starts_with("#v") ||
           (text.find("://") != std::string_view::npos && text.find('#') != std::string_view::npos);
}

Document documentOfLink(std::string_view link) {
    const auto damaged = [] {
        return InputError(
            tr("The link is damaged, perhaps cut short on its way. Ask for it again, and copy all of it."));
    };
    link = trim(link);
    const std::vector<std::string> parts = split(link.substr(link.rfind('#') + 1), '.');
    const auto version = parts.size() > 1 && parts[0].starts_with('v') ? parseNumber(parts[0].substr(1)) : std::nullopt;
    if (version && *version > linkFormatVersion)
        throw InputError(tr("The link was made by a newer viewlab. Update viewlab, or open the link in a browser."));
    if (!version || parts.size() < 3 || link.size() > 2 * limits::linkBytes)
        throw damaged();
    std::string payload =
        parts[2].substr(0, parts[2].find_first_not_of(alphabet)); // a sentence may have gone on after it
    if (checksumOf(payload) != parts[1])                          // a chat program has cut or changed it
        throw damaged();
    for (char& digit : payload)
        digit = static_cast<char>(alphabet.find(digit));
    auto text = decompressed(regrouped(payload, 6, 8, false), limits::linkBytes);
    if (!text)
        throw damaged();
    Progress progress;
    return readDocumentText(std::move(*text), tr(linkAsFileName), std::nullopt, progress);
}

} // namespace viewlab

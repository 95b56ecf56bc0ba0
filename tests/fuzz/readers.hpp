// Each reader of users' bytes, and what is done next with its result. Bad input may only throw an InputError.
#pragma once

#include "base/error.hpp"
#include "diagnose/cpp/parser.hpp"
#include "document/document_text.hpp"
#include "document/link.hpp"
#include "document/pasted_frame.hpp"
#include "export/json.hpp"
#include "export/review_text.hpp"
#include "figure/views.hpp"
#include "lesson/lesson_file.hpp"
#include "mesh/gltf_reader.hpp"
#include "mesh/obj_reader.hpp"
#include "mesh/ply_reader.hpp"
#include "mesh/stl_reader.hpp"
#include "pipeline/transform/sequence_text.hpp"
#include "scene/built_in.hpp"
#include "scene_io/model_view.hpp"
#include "text/catalogue.hpp"

namespace viewlab::test {

inline void useDocument(const Document& document) {
    documentOfLink("#" + linkFragment(document));
    const FrameState state = frameStateOf(document, {});
    cameraPicture(state, {64, 48});
    outsidePicture(state, {64, 48}, frameOutside(state, {64, 48}));
}

inline void useSequence(const Sequence& steps) {
    if (readSequence(sequenceText(steps)).steps != steps)
        throw std::logic_error("a sequence does not read back as it was written");
    Scene scene = defaultScene();
    applyChange(scene, {{}, steps, ""});
    for (const Format format : {Format::Text, Format::Json, Format::Latex, Format::Glm})
        matricesAs(format, derivePipeline(scene, 0), {"model", true});
    Document document = documentOf(scene);
    for (const double stage : {0.3, 1.0}) {
        document.snapshot.display.stage = stage;
        useDocument(document);
    }
}

inline void usePaste(const std::string& bytes, const ReviewRequest& request) {
    const Review review = reviewPaste(bytes, request);
    reviewAsJson(review);
    reviewAsText(review);
    stateThrough(review, frameStateOf(defaultScene(), {}, {}), true);
    if (!review.error.empty())
        throw InputError(review.error);
}

inline void useModel(const ModelData& data) {
    const Model model = modelOf(data, "/nowhere/a");
    Scene scene;
    const int root = addFitted(scene, model);
    checkLimits(scene);
    for (const ModelView& view : viewsOf(model, scene, root)) {
        lookThrough(scene, view);
        derivePipeline(scene.viewing);
    }
}

/// Returns the message, if the bytes were refused. `reader` is the name of a folder in tests/fuzz/inputs.
inline std::optional<std::string> readAs(const std::string& reader, const std::string& bytes) try {
    Progress progress;
    ModelLibrary library(progress);
    if (reader == "matrix")
        usePaste(bytes, {.kind = PasteKind::Printed,
                         .source = bytes.size() % 2 == 0 ? CameraSource::Scene : CameraSource::Paste});
    else if (reader == "code")
        usePaste(bytes, {.kind = PasteKind::Code});
    else if (reader == "evaluator") // without the verdicts, and so a hundred times as many inputs
        cpp::run(cpp::parse(bytes), {.mostSteps = 20'000});
    else if (reader == "sequence")
        useSequence(readSequence(bytes).steps);
    else if (reader == "link")
        useDocument(documentOfLink(bytes));
    else if (reader == "scene") // all that a link holds once it is unpacked
        useDocument(readDocumentText(bytes, "scene", std::nullopt, progress));
    else if (reader == "lesson")
        useDocument(documentOf(std::make_shared<Lesson>(readLesson(bytes, "lesson", {std::nullopt, library})), 0));
    else if (reader == "po")
        Catalogue(bytes, "a.po").find({"{} step"}, 22);
    else if (reader == "obj")
        useModel(readObj(bytes, "/nowhere/a.obj", progress));
    else if (reader == "ply")
        useModel(readPly(bytes, "/nowhere/a.ply", progress));
    else if (reader == "stl")
        useModel(readStl(bytes, "/nowhere/a.stl", progress));
    else
        useModel(readGltf(bytes, "/nowhere/a.gltf", progress));
    return std::nullopt;
} catch (const InputError& error) {
    return error.what();
}

} // namespace viewlab::test

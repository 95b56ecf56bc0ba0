#include "export/json.hpp"

#include "pipeline/intrinsics.hpp"
#include "text/decode.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <nlohmann/json.hpp>

namespace viewlab {
namespace {

using Json = nlohmann::ordered_json;

template <int Length>
Json jsonOf(const glm::vec<Length, double>& vector) {
    Json list = Json::array();
    for (int i = 0; i < Length; ++i)
        list.push_back(vector[i] + 0.0);
    return list;
}

/// One key to a line, and what is below it on that line.
std::string dumped(const Json& object) {
    std::string text;
    for (const auto& item : object.items())
        text += (text.empty() ? "{\n  \"" : ",\n  \"") + item.key() +
                "\": " + item.value().dump(-1, ' ', false, Json::error_handler_t::replace);
    return text + "\n}\n";
}

template <class Value>
Json jsonOrNull(const std::optional<Value>& value) {
    return value ? jsonOf(*value) : Json();
}

Json rowsOfFactor(const Factor& factor) {
    const Grid<double> rows = rowsOf(factor.matrix);
    Json list = Json::array();
    for (int row = 0; row < factor.rows; ++row)
        list.push_back(std::vector(rows.at(row).begin(), rows.at(row).begin() + factor.columns));
    return list;
}

Json decompositionAsJson(const Decomposition& parts) {
    const auto ifKnown = [&](const Json& value) { return parts.hasFactors() ? value : Json(); };
    return {{"kind", mapKindNames[parts.kind]},
            {"determinant", parts.determinant},
            {"singular", parts.isSingular},
            {"mirrors", parts.mirrors},
            {"translation", parts.kind == MapKind::Projective ? Json() : jsonOf(parts.translation)},
            {"axis", ifKnown(jsonOf(parts.axis))},
            {"angle", ifKnown(parts.degrees)},
            {"shear", ifKnown(jsonOf(parts.shear))},
            {"scale", ifKnown(jsonOf(parts.scale))}};
}

void addTraceKeys(Json& json, const Trace& trace, const TraceChoice& choice) {
    json.update({{"world", jsonOf(trace.world)},
                 {"view", jsonOf(trace.view)},
                 {"clip", jsonOf(trace.clip)},
                 {"ndc", jsonOrNull(trace.ndc)},
                 {"window", jsonOrNull(trace.window)},
                 {"inside", trace.inside()},
                 {"fails", Json::array()},
                 {"behind_eye", trace.isBehindEye},
                 {"near_plane", jsonOrNull(trace.onNearPlane)},
                 {"vanishing_point", trace.isDirection() && trace.window ? jsonOf(Vec2(*trace.window)) : Json()}});
    for (const ClipPlane& plane : trace.failed)
        json["fails"].push_back(parameterNames[plane.side]);
    if (choice.gpuClip)
        json["gpu_clip"] = jsonOf(*choice.gpuClip);
}

/// Adds "line", counted within its file, and "file".
Json at(int line, const SourceMap& files, Json json) {
    const SourceLine place = line > 0 ? files.at(line) : SourceLine();
    json.update({{"line", place.line}, {"file", place.file.empty() ? Json() : Json(place.file)}});
    return json;
}

Json jsonOfCause(const Cause& cause, int otherwiseLine, const SourceMap& files) {
    return at(cause.line > 0 ? cause.line : otherwiseLine, files,
              {{"id", cause.id},
               {"message", plainText(cause.message)},
               {"symptom", plainText(cause.symptom)},
               {"fix", plainText(cause.fix)}});
}

Json jsonOf(const Interpretation& guess) {
    const auto name = [](const auto& value, const auto& names) { return value ? Json(names[*value]) : Json(); };
    return {{"convention", name(guess.convention, conventionNames)},
            {"reversed_z", guess.convention ? Json(guess.reversedZ) : Json()},
            {"order", name(guess.order, matrixOrderNames)},
            {"unit", name(guess.unit, angleUnitNames)}};
}

Json assumptionsOf(const ReviewedMatrix& one) {
    return one.guess ? jsonOf(*one.guess) : Json();
}

Json jsonOfReviewed(const ReviewedMatrix& one, const SourceMap& files) {
    Json json = at(one.line, files, {{"name", one.name}});
    json.update({{"which", matrixKindNames[one.which]},
                 {"rows", one.matrix ? Json(rowsOf(*one.matrix)) : Json()},
                 {"verdict", !one.diagnosis                             ? Json()
                             : one.diagnosis->expected || one.isWrong() ? Json(verdictNames[one.diagnosis->verdict])
                                                                        : Json("sound")},
                 {"assumes", assumptionsOf(one)},
                 {"behaves_as", plainText(one.behaviour)},
                 {"camera", plainText(one.cameraNote)},
                 {"unknown", one.matrix ? Json() : at(one.unknownLine, files, {{"why", plainText(one.whyUnknown)}})}});
    for (const char* key : {"problems", "mended", "suspect_lines", "suspect_files"})
        json[key] = Json::array();
    for (const Cause& cause : one.problems)
        json["problems"].push_back(jsonOfCause(cause, one.line, files));
    for (const auto& [line, text] : one.mendedLines)
        json["mended"].push_back(at(line, files, {{"text", text}}));
    for (const int line : one.suspectLines) {
        const Json place = at(line, files, Json::object());
        json["suspect_lines"].push_back(place["line"]);
        json["suspect_files"].push_back(place["file"]);
    }
    return json;
}

Json jsonOfReview(const Review& review) {
    Json json;
    for (const char* key : {"matrices", "skipped", "problems", "needs", "notes", "next"})
        json[key] = Json::array();
    for (const ReviewedMatrix& one : review.matrices)
        json["matrices"].push_back(jsonOfReviewed(one, review.files));
    for (const auto& [line, skipped] : review.skipped)
        json["skipped"].push_back(at(line, review.files, {{"why", withValidCharacters(skipped.second)}}));
    for (const Cause& cause : review.problems)
        json["problems"].push_back(jsonOfCause(cause, review.files.files().front().firstLine, review.files));
    for (const Blank& blank : review.blanks)
        if (!blank.isFilled)
            json["needs"].push_back(blank.name);
    for (const auto* notes : {&review.warnings, &review.notes})
        for (const std::string& note : *notes)
            json["notes"].push_back(plainText(note));
    for (const std::string& step : review.nextSteps)
        json["next"].push_back(plainText(step));
    return json;
}

} // namespace

std::string pipelineAsJson(const Pipeline& pipeline) {
    Json json{{"convention", conventionNames[pipeline.viewing.conventionId]},
              {"reversed_z", pipeline.viewing.reversedZ}};
    Json factors = Json::array();
    for (const MatrixKind role : fourMatrices) {
        json[matrixKindNames[role]] = rowsOf(pipeline[role].whole.matrix);
        for (const Factor& factor : pipeline[role].factors)
            factors.push_back({{"name", factor.plainName()}, {"rows", rowsOf(factor.matrix)}});
    }
    json["factors"] = factors;
    json["adapter"] = rowsOf(pipeline.adapter.matrix);
    for (const MatrixKind role : fourMatrices) {
        const auto inverse = inverseProduct(pipeline[role]);
        json["inverse"][matrixKindNames[role]] = inverse ? rowsOfFactor(inverse->whole) : Json();
    }
    json["decomposition"] = decompositionAsJson(decompositionOf(pipeline[MatrixKind::Model]));
    json["intrinsics"] =
        pipeline.viewing.projection.isPerspective() ? rowsOfFactor(intrinsicFactor(pipeline.viewing)) : Json();
    json["extrinsics"] = rowsOfFactor(extrinsicFactor(pipeline.viewing));
    return dumped(json);
}

std::string traceAsJson(const Trace& trace, const Scene& scene, const TraceChoice& choice) {
    Json json = Json::object();
    addTraceKeys(json, trace, choice);
    if (scene.has(choice.frame))
        json["frame"] = jsonOrNull(inFrameOf(scene, choice.frame, trace.world));
    return dumped(json);
}

std::string pixelTraceAsJson(const PixelTrace& trace, const Scene& scene, const TraceChoice& choice) {
    Json json{{"ray", {{"origin", jsonOf(trace.ray.origin)}, {"direction", jsonOf(trace.ray.direction)}}},
              {"hit", Json()}};
    if (trace.hit)
        json["hit"] = {{"object", withValidCharacters(scene.objects[trace.hit->object].name)},
                       {"world", jsonOf(trace.hit->way.world)},
                       {"depth", trace.hit->way.window.z}};
    if (trace.depthIsGiven)
        addTraceKeys(json, tracePoint(derivePipeline(scene.viewing), trace.way.world), choice);
    if (scene.has(choice.frame))
        json["frame"] = jsonOrNull(inFrameOf(scene, choice.frame, trace.way.world));
    return dumped(json);
}

std::string reviewAsJson(const Review& review) {
    return dumped(jsonOfReview(review));
}

std::string checkAsJson(const Check& check, const Review& review) {
    const ReviewedMatrix& described = check.matrix;
    const Diagnosis diagnosis =
        described.diagnosis.value_or(Diagnosis{.explanations = {described.problems}, .behaviour = described.behaviour});
    Json causes = Json::array();
    Json alternatives = Json::array();
    for (const Explanation& explanation : diagnosis.explanations) {
        const bool isFirst = causes.empty();
        Json ids = Json::array();
        for (const Cause& cause : explanation) {
            ids.push_back(cause.id);
            if (isFirst)
                causes.push_back(jsonOfCause(cause, described.line, review.files));
        }
        if (!isFirst)
            alternatives.push_back(ids);
    }
    const auto& spot = diagnosis.blindSpot;
    Json json({{"verdict", verdictNames[diagnosis.verdict]},
               {"assumes", assumptionsOf(described)},
               {"passes", check.passes()},
               {"summary", sentences({plainText(diagnosis.summary), check.otherFault})},
               {"which", matrixKindNames[described.which]},
               {"rows", described.diagnosis ? Json(rowsOf(diagnosis.matrix)) : Json()},
               {"expected", diagnosis.expected ? Json(rowsOf(*diagnosis.expected)) : Json()},
               {"causes", causes},
               {"alternatives", alternatives},
               {"right_for", diagnosis.rightFor},
               {"behaves_as", plainText(diagnosis.behaviour)},
               {"warning", spot ? Json(sentences({spot->message, tr("Test with {} too.", spot->flags)})) : Json()},
               {"name", described.name}});
    json = at(described.line, review.files, json);
    json.update(jsonOfReview(review));
    return dumped(json);
}

} // namespace viewlab

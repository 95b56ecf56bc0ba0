#include "diagnose/review/review.hpp"

#include "base/error.hpp"
#include "diagnose/cpp/words.hpp"
#include "diagnose/review/check.hpp"
#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/next_steps.hpp"
#include "diagnose/review/other_languages.hpp"
#include "diagnose/review/printed_review.hpp"
#include "text/decode.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

Review orItsError(const std::function<Review()>& review) {
    try {
        return review();
    } catch (const InputError& error) {
        return {.error = error.what()};
    }
}

/// MATLAB's rows end in semicolons too, but no name follows them. And no C++ has "= [1".
bool looksLikeCode(const std::string& text) {
    const std::vector<cpp::Token> tokens = cpp::scan(text);
    int statements = 0;
    int calls = 0;
    bool hasArray = false;
    for (std::size_t i = 1; i < tokens.size(); ++i) {
        statements += tokens[i - 1].is(";") && (tokens[i].isWord() || tokens[i].is("}") || tokens[i].is("#"));
        calls += tokens[i].is("(") &&
                 cpp::startsWithAny(tokens[i - 1].text,
                                    {"glu", "glOrtho", "glFrustum", "glRotate", "glTranslate", "perspective", "lookAt",
                                     "ortho", "frustum", "rotate", "translate", "scale"});
        hasArray |= i > 1 && tokens[i - 2].is("=") && tokens[i - 1].is("[") &&
                    (tokens[i].kind == cpp::TokenKind::Number || tokens[i].is("-"));
        calls += tokens[i].is("<<") || tokens[i].is("return");
    }
    return calls > 0 || (statements > 0 && !hasArray);
}

/// The code with valid characters. What could not be decoded is harmless only where it is not computed with.
std::string decodedCode(const std::string& source) {
    const std::vector<cpp::Token> tokens = cpp::scan(source);
    bool isInDirective = false; // such as #pragma region, which is followed by any words
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const cpp::Token& token = tokens[i];
        if (token.startsLine)
            isInDirective = token.is("#") && i + 1 < tokens.size() && !tokens[i + 1].is("define");
        if (!isInDirective && token.kind != cpp::TokenKind::Comment && token.kind != cpp::TokenKind::Text)
            refuseUndecoded(source, i == 0 ? 0 : tokens[i - 1].span.end, token.span.end);
    }
    return withValidCharacters(source);
}

Review reviewEither(const std::string& pasted, const ReviewRequest& request) {
    const std::string text = withValidCharacters(pasted);
    const auto asPrinted = [&] { return orItsError([&] { return reviewPrinted(pasted, request); }); };
    const auto advice = adviceForOtherLanguage(text);
    const bool isCode = !advice && (request.kind == PasteKind::Code || looksLikeCode(text));
    if (request.kind == PasteKind::Printed || !isCode) {
        Review printed = asPrinted();
        if (!printed.matrices.empty())
            return printed;
        if (const auto way = advice ? advice : adviceForUnreadLibrary(text))
            printed.error = *way;
        else if (isCode)
            printed.error = sentences({printed.error, tr("If this is code, give it with --code.")});
        return printed;
    }
    Review review = orItsError([&] { return CodeReviewer(decodedCode(pasted), request).review(); });
    if (review.matrices.empty() && review.problems.empty() && !looksLikeCode(text))
        if (Review printed = asPrinted(); !printed.matrices.empty())
            return printed;
    const auto isKnown = [](const ReviewedMatrix& one) { return one.matrix.has_value(); };
    if (std::none_of(review.matrices.begin(), review.matrices.end(), isKnown)) {
        const auto unread = adviceForUnreadLibrary(text);
        if (unread && !review.hasProblem())
            return {.error = *unread};
        if (unread)
            review.warnings.push_back(escapeMarkup(*unread));
    }
    return review;
}

} // namespace

std::string ReviewedMatrix::shownName() const {
    const std::string number = name.substr(name.rfind(' ') + 1);
    if (name.starts_with(cpp::drawnWithPrefix))
        return tr("GL_MODELVIEW at line {}", number);
    if (name == "matrix " + number)
        return trIn("printed without a label", "matrix {}", number);
    return name == "matrix" && printed && printed->name.empty() ? trIn("printed without a label", "matrix") : name;
}

const ReviewedMatrix* Review::mainCamera(MatrixKind kind) const {
    const auto rank = [&](const ReviewedMatrix& one) {
        const bool hasDivide = one.matrix && !isAffine(*one.matrix);
        const bool isForLight = cpp::containsAny(lowerCase(one.name), {"light", "shadow"});
        return std::tuple(one.isWhole && one.which == kind, !isForLight, !one.isFromTrial, hasDivide,
                          one.matrix.has_value());
    };
    const auto best =
        std::max_element(matrices.begin(), matrices.end(),
                         [&](const ReviewedMatrix& a, const ReviewedMatrix& b) { return rank(a) < rank(b); });
    return best == matrices.end() || !std::get<0>(rank(*best)) ? nullptr : &*best;
}

const ReviewedMatrix* Review::chosen(const std::string& name, std::optional<MatrixKind> kind) const {
    const ReviewedMatrix* ofProject = files.files().size() > 1 ? mainCamera(MatrixKind::Projection) : nullptr;
    const auto rank = [&](const ReviewedMatrix& one) {
        return std::tuple(!name.empty() && one.name == name, kind == one.which && one.isWhole, one.isWhole,
                          one.isWrong(), &one == ofProject && one.matrix, one.diagnosis && one.diagnosis->expected,
                          one.matrix.has_value());
    };
    const auto best =
        std::max_element(matrices.begin(), matrices.end(),
                         [&](const ReviewedMatrix& a, const ReviewedMatrix& b) { return rank(a) < rank(b); });
    return best == matrices.end() ? nullptr : &*best;
}

const ReviewedMatrix* Review::lastWhole(MatrixKind kind) const {
    const auto found = std::find_if(matrices.rbegin(), matrices.rend(), [&](const ReviewedMatrix& one) {
        return one.isWhole && one.which == kind && one.diagnosis;
    });
    return found == matrices.rend() ? nullptr : &*found;
}

bool Review::hasProblem() const {
    return !problems.empty() ||
           std::any_of(matrices.begin(), matrices.end(), [](const ReviewedMatrix& one) { return one.isWrong(); });
}

std::string pastedTextOf(std::string bytes) {
    return withValidCharacters(decodeText(std::move(bytes), Readable::UnicodeOrGbk));
}

Review reviewPaste(const std::string& text, const ReviewRequest& request) {
    if (trim(text).empty() && request.kind == PasteKind::Either)
        return {};
    Review review = reviewEither(withLineFeeds(text), request);
    review.files = SourceMap(withLineFeeds(text), request.fileName);
    if (!review.hasProblem())
        review.nextSteps = nextStepsFor(review, cpp::containsAny(text, {"glUniform", "gl_Position"}));
    if (const auto why = whyNothingShows(review))
        review.warnings.push_back(*why);
    if (!review.isCode && request.source == CameraSource::Scene)
        for (ReviewedMatrix& matrix : review.matrices)
            settleOpenValues(matrix, request);
    return review;
}

ReviewRequest requestFor(const Scene& scene, int chosen, const Paste& paste, bool isInLesson) {
    ReviewRequest request{.viewing = scene.viewing};
    const bool meansScene = paste.meansScene || isInLesson;
    // A camera that is left over from other work says nothing about this code. A walk has the paste's own.
    if (!meansScene && !paste.isWalked && looksLikeCode(paste.text))
        request.viewing = {};
    request.source = meansScene ? CameraSource::Scene : CameraSource::SceneIfFits;
    request.conventionIsGiven = meansScene || paste.settled.convention;
    if (!meansScene && paste.settled.convention) {
        request.viewing.conventionId = *paste.settled.convention;
        request.viewing.reversedZ = paste.settled.reversedZ;
    }
    if (scene.has(chosen))
        request.model = asSequence(scene.objects[chosen].transform);
    request.modelIsGiven = paste.meansScene && scene.has(chosen) && scene.objects[chosen].transform.sequence;
    request.which = paste.kind;
    request.order = paste.settled.order;
    request.unit = paste.settled.unit;
    request.name = paste.name;
    request.values = paste.values;
    return request;
}

Paste withoutEarlierChoices(const Paste& paste) {
    const auto spelling = [](const std::string& code) {
        std::string words = " ";
        for (const cpp::Token& token : cpp::scan(code))
            if (token.kind != cpp::TokenKind::Comment && token.kind != cpp::TokenKind::End)
                words += token.text + " ";
        return words;
    };
    Paste fresh{.text = paste.text, .values = paste.values};
    const std::string words = fresh.values.empty() ? "" : spelling(paste.text);
    std::erase_if(fresh.values,
                  [&](const auto& value) { return words.find(spelling(value.first)) == std::string::npos; });
    return fresh;
}

} // namespace viewlab

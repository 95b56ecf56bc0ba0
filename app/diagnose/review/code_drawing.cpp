// Faults on the way from a matrix to the picture: in its upload, and in the shader.

#include "diagnose/review/code_reviewer.hpp"
#include "diagnose/review/next_steps.hpp"
#include "text/translation.hpp"

namespace viewlab {

void CodeReviewer::findFaultsInDrawing() {
    const auto shader = shaderOrderIn(program_.source);
    if (shader && shader->fault)
        review_.problems.push_back(*shader->fault);
    for (const cpp::Upload& upload : run_.uploads)
        for (std::size_t i = 0;
             i < matricesToJudge_.size() && upload.transposes && !(shader && shader->takesRowVectors); ++i)
            if (const cpp::FoundMatrix& found = matricesToJudge_[i].found;
                matricesToJudge_[i].isWhole && found.storage == cpp::Storage::Library &&
                found.numbers == upload.matrix.numbers && found.numbers != glm::transpose(found.numbers) &&
                !review_.matrices[i].isWrong()) {
                addProblem(
                    review_.matrices[i],
                    {"transposed-upload", Frequency::Common,
                     tr("It is uploaded with the transpose flag set, though it is stored column after column already."),
                     tr("Nothing is drawn, or long spikes are."),
                     tr("Pass GL_FALSE, unless the shader multiplies row vectors."), upload.line});
                if (auto& diagnosis = review_.matrices[i].diagnosis)
                    diagnosis->summary = tr("The matrix is sound, but the shader gets its transpose.");
            }
}

} // namespace viewlab

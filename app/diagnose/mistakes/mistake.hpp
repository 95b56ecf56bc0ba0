// A derivation is a few steps that fill in a worksheet. A mistake changes the worksheet after one of the steps.
// To explain a matrix, we try every small set of mistakes until the student's numbers come out.
#pragma once

#include "pipeline/pipeline.hpp"
#include "text/translation.hpp"

#include <functional>
#include <string_view>
#include <vector>

namespace viewlab {

/// What a cause adds to the cost of an explanation. Two of the commonest are likelier than one rare one.
enum class Frequency { Commonest = 2, Common = 3, Occasional = 4, Rare = 5 };

/// The texts are markup, in the language that was spoken when it was made.
struct Cause {
    std::string id;
    Frequency frequency = Frequency::Common;
    std::string message;
    std::string symptom;
    std::string fix;
    int line = 0; ///< of the student's code, if one is to blame
};

/// A cause as a table holds it: in no language yet, and cheap to pass over in a search.
struct KnownCause {
    std::string_view id;
    Frequency frequency;
    Phrase message;
    Phrase symptom;
    Phrase fix;

    Cause translated() const { return {std::string(id), frequency, tr(message), tr(symptom), tr(fix)}; }
};

template <class Sheet>
struct Mistake {
    KnownCause cause;
    /// One mistake may be made in several ways. Each way follows the step with that number.
    /// After the last step it may change only `m`.
    std::vector<std::pair<int, void (*)(Sheet&)>> ways;
};

template <class Sheet>
struct Derivation {
    std::vector<void (*)(Sheet&)> steps; ///< the last leaves the result in the sheet's `m`
    std::vector<Mistake<Sheet>> mistakes;
};

using KnownCauses = std::vector<const KnownCause*>;
/// Is given a matrix that some mistakes lead to.
using MistakeVisitor = std::function<void(const Mat4& matrix, const KnownCauses& causes)>;

inline constexpr std::size_t mostStacked = 4;

/// Walks through every set of up to `most` mistakes. Sets that begin alike share their work.
template <class Sheet>
class MistakeWalk {
public:
    MistakeWalk(const Derivation<Sheet>& derivation, std::size_t most, const MistakeVisitor& visit)
        : derivation_(derivation), most_(most), visit_(visit) {
        for (int step = 0; step < static_cast<int>(derivation.steps.size()); ++step)
            for (const Mistake<Sheet>& mistake : derivation.mistakes)
                for (const auto& [after, change] : mistake.ways)
                    if (after == step)
                        ways_.push_back({&mistake.cause, after, change});
    }

    void from(Sheet blank) { finish(blank, 0, 0); }

private:
    struct Way {
        const KnownCause* cause;
        int after;
        void (*change)(Sheet&);
    };

    /// Works on the sheet in place, since copying sheets is where the time goes.
    void finish(Sheet& sheet, int stepsDone, std::size_t firstWay) {
        for (std::size_t i = firstWay; i < ways_.size() && made_.size() < most_; ++i) {
            const Way& way = ways_[i];
            while (stepsDone <= way.after)
                derivation_.steps[stepsDone++](sheet);
            if (std::find(made_.begin(), made_.end(), way.cause) != made_.end())
                continue;
            made_.push_back(way.cause);
            // If nothing changes, this camera or convention gives the mistake no chance.
            if (stepsDone == static_cast<int>(derivation_.steps.size())) {
                const Mat4 before = sheet.m;
                way.change(sheet);
                if (sheet.m != before)
                    finish(sheet, stepsDone, i + 1);
                sheet.m = before;
            } else {
                Sheet changed = sheet;
                way.change(changed);
                if (changed != sheet)
                    finish(changed, stepsDone, i + 1);
            }
            made_.pop_back();
        }
        while (stepsDone < static_cast<int>(derivation_.steps.size()))
            derivation_.steps[stepsDone++](sheet);
        visit_(sheet.m, made_);
    }

    const Derivation<Sheet>& derivation_;
    std::size_t most_;
    const MistakeVisitor& visit_;
    std::vector<Way> ways_;
    KnownCauses made_;
};

/// Rows and columns count from 1 here, as in the explanations.
inline double& entry(Mat4& matrix, int row, int column) {
    return matrix[column - 1][row - 1];
}

template <class Sheet>
Mistake<Sheet> transposedMistake(int lastStep) {
    return {
        {"transposed", Frequency::Commonest,
         phrase("The matrix is transposed: its rows are the right columns. It was stored, printed or uploaded in the "
                "other order."),
         phrase("Nothing is drawn, or long spikes are, because the last column acts on $w$."),
         phrase(
             "GLM and OpenGL index m[column][row] and store column after column. Transpose once, or choose the other "
             "order here.")},
        {{lastStep, [](Sheet& s) { s.m = glm::transpose(s.m); }}}};
}

} // namespace viewlab

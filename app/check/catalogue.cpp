#include "check/catalogue.hpp"

#include "check/worksheets.hpp"

namespace viewlab {
namespace {

template <class Work>
void withDerivation(Role role, Work work) {
    if (role == Role::Projection)
        work(projectionDerivation());
    else if (role == Role::View)
        work(viewDerivation());
    else
        work(viewportDerivation());
}

} // namespace

void visitOutcomes(const Viewing& viewing, Role role, std::size_t most, const OutcomeVisitor& visit) {
    withDerivation(role, [&]<class Sheet>(const Derivation<Sheet>& derivation) {
        MistakeWalk<Sheet>(derivation, most, visit).from(Sheet(viewing));
    });
}

std::vector<Cause> catalogueOf(Role role) {
    std::vector<Cause> causes;
    withDerivation(role, [&](const auto& derivation) {
        for (const auto& mistake : derivation.mistakes)
            causes.push_back(mistake.cause);
    });
    return causes;
}

Cause causeNamed(Role role, std::string_view id) {
    const std::vector<Cause> causes = catalogueOf(role);
    return causes.at(std::find_if(causes.begin(), causes.end(), [&](const Cause& cause) { return cause.id == id; }) -
                     causes.begin());
}

} // namespace viewlab

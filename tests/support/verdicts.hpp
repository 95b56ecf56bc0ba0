// Asking viewlab about code, and reading its answer.
#pragma once

#include "support/command.hpp"

namespace viewlab::test {

Outcome explainCode(const std::string& source, const Words& more = {});
/// A file of tests/cases/verdicts, whose first line says what is expected.
std::string verdictCase(const std::string& name);
/// The answer to a case of tests/cases/verdicts/requests.json, as JSON.
Outcome answerTo(const std::string& id, const Words& more = {});

Json matrixNamed(const Outcome& outcome, const std::string& name);
/// Each as "id@line".
Words faultsOf(const Json& owner);
/// Those of every matrix, and then those around them.
Words allFaultsOf(const Outcome& outcome);

} // namespace viewlab::test

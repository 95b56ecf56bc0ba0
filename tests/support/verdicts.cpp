#include "support/verdicts.hpp"

#include "text/files.hpp"

namespace viewlab::test {

Outcome explainCode(const std::string& source, const Words& more) {
    return run(Words{"explain", "--code=-", "--format=json"} + more, source);
}

Json matrixNamed(const Outcome& outcome, const std::string& name) {
    const Json all = outcome.json()["matrices"];
    for (const Json& one : all)
        if (one["name"] == name)
            return one;
    ADD_FAILURE() << "no matrix is named " << name << " in " << outcome.out;
    return {{"problems", Json::array()}};
}

Words faultsOf(const Json& owner) {
    Words faults;
    for (const Json& problem : owner["problems"])
        faults.push_back(problem["id"].get<std::string>() + "@" + problem["line"].dump());
    return faults;
}

Words allFaultsOf(const Outcome& outcome) {
    const Json answer = outcome.json();
    Words faults;
    for (const Json& matrix : answer["matrices"])
        faults = faults + faultsOf(matrix);
    return faults + faultsOf(answer);
}

std::string verdictCase(const std::string& name) {
    return readFile(sourcePath("tests/cases/verdicts/" + name), 1 << 20);
}

Outcome answerTo(const std::string& id, const Words& more) {
    const Json all = Json::parse(verdictCase("requests.json"));
    for (const Json& one : all["cases"])
        if (one["id"] == id)
            return run(one["args"].get<Words>() + Words{"--format=json"} + more, one["input"]);
    ADD_FAILURE() << "there is no request " << id;
    return {};
}

} // namespace viewlab::test

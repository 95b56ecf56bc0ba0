#include "lesson/vocabulary.hpp"

#include "base/error.hpp"
#include "text/names.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {

Vocabulary vocabularyOf(const FrameState& state, Variables variables) {
    static const Words words = [] {
        Words all = arithmeticWords();
        all.merge(sceneWords());
        return all;
    }();
    return [&state, variables = std::move(variables)](const std::string& name,
                                                      const std::vector<Value>& arguments) -> Value {
        if (const auto variable = variables.find(name); variable != variables.end() && arguments.empty())
            return variable->second;
        const auto found = words.find(lowerCase(name));
        if (found == words.end() && lowerCase(name) == "pi")
            throw InputError(
                tr("angles are in degrees here, so there is no 'pi'. Write cos(90) for the cosine of a right angle."));
        if (found == words.end()) {
            std::vector<std::string> known;
            for (const auto& [word, meaning] : words)
                if (word[0] >= 'a')
                    known.push_back(word);
            for (const auto& [word, value] : variables)
                known.push_back(word);
            throw InputError(tr("unknown word '{}'. {}", name, suggestName(name, known)));
        }
        const Word& word = found->second;
        if (arguments.size() < word.fewest || arguments.size() > word.most)
            throw InputError(tr("'{}' takes {} values in brackets, but has {}.", name,
                                word.fewest == word.most
                                    ? std::to_string(word.most)
                                    : trIn("a range of numbers", "{} to {}", word.fewest, word.most),
                                arguments.size()));
        return word.meaning(state, arguments);
    };
}

} // namespace viewlab

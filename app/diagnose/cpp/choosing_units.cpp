#include "diagnose/cpp/choosing_units.hpp"

#include "diagnose/cpp/words.hpp"
#include "text/source_kinds.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <tuple>

namespace viewlab::cpp {
namespace {

using FileSet = std::set<std::size_t>;

bool definesMain(const std::vector<Token>& tokens) {
    for (auto token = tokens.begin(); token != tokens.end(); ++token) {
        if (!namesMain(token->text) || token == tokens.begin() || !token[-1].isWord())
            continue;
        const auto end = std::find_if(token, tokens.end(), [](const Token& one) { return one.is("{") || one.is(";"); });
        if (end == tokens.end() || (end->is("{") && token[1].is("(")))
            return end != tokens.end() || (token + 1 != end && token[1].is("("));
        token = end;
    }
    return false;
}

void addWithIncludes(const std::vector<ScannedFile>& files, std::size_t root, FileSet& reached) {
    for (std::vector<std::size_t> waiting{root}; !waiting.empty();) {
        const std::size_t file = waiting.back();
        waiting.pop_back();
        if (reached.insert(file).second)
            for (const Passage& passage : files[file].passages)
                if (passage.included)
                    waiting.push_back(*passage.included);
    }
}

std::string stemOf(const std::string& name) {
    const std::string last = lowerCase(name.substr(name.rfind('/') + 1));
    return last.substr(0, last.rfind('.'));
}

/// No test, one that has a camera, one that is called main, and then the largest.
auto likelihoodOf(const std::vector<ScannedFile>& files, std::size_t root) {
    FileSet reached;
    addWithIncludes(files, root, reached);
    std::size_t size = 0;
    bool hasCamera = false;
    for (const std::size_t file : reached)
        for (const Passage& passage : files[file].passages) {
            size += passage.tokens.size();
            hasCamera = hasCamera || std::any_of(passage.tokens.begin(), passage.tokens.end(), [](const Token& token) {
                            return token.isWord() && namesACamera(token.text);
                        });
        }
    const bool isAside =
        containsAny("/" + lowerCase(files[root].name), {"/test", "_test", "example", "/old", "_old", "backup"});
    return std::tuple(!isAside, hasCamera, stemOf(files[root].name) == "main", size);
}

std::ptrdiff_t sharedFolders(const std::string& a, const std::string& b) {
    return std::count(a.begin(), std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first, '/');
}

/// The other mains, the files that lie nearer to one of them, and the headers that only all those include.
FileSet filesOfOtherPrograms(const std::vector<ScannedFile>& files, const std::vector<std::size_t>& roots,
                             const FileSet& otherMains, std::size_t main) {
    FileSet kept;
    std::vector<std::size_t> doubtful;
    for (const std::size_t root : roots) {
        const auto isNearer = [&](std::size_t other) {
            return sharedFolders(files[root].name, files[other].name) >
                   sharedFolders(files[root].name, files[main].name);
        };
        if (std::none_of(otherMains.begin(), otherMains.end(), isNearer) && !otherMains.contains(root))
            addWithIncludes(files, root, kept);
        else if (!otherMains.contains(root))
            doubtful.push_back(root);
    }
    // camera.cpp is needed if its camera.h is.
    for (std::size_t before = 0; before < kept.size();) {
        before = kept.size();
        for (const std::size_t root : doubtful)
            for (const Passage& passage : files[root].passages)
                if (passage.included && kept.contains(*passage.included) &&
                    stemOf(files[*passage.included].name) == stemOf(files[root].name) &&
                    sharedFolders(files[root].name, files[*passage.included].name) + 1 >=
                        std::count(files[root].name.begin(), files[root].name.end(), '/'))
                    addWithIncludes(files, root, kept);
    }
    FileSet others;
    for (const std::size_t root : roots)
        addWithIncludes(files, root, others);
    std::erase_if(others, [&](std::size_t file) { return kept.contains(file) || files[file].passages.empty(); });
    return others;
}

} // namespace

bool namesMain(std::string_view word) {
    return isAmong(word, {"main", "WinMain", "wWinMain", "_tWinMain", "SDL_main", "_tmain", "wmain"});
}

std::vector<std::size_t> chooseUnits(const std::vector<ScannedFile>& files,
                                     const std::function<std::vector<Token>(std::size_t)>& compiled, Program& program) {
    FileSet included;
    for (const ScannedFile& file : files)
        for (const Passage& passage : file.passages)
            if (passage.included)
                included.insert(*passage.included);
    std::vector<std::size_t> roots;
    FileSet mains;
    for (std::size_t i = 0; i < files.size(); ++i) {
        const std::vector<Passage>& passages = files[i].passages;
        const bool hasMain = std::any_of(passages.begin(), passages.end(), [](const Passage& passage) {
            return !passage.isDirective && definesMain(passage.tokens);
        });
        if (hasMain)
            mains.insert(i);
        if (hasMain || (!included.contains(i) && files[i].name != buildSettingsName))
            roots.push_back(i);
    }
    if (mains.size() > 1) // some may be under an #ifdef
        std::erase_if(mains, [&](std::size_t file) { return !definesMain(compiled(file)); });
    std::stable_partition(roots.begin(), roots.end(),
                          [&](std::size_t file) { return sourceKindOf(files[file].name) != SourceKind::Header; });
    if (mains.empty())
        return roots;

    std::map<std::size_t, decltype(likelihoodOf(files, 0))> likelihoods;
    for (const std::size_t file : mains)
        likelihoods[file] = mains.size() > 1 ? likelihoodOf(files, file) : likelihoods[file];
    const std::size_t main = *std::max_element(
        mains.begin(), mains.end(), [&](std::size_t a, std::size_t b) { return likelihoods[a] < likelihoods[b]; });
    mains.erase(main);
    const FileSet others = filesOfOtherPrograms(files, roots, mains, main);
    for (const std::size_t other : others) {
        const SourceMap::File& file = program.files.files()[other];
        program.leftOut.emplace_back(
            Span{static_cast<int>(file.begin), static_cast<int>(file.end), file.firstLine},
            mains.contains(other)
                ? tr("{} is left out, since it has a main of its own. The program that is read starts in {}.",
                     file.name, files[main].name)
                : tr("{} is left out, as a part of another program.", file.name));
    }
    std::erase_if(roots, [&](std::size_t file) { return others.contains(file); });
    std::stable_partition(roots.begin(), roots.end(), [&](std::size_t file) { return file == main; });
    return roots;
}

} // namespace viewlab::cpp

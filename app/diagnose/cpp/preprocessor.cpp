#include "diagnose/cpp/preprocessor.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "diagnose/cpp/choosing_units.hpp"
#include "diagnose/cpp/macros.hpp"
#include "diagnose/cpp/source_files.hpp"
#include "diagnose/cpp/words.hpp"
#include "text/source_kinds.hpp"
#include "text/translation.hpp"

#include <algorithm>
#include <unordered_set>

namespace viewlab::cpp {
namespace {

using Tokens = std::vector<Token>;

/// What the units of a program have in common.
struct Shared {
    const std::vector<ScannedFile>& files;
    const SourceMap& lines;
    long allowance;                               ///< of tokens that macros and repeated headers may still make
    std::set<std::string> macroNames;             ///< that are defined anywhere
    std::unordered_set<std::string> declarations; ///< that headers have made, each with its place
    std::map<const Passage*, std::set<std::string>> macrosIn;  ///< of each passage that has been read
    std::set<std::pair<const Passage*, std::string>> readings; ///< with the macros as they were then
};

/// One source file, with all that it includes.
class Unit {
public:
    Unit(Shared& shared, std::size_t root) : shared_(shared), macros_(directives, shared.lines, shared.allowance) {
        if (shared.files.back().name == buildSettingsName)
            read(shared.files.size() - 1);
        read(root);
    }

    Tokens output;
    Directives directives;
    std::set<std::size_t> files;
    bool includesGlm = false;

private:
    struct Branch {
        bool isTaken;
        bool oneWasTaken;
    };

    static bool isActive(const std::vector<Branch>& branches) { return branches.empty() || branches.back().isTaken; }
    bool isBetweenDeclarations() const { return declarationStart_ == output.size(); }

    void read(std::size_t file) {
        files.insert(file);
        open_.push_back(file);
        std::vector<Branch> branches;
        for (const Passage& passage : shared_.files[file].passages)
            if (passage.isDirective)
                obey(passage, branches);
            else if (isActive(branches))
                add(passage);
        open_.pop_back();
    }

    void obey(const Passage& directive, std::vector<Branch>& branches) {
        const Tokens& line = directive.tokens;
        const std::string command = line.empty() ? "" : line[0].text;
        const std::string name = line.size() > 1 ? line[1].text : "";
        const bool isOn = isActive(branches);
        if (command == "if" || command == "ifdef" || command == "ifndef") {
            const bool taken =
                isOn && (command == "if" ? macros_.holds(line) : macros_.isDefined(name) == (command == "ifdef"));
            branches.push_back({taken, taken || !isOn});
        } else if ((command == "else" || command == "elif") && !branches.empty()) {
            Branch& branch = branches.back();
            branch.isTaken = !branch.oneWasTaken && (command == "else" || macros_.holds(line));
            branch.oneWasTaken |= branch.isTaken;
        } else if (command == "endif" && !branches.empty()) {
            branches.pop_back();
        } else if (command == "define" && isOn && !name.empty()) {
            const auto earlier = directives.macros.find(name);
            const bool isLate = includesGlm && (earlier == directives.macros.end() || earlier->second.isAfterGlm);
            macros_.define(line).isAfterGlm = isLate;
        } else if (command == "undef" && isOn) {
            directives.macros.erase(name);
        } else if (isOn && directive.included) {
            include(*directive.included, line[0].span.line);
        } else if (isOn) {
            includesGlm |= containsAny("/" + includedName(line), {"/glm/", "/glm.hpp"});
        }
    }

    /// Each header counts once, but a list of numbers may be included in the middle of several declarations.
    void include(std::size_t file, int line) {
        if (files.contains(file) && (isBetweenDeclarations() || std::count(open_.begin(), open_.end(), file) > 0))
            return;
        for (const Passage& passage : shared_.files[file].passages)
            shared_.allowance -= isBetweenDeclarations() ? 0 : 1 + static_cast<long>(passage.tokens.size());
        if (shared_.allowance < 0 || open_.size() > static_cast<std::size_t>(limits::codeNesting))
            throw InputError(tr("{} is too tangled to read. Paste only the code that makes the matrices.",
                                shared_.lines.leadingLineName(line)));
        read(file);
    }

    /// All that decides what a passage expands to: the namespace, and the definitions of its macros and of theirs.
    std::string circumstancesOf(const std::set<std::string>& names) const {
        std::string circumstances = std::to_string(namespaces_);
        std::set<std::string> seen = names;
        for (std::vector<std::string> waiting(names.begin(), names.end()); !waiting.empty();) {
            const auto macro = directives.macros.find(waiting.back());
            waiting.pop_back();
            if (macro == directives.macros.end())
                continue;
            circumstances += " " + std::to_string(macro->second.line);
            for (const Token& token : macro->second.body)
                if (token.isWord() && seen.insert(token.text).second)
                    waiting.push_back(token.text);
        }
        return circumstances;
    }

    void add(const Passage& passage) {
        const auto [names, isNew] = shared_.macrosIn.try_emplace(&passage);
        const bool isInHeader = open_.size() > 1;
        for (std::size_t i = 0; isNew && isInHeader && i < passage.tokens.size(); ++i)
            if (shared_.macroNames.contains(passage.tokens[i].text))
                names->second.insert(passage.tokens[i].text);
        std::pair reading(&passage, circumstancesOf(names->second));
        const bool startsWhole = isBetweenDeclarations();
        if (startsWhole && shared_.readings.contains(reading))
            return;
        const int namespaces = namespaces_;
        Tokens expanded;
        macros_.expand(passage.tokens, expanded);
        for (std::size_t i = 0; i < expanded.size(); ++i) {
            const bool isFollowed = i + 1 < expanded.size() && !expanded[i + 1].startsLine;
            add(std::move(expanded[i]), isFollowed, isInHeader);
        }
        if (startsWhole && isBetweenDeclarations() && namespaces == namespaces_)
            shared_.readings.insert(std::move(reading));
    }

    /// A declaration of a header is dropped again if an earlier unit has had the very same one.
    void add(Token token, bool isFollowed, bool isInHeader) {
        const Token& last = output.emplace_back(std::move(token));
        const Token& first = output[declarationStart_];
        if (last.kind != TokenKind::Sign)
            return;
        const bool opensNamespace =
            depth_ == 0 && last.is("{") &&
            (first.is("namespace") || (first.is("extern") && output[output.size() - 2].kind == TokenKind::Text));
        if (opensNamespace || (depth_ == 0 && last.is("}"))) {
            namespaces_ += opensNamespace ? 1 : -1;
            declarationStart_ = output.size();
            return;
        }
        if (depth_ == 0 && last.is("{"))
            isFunction_ = output.size() > declarationStart_ + 1 &&
                          isAmong(output[output.size() - 2].text, {")", "const", "noexcept"});
        depth_ += last.is("{") - last.is("}");
        if (depth_ > 0 || !(last.is(";") || (last.is("}") && isFunction_ && !isFollowed)))
            return;
        std::string spelling = std::to_string(first.span.begin);
        for (std::size_t i = declarationStart_; isInHeader && i < output.size(); ++i)
            (spelling += ' ') += output[i].text;
        if (isInHeader && !shared_.declarations.insert(std::move(spelling)).second)
            output.resize(declarationStart_);
        declarationStart_ = output.size();
    }

    Shared& shared_;
    Macros macros_;
    std::vector<std::size_t> open_;
    std::size_t declarationStart_ = 0;
    int depth_ = 0;
    int namespaces_ = 0;
    bool isFunction_ = false;
};

bool dependsOnGlmSetting(const Unit& unit, const Shared& shared, std::string_view setting) {
    if (setting == "GLM_FORCE_CTOR_INIT")
        return unit.includesGlm;
    const auto isAffected = [&](const Token& token, const Token& next) {
        if (setting == "GLM_FORCE_RADIANS")
            return next.is("(") && takesGlmAngle(token.text);
        return next.is("(") &&
               (isAmong(token.text, {"perspective", "perspectiveFov", "ortho", "frustum", "infinitePerspective"}) ||
                (setting == "GLM_FORCE_LEFT_HANDED"
                     ? token.is("lookAt") || token.text.ends_with("ZO") || token.text.ends_with("NO")
                     : token.text.ends_with("LH") || token.text.ends_with("RH")));
    };
    for (const std::size_t file : unit.files)
        for (const Passage& passage : shared.files[file].passages)
            if (std::adjacent_find(passage.tokens.begin(), passage.tokens.end(), isAffected) != passage.tokens.end())
                return true;
    return false;
}

/// Only the units that use what a setting changes count. GLM's functions are templates, of which the linker keeps one
/// version, so where those units differ no file can count on its own setting.
void settleGlm(const std::vector<std::unique_ptr<Unit>>& units, const Shared& shared, Directives& whole) {
    for (const char* setting :
         {"GLM_FORCE_DEPTH_ZERO_TO_ONE", "GLM_FORCE_LEFT_HANDED", "GLM_FORCE_CTOR_INIT", "GLM_FORCE_RADIANS"}) {
        std::map<bool, const Macro*> byEffect;
        for (const auto& unit : units) {
            if (!whole.macros.contains(setting) || !dependsOnGlmSetting(*unit, shared, setting))
                continue;
            const auto found = unit->directives.macros.find(setting);
            const Macro* macro = found == unit->directives.macros.end() ? nullptr : &found->second;
            const Macro*& kept = byEffect[macro && !macro->isAfterGlm];
            kept = kept ? kept : macro;
        }
        if (byEffect.size() > 1)
            whole.disputed.insert(setting);
        if (!byEffect.empty() && byEffect.rbegin()->second)
            whole.macros[setting] = *byEffect.rbegin()->second;
        else if (!byEffect.empty())
            whole.macros.erase(setting);
    }
}

} // namespace

bool takesGlmAngle(std::string_view function) {
    return isAmong(function, {"perspective", "perspectiveFov", "infinitePerspective", "rotate", "angleAxis"});
}

std::vector<std::vector<Token>> preprocess(Program& program) {
    const std::vector<ScannedFile> files = scanFiles(program);
    Shared shared{files, program.files, static_cast<long>(limits::codeTokens + program.source.size())};
    for (const ScannedFile& file : files)
        for (const Passage& passage : file.passages)
            if (passage.isDirective && passage.tokens.size() > 1 && passage.tokens[0].is("define"))
                shared.macroNames.insert(passage.tokens[1].text);
    const auto compiled = [&](std::size_t root) {
        Shared alone{files, program.files, shared.allowance};
        Tokens tokens = std::move(Unit(alone, root).output);
        shared.allowance = alone.allowance;
        return tokens;
    };

    std::vector<std::unique_ptr<Unit>> units;
    program.unitsOfFile.resize(files.size());
    for (const std::size_t root : chooseUnits(files, compiled, program)) {
        if (!program.unitsOfFile[root].empty())
            continue;
        const Unit& unit = *units.emplace_back(std::make_unique<Unit>(shared, root));
        for (const std::size_t file : unit.files)
            program.unitsOfFile[file].push_back(static_cast<int>(units.size()));
        program.directives.macros.insert(unit.directives.macros.begin(), unit.directives.macros.end());
        program.directives.askedFor.insert(unit.directives.askedFor.begin(), unit.directives.askedFor.end());
    }
    settleGlm(units, shared, program.directives);
    std::vector<int>& idleLines = program.directives.idleLines;
    for (std::size_t i = 0; i < files.size(); ++i)
        for (const Passage& passage : files[i].passages)
            if (!program.unitsOfFile[i].empty() && !shared.macrosIn.contains(&passage))
                idleLines.insert(idleLines.end(), passage.lines.begin(), passage.lines.end());

    std::vector<Tokens> outputs;
    outputs.reserve(units.size());
    for (const auto& unit : units)
        outputs.push_back(std::move(unit->output));
    return outputs;
}

std::vector<Token> preprocess(const std::vector<Token>& tokens, Directives& directives) {
    long allowance = limits::codeTokens;
    Tokens code = tokens;
    std::erase_if(code, [](const Token& token) { return token.kind == TokenKind::Comment; });
    Tokens output;
    Macros(directives, SourceMap(), allowance).expand(code, output);
    return output;
}

} // namespace viewlab::cpp

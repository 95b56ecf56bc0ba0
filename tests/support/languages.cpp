#include "support/languages.hpp"

#include "support/command.hpp"
#include "text/catalogue.hpp"
#include "text/text.hpp"

#include <set>

namespace viewlab::test {
namespace {

bool isPlainLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
}

std::string accented(std::string_view text) {
    constexpr std::u32string_view small = U"àƀçđéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýž";
    constexpr std::u32string_view capital = U"ÀƁÇĐÉƑĜĤÎĴĶĻṀÑÖÞǪŔŠŢÛṼŴẊÝŽ";
    std::string result;
    for (const char letter : text)
        if (isPlainLetter(letter))
            appendUtf8(result, letter >= 'a' ? small[letter - 'a'] : capital[letter - 'A']);
        else
            result += letter;
    return result;
}

/// What a lesson's live value has in quotes is shown, unless it is the name that a function takes first.
std::string pseudoLiveValue(std::string_view value) {
    const char quote = value.find('"') == std::string_view::npos ? '\'' : '"';
    std::vector<std::string> pieces = split(value, quote);
    for (std::size_t i = 1; i < pieces.size(); i += 2)
        if (!pieces[i - 1].ends_with('(') && pieces[i].find_first_of("$\\") == std::string::npos)
            pieces[i] = accented(pieces[i]);
    return join(pieces, std::string(1, quote));
}

std::string pseudoText(std::string_view english, bool isLesson) {
    std::string text;
    bool inMaths = false;
    while (!english.empty()) {
        const auto through = [&](std::string_view end) {
            return std::min(english.find(end, 1), english.size() - end.size()) + end.size();
        };
        const bool isLive = isLesson && english.starts_with("{{");
        const bool isField = !isLesson && (english.starts_with("{:") ||
                                           (english[0] == '{' && isDigit(english.back() == '{' ? ' ' : english[1])));
        const std::size_t length = isLive                                                    ? through("}}")
                                   : isField || english.starts_with("\\color{")              ? through("}")
                                   : english.starts_with("$$") || english.starts_with("\\$") ? 2
                                                                                             : 1;
        const std::string_view piece = english.substr(0, length);
        inMaths = inMaths != piece.starts_with('$');
        text += isLive && !inMaths        ? pseudoLiveValue(piece)
                : length == 1 && !inMaths ? accented(piece)
                                          : std::string(piece);
        english.remove_prefix(length);
    }
    return text;
}

std::string poText(std::string_view text) {
    return '"' + replaceAll(replaceAll(replaceAll(text, "\\", "\\\\"), "\"", "\\\""), "\n", "\\n") + "\"\n";
}

} // namespace

std::vector<PoEntry> everyMessage() {
    std::vector<PoEntry> entries = readPoEntries(readFile(sourcePath("assets/languages/viewlab.pot"), 1 << 24), "pot");
    entries.erase(entries.begin());
    return entries;
}

Language pseudoLanguage() {
    std::string file;
    for (const PoEntry& entry : everyMessage()) {
        const bool isLesson = entry.context.starts_with("lesson: ");
        file += "msgctxt " + poText(entry.context) + "msgid " + poText(entry.english);
        if (entry.englishPlural.empty())
            file += "msgstr " + poText(pseudoText(entry.english, isLesson));
        else
            file += "msgid_plural " + poText(entry.englishPlural) + "msgstr[0] " +
                    poText(pseudoText(entry.englishPlural, isLesson));
    }
    return std::make_shared<const Catalogue>(file, "pseudo.po");
}

std::vector<std::string> untranslatedIn(Driver& user) {
    // clang-format off
    static const std::set<std::string> sameEverywhere{
        "viewlab", "English", "NDC", "GIF", "PNG", "SVG", "GLM", "OpenGL", "WebGL", "WebGPU", "Vulkan", "Direct", "Metal",
        "Unity", "Unreal", "Bevy", "Babylon", "Scotty", "OpenCV", "three", "js",
        "opengl", "webgpu", "vulkan", "direct",            // ids: conventions,
        "transposed", "unexplained", "rotate",             // two mistakes and a mistyped step
        "https", "example", "edu", "graphics", "html"};    // the tests' address
    // clang-format on
    std::vector<std::string> faults;
    for (const DrawnText& text : user.ui().gui.drawn.value_or(std::vector<DrawnText>())) {
        if (text.face != Face::Text && text.face != Face::Heading)
            continue;
        const std::string line = " " + text.text + " ";
        for (std::size_t begin = 1, end = 1; end < line.size(); ++end) {
            if (isPlainLetter(line[end]))
                continue;
            const std::string word = line.substr(begin, end - begin);
            const bool isTyped = line[end] == '(' || line[begin - 1] == '{'; // rotate(90, z) or {{near}}
            if (word.size() > 1 && !isTyped && !sameEverywhere.contains(word))
                faults.push_back("not translated: " + word);
            begin = end + 1;
        }
    }
    return faults;
}

} // namespace viewlab::test

#include "cli/pasted_input.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "diagnose/cpp/source_files.hpp"
#include "document/project.hpp"
#include "text/decode.hpp"
#include "text/markup.hpp"
#include "text/translation.hpp"

#include <istream>

namespace viewlab {
namespace {

/// One byte more than the limit is enough to be refused, however long the stream goes on.
std::string readPiped(std::istream& in, std::size_t limit, const std::string& refusal) {
    std::string bytes(limit + 1, '\0');
    in.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    if (static_cast<std::size_t>(in.gcount()) > limit)
        throw InputError(refusal);
    bytes.resize(static_cast<std::size_t>(in.gcount()));
    return bytes;
}

std::string readPrinted(const std::string& path, std::istream& in) {
    return path != "-"
               ? readFile(pathFromText(path), limits::pastedBytes)
               : readPiped(
                     in, limits::pastedBytes,
                     tr("The input is larger than {} KB. Give only the matrices, or the functions that make them.",
                        limits::pastedBytes >> 10));
}

Project readCode(const std::vector<std::string>& names, std::istream& in) {
    if (names == std::vector<std::string>{"-"})
        return {.files = {{"", readPiped(in, limits::codeBytes, cpp::whyCodeIsTooLarge())}}};
    std::vector<Path> paths;
    paths.reserve(names.size());
    for (const std::string& name : names) {
        if (name == "-" || name.empty())
            throw InputError(tr("--code takes the paths of files and folders, or a single - for standard input."));
        paths.push_back(pathFromText(name));
    }
    return gatherProject(paths);
}

} // namespace

Review reviewInput(const Arguments& arguments, const Streams& streams, ReviewRequest request) {
    if (arguments.matrixPath.empty() == arguments.codePaths.empty())
        throw InputError(arguments.codePaths.empty()
                             ? tr("--matrix or --code is required, with a file's path or - for standard input.")
                             : tr("both --matrix and --code say what to read. Give only one of them."));
    if (arguments.codePaths.empty())
        return reviewPaste(decodeText(readPrinted(arguments.matrixPath, streams.in), Readable::UnicodeOrGbk), request);
    const Project project = readCode(arguments.codePaths, streams.in);
    request.fileName = project.hasHeadings() ? "" : project.files.front().name;
    Review review = reviewPaste(project.text(), request);
    if (!project.leftOut.empty())
        review.notes.push_back(escapeMarkup(project.leftOut));
    return review;
}

} // namespace viewlab

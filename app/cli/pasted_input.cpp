#include "cli/pasted_input.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "text/decode.hpp"
#include "text/translation.hpp"

#include <istream>

namespace viewlab {
namespace {

/// One byte more than the limit is enough to be refused, however long the stream goes on.
std::string readPiped(std::istream& in) {
    std::string bytes(limits::pastedBytes + 1, '\0');
    in.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    if (static_cast<std::size_t>(in.gcount()) > limits::pastedBytes)
        throw InputError(tr("The input is larger than {} KB. Give only the matrices, or the functions that make them.",
                            limits::pastedBytes >> 10));
    bytes.resize(static_cast<std::size_t>(in.gcount()));
    return bytes;
}

} // namespace

std::string readInput(const Arguments& arguments, const Streams& streams) {
    if (arguments.matrixPath.empty() == arguments.codePath.empty())
        throw InputError(arguments.codePath.empty()
                             ? tr("--matrix or --code is required, with a file's path or - for standard input.")
                             : tr("both --matrix and --code say what to read. Give only one of them."));
    const std::string& path = arguments.codePath.empty() ? arguments.matrixPath : arguments.codePath;
    return decodeText(path == "-" ? readPiped(streams.in) : readFile(pathFromText(path), limits::pastedBytes),
                      Readable::UnicodeOrGbk);
}

} // namespace viewlab

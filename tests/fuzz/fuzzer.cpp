#include "readers.hpp"

#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const std::string reader = std::getenv("VIEWLAB_READER");
    viewlab::test::readAs(reader, {reinterpret_cast<const char*>(data), size});
    return 0;
}

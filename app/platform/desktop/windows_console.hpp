// Output to Windows' console. The C library hands it UTF-8 a byte at a time, which garbles all but ASCII.
#pragma once

#include <ostream>
#include <string>

namespace viewlab {

/// While it lives, the stream writes whole characters to the console. One that goes to a file or a pipe is left alone.
class ConsoleWriter : public std::streambuf {
public:
    /// `standardHandle` is STD_OUTPUT_HANDLE or STD_ERROR_HANDLE.
    ConsoleWriter(std::ostream& stream, unsigned long standardHandle);
    ~ConsoleWriter() override;
    ConsoleWriter(const ConsoleWriter&) = delete;
    ConsoleWriter& operator=(const ConsoleWriter&) = delete;

private:
    int_type overflow(int_type byte) override;
    int sync() override;

    std::ostream& stream_;
    std::streambuf* before_;
    void* console_;
    std::string line_;
};

} // namespace viewlab

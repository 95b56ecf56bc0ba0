#ifdef _WIN32

#include "platform/desktop/windows_console.hpp"

#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>

namespace viewlab {

ConsoleWriter::ConsoleWriter(std::ostream& stream, unsigned long standardHandle)
    : stream_(stream), before_(stream.rdbuf()), console_(GetStdHandle(standardHandle)) {
    if (DWORD mode = 0; GetConsoleMode(console_, &mode))
        stream.rdbuf(this);
}

ConsoleWriter::~ConsoleWriter() {
    ConsoleWriter::sync();
    stream_.rdbuf(before_);
}

ConsoleWriter::int_type ConsoleWriter::overflow(int_type byte) {
    if (byte != traits_type::eof())
        line_ += traits_type::to_char_type(byte);
    if (byte == '\n')
        sync();
    return traits_type::not_eof(byte);
}

int ConsoleWriter::sync() {
    std::wstring text(line_.size(), L'\0');
    const int room = static_cast<int>(line_.size());
    const int length = MultiByteToWideChar(CP_UTF8, 0, line_.data(), room, text.data(), room);
    if (DWORD written = 0; length > 0)
        WriteConsoleW(console_, text.data(), length, &written, nullptr);
    line_.clear();
    return 0;
}

} // namespace viewlab

#endif

// A library that is loaded at run time, so that viewlab also starts on a system without it.
#pragma once

#ifndef _WIN32

#include <dlfcn.h>

#include <memory>

namespace viewlab {

class SharedLibrary {
public:
    /// It is never unloaded, since such libraries keep tables of their own.
    explicit SharedLibrary(const char* fileName) : handle_(dlopen(fileName, RTLD_LAZY | RTLD_NODELETE)) {}

    explicit operator bool() const { return handle_ != nullptr; }

    /// Also finds the functions of the libraries that this one uses.
    template <class Function>
    Function* find(const char* name) const {
        return reinterpret_cast<Function*>(dlsym(handle_.get(), name));
    }

private:
    struct Close {
        void operator()(void* handle) const { dlclose(handle); }
    };
    std::unique_ptr<void, Close> handle_;
};

} // namespace viewlab

/// A library's function, with the type that its header declares: FUNCTION_OF(xlib, XFlush)(display).
#define FUNCTION_OF(library, name) (library).find<decltype(name)>(#name)

#endif

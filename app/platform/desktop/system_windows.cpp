#ifdef _WIN32

#include "platform/desktop/system.hpp"
#include "platform/desktop/windows_console.hpp"
#include "platform/window.hpp"
#include "text/translation.hpp"

#ifndef NOMINMAX
#define NOMINMAX
#endif
#define GLFW_EXPOSE_NATIVE_WIN32
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>

#include <commdlg.h>
#include <fcntl.h>
#include <imm.h>
#include <io.h>
#include <shellapi.h>

#include <cstdio>
#include <cstdlib>
#include <iostream>

namespace viewlab {
namespace {

std::wstring wide(const std::string& text) {
    return pathFromText(text).native();
}

std::string narrow(const wchar_t* text) {
    const std::u8string bytes = Path(text).u8string();
    return {bytes.begin(), bytes.end()};
}

} // namespace

Path settingsFolder() {
    const wchar_t* folder = _wgetenv(L"APPDATA");
    return (folder ? Path(folder) : std::filesystem::temp_directory_path()) / "viewlab";
}

std::optional<Path> systemFileChooser(GLFWwindow* owner, const FileRequest& request) {
    std::wstring patterns;
    for (const std::string& extension : request.extensions)
        patterns += (patterns.empty() ? L"*" : L";*") + wide(extension);
    const std::wstring filter = patterns + L'\0' + patterns + L'\0' + wide(tr("All files")) + L'\0' + L"*.*" + L'\0';
    const std::wstring title = wide(request.title);
    const std::wstring extension = wide(request.extensions.front().substr(1));
    std::wstring name = wide(request.suggestedName);
    name.resize(32768);

    OPENFILENAMEW dialog{};
    dialog.lStructSize = sizeof dialog;
    dialog.hwndOwner = glfwGetWin32Window(owner);
    dialog.lpstrFilter = filter.c_str();
    dialog.lpstrFile = name.data();
    dialog.nMaxFile = static_cast<DWORD>(name.size());
    dialog.lpstrTitle = title.c_str();
    dialog.lpstrDefExt = extension.c_str();
    dialog.Flags = OFN_NOCHANGEDIR | (!request.isSaving() ? OFN_FILEMUSTEXIST
                                      : request.replaces  ? OFN_OVERWRITEPROMPT
                                                          : 0);
    const bool chosen = request.isSaving() ? GetSaveFileNameW(&dialog) : GetOpenFileNameW(&dialog);
    return chosen ? Path(name.c_str()) : Path();
}

// viewlab is a console program, so that a terminal waits for its commands and gets their exit status.
void becomeWindowProgram() {
    DWORD users[2];
    if (GetConsoleProcessList(users, 2) == 1)
        FreeConsole();
}

void stopBeingTopmost(GLFWwindow* window) {
    SetWindowPos(glfwGetWin32Window(window), HWND_NOTOPMOST, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE | SWP_NOACTIVATE);
}

void allowInputMethod(GLFWwindow* window, bool allowed) {
    ImmAssociateContextEx(glfwGetWin32Window(window), nullptr, allowed ? IACE_DEFAULT : 0);
}

void placeInputMethod(GLFWwindow* window, const Rect& caret) {
    const HWND handle = glfwGetWin32Window(window);
    const HIMC context = ImmGetContext(handle);
    if (!context)
        return;
    const glm::ivec4 box(caret.low, caret.high);
    // Some methods follow the text that is being composed, and others want to be told what not to cover.
    COMPOSITIONFORM composition{CFS_POINT, {box.x, box.y}, {}};
    CANDIDATEFORM candidates{0, CFS_EXCLUDE, {box.x, box.y}, {box.x, box.y, box.z, box.w}};
    ImmSetCompositionWindow(context, &composition);
    ImmSetCandidateWindow(context, &candidates);
    ImmReleaseContext(handle, context);
}

std::vector<std::string> systemLanguages() {
    ULONG count = 0;
    ULONG length = 0;
    GetUserPreferredUILanguages(MUI_LANGUAGE_NAME, &count, nullptr, &length);
    std::wstring names(length, L'\0'); // each ends in a zero, and an empty one ends the list
    std::vector<std::string> languages;
    if (GetUserPreferredUILanguages(MUI_LANGUAGE_NAME, &count, names.data(), &length))
        for (const wchar_t* name = names.c_str(); *name; name += wcslen(name) + 1)
            languages.push_back(narrow(name));
    return languages;
}

std::vector<std::string> startProgram(int count, char** /*arguments*/) {
    SetConsoleOutputCP(CP_UTF8);                               // for a program that ours is piped into
    static ConsoleWriter output(std::cout, STD_OUTPUT_HANDLE); // they must last as long as those streams are used
    static ConsoleWriter errors(std::cerr, STD_ERROR_HANDLE);
    _setmode(_fileno(stdin), _O_BINARY); // a piped matrix may be UTF-16
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i)
        arguments.push_back(narrow(words[i]));
    LocalFree(words);
    return arguments;
}

void showFatalError(const std::string& message) {
    DWORD users[2];
    if (GetConsoleProcessList(users, 2) <= 1 && GetFileType(GetStdHandle(STD_ERROR_HANDLE)) != FILE_TYPE_PIPE &&
        GetFileType(GetStdHandle(STD_ERROR_HANDLE)) != FILE_TYPE_DISK)
        MessageBoxW(nullptr, wide(message).c_str(), L"viewlab", MB_ICONERROR);
}

} // namespace viewlab

#endif

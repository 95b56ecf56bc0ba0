#include "render/driver.hpp"

#include "render/gl.hpp"
#include "text/text.hpp"

#include <algorithm>

namespace viewlab {
namespace {

#ifdef __EMSCRIPTEN__
/// Some browsers tell the true name only through an extension.
GLenum rendererQuery() {
    constexpr GLenum unmaskedRenderer = 0x9246;
    const bool isMasked = std::string(reinterpret_cast<const char*>(glGetString(GL_RENDERER))) == "WebKit WebGL";
    return isMasked && emscripten_webgl_enable_extension(emscripten_webgl_get_current_context(),
                                                         "WEBGL_debug_renderer_info")
               ? unmaskedRenderer
               : GL_RENDERER;
}
#else
GLenum rendererQuery() {
    return GL_RENDERER;
}
#endif

} // namespace

bool isSoftwareRenderer() {
    const std::string name = lowerCase(reinterpret_cast<const char*>(glGetString(rendererQuery())));
    const auto names = {"llvmpipe", "softpipe", "swiftshader", "software", "basic render"};
    return std::any_of(names.begin(), names.end(),
                       [&](const char* part) { return name.find(part) != std::string::npos; });
}

} // namespace viewlab

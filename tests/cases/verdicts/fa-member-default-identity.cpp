// expected: the setter is judged, and is right.
#define GLM_FORCE_DEPTH_ZERO_TO_ONE
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
class Lens {
    glm::mat4 projectionMatrix{1.f};

public:
    void setPerspective(float fovy, float aspect, float near, float far) {
        projectionMatrix = glm::perspective(fovy, aspect, near, far);
    }
    const glm::mat4& getProjection() const { return projectionMatrix; }
};
struct App {
    void run();
};
void App::run() {
    Lens lens;
    while (!window.shouldClose()) {
        lens.setPerspective(glm::radians(50.f), renderer.aspect(), 0.5f, 40.f);
        if (auto frame = renderer.begin()) {
            submit(frame, lens.getProjection());
        }
    }
}

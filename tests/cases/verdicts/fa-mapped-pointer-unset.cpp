// expected: block.proj correct.
#include <cstring>
#include <glm/glm.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>
struct Block {
    glm::mat4 proj;
};
int main() {
    Block block;
    block.proj = glm::perspective(glm::radians(50.f), 1.5f, 0.5f, 40.f);
    void* target;
    vmaMapMemory(pool, piece, &target);
    memcpy(target, &block, sizeof(Block));
}

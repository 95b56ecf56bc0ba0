// expected: status 2.
glm::mat4 projection = camera.projection();
glm::mat4 view = camera.view();

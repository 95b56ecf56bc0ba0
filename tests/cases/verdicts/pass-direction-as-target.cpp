// expected: that it looks down at (0, 0.34, -0.94), a direction used as a point.
float yaw = -90.0f, pitch = 20.0f;
glm::vec3 cameraPos(0, 1, 5);
glm::vec3 front;
front.x = cos(glm::radians(yaw)) * cos(glm::radians(pitch));
front.y = sin(glm::radians(pitch));
front.z = sin(glm::radians(yaw)) * cos(glm::radians(pitch));
glm::mat4 view = glm::lookAt(cameraPos, glm::normalize(front), glm::vec3(0, 1, 0));

// check. expected: the wrong 17th matrix, or the limit, is named.
glm::mat4 proj0 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj1 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj2 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj3 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj4 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj5 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj6 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj7 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj8 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj9 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj10 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj11 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj12 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj13 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj14 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 proj15 = glm::perspective(glm::radians(45.0f), 1.5f, 0.1f, 100.0f);
glm::mat4 projection = glm::perspective(45.0f, 800 / 600, 0.1f, 100.0f);

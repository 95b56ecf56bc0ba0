// expected: the view piles up from frame to frame.
#include <GL/glut.h>
void paint() {
    glMatrixMode(GL_MODELVIEW);
    gluLookAt(0, 1, 8, 0, 0, 0, 0, 1, 0);
    glutWireCube(1);
    glutPostRedisplay();
}
int main(int argc, char** argv) {
    glutDisplayFunc(paint);
    glutMainLoop();
}

// expected: paint wipes the projection, as the mode is still GL_PROJECTION.
#include <GL/glut.h>
void paint() {
    glLoadIdentity();
    gluLookAt(0, 1, 8, 0, 0, 0, 0, 1, 0);
    glutWireCube(1);
}
void resized(int w, int h) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(55, (double)w / h, 0.5, 40);
}
int main(int argc, char** argv) {
    glutDisplayFunc(paint);
    glutReshapeFunc(resized);
    glutMainLoop();
}

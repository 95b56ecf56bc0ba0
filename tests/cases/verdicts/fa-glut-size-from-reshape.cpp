// expected: projection correct (GLUT calls reshape before display).
#include <GL/glut.h>
int across, down;
void paint() {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(55, (double)across / down, 0.5, 40);
    glMatrixMode(GL_MODELVIEW);
}
void resized(int w, int h) {
    across = w;
    down = h;
    glViewport(0, 0, w, h);
}
int main(int argc, char** argv) {
    glutInit(&argc, argv);
    glutInitWindowSize(900, 600);
    glutCreateWindow("t");
    glutDisplayFunc(paint);
    glutReshapeFunc(resized);
    glutMainLoop();
}

// expected: a matrix call inside glBegin is an error, and is ignored.
void display() {
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glBegin(GL_TRIANGLES);
    glTranslatef(0, 0, -5);
    glVertex3f(0, 0, 0);
    glEnd();
}

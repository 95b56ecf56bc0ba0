// expected: no alarm (Mesa ignores this rotation).
void display() {
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    glTranslatef(0, 0, -5);
    glRotatef(0, 0, 0, 0);
}

// What OpenGL and its window libraries remember from one call to the next.
#pragma once

#include "diagnose/cpp/memory.hpp"
#include "diagnose/cpp/run.hpp"

namespace viewlab::cpp {

/// A function that was handed to a library.
struct Callback {
    const Expression* written = nullptr;
    Value value;
};

struct Window {
    std::optional<std::array<Number, 2>> size;
    std::optional<Callback> display;
    std::optional<Callback> reshape;
    bool isMade = false;
    int clockReadings = 0;
    long polls = 0; ///< for events; a loop that polls is the loop of frames
};

/// A call that changes the matrix on top of a stack.
struct StackChange {
    std::function<Entries(const Entries&)> appliedTo;
    bool isHandMade = false; ///< its numbers are the program's own
    int time = 0;            ///< the top of the memory, which tells in which functions it was made
};

/// A call of gluLookAt, or of a projection.
struct CameraCall {
    Span site;
    int frame = 0;
};

/// One matrix of a stack, with what went into it since it was last loaded.
struct StackLevel {
    Entries matrix;
    int line = 0; ///< on which it was begun; 0 if it is untouched
    int loadedInFrame = -1;
    int branch = 0; ///< the uncertain branch in which it was pushed
    std::vector<StackChange> changes;
    std::vector<CameraCall> cameras;
    std::optional<Entries> projection; ///< the matrix as its projection left it
    int wipedAt = 0;                   ///< the line that threw a projection away, with no glMatrixMode since
    int lookAtLine = 0;
    double targetDepth = 0; ///< z of what gluLookAt looks at
};

struct MatrixStack {
    std::vector<StackLevel> levels;
    bool isDepthKnown = true;
    std::vector<std::pair<int, Entries>> listed; ///< with the lines that drew with them
};

/// OpenGL's own matrices, from before there were shaders.
struct FixedFunction {
    std::array<MatrixStack, 3> stacks; ///< modelview, projection, and any other
    std::size_t mode = 0;
    Number modeCause;                    ///< unknown, if the mode is
    UncertainBranch modeBranch;          ///< in which it was set
    std::size_t modeOutsideBranch = 0;   ///< what it is if that branch was not taken
    std::vector<std::size_t> savedModes; ///< by glPushAttrib
    bool isModeUsedUp = false;           ///< a projection was made since glMatrixMode
    bool isBetweenBeginAndEnd = false;
    bool hasMetUnreadCode = false;
    std::optional<int> depthInList; ///< of the pushes, while a display list is recorded
    bool isListRunToo = false;
    bool hasLists = false;
    bool listsChangeStack = false;
    int lastDrawTime = 0;
    int frame = 0; ///< of GLUT's; 0 before the first
};

struct OpenGlState {
    Window window;
    FixedFunction fixedFunction;
    std::map<int, std::string> uniformNames; ///< by the reason why their location is unknown
    bool mayUseProgram = false;
    int loops = 0; ///< that are running, in any function
};

} // namespace viewlab::cpp

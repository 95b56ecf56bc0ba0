// Reads one step of a lesson: its scene and words in lesson_reading.cpp, and what it asks in question_reading.cpp.
#pragma once

#include "lesson/lesson_file.hpp"
#include "lesson/step_words.hpp"

namespace viewlab {

/// What one step hands on to the next.
struct CarriedOn {
    Scene scene;
    SymbolInks symbols;                               ///< the lesson's own, to which a step may add for itself
    std::optional<std::vector<ConventionId>> follows; ///< the lesson's too
    ObjectPool pool;
    bool isStrict = false;
    std::string title; ///< as the file has it
};

class StepReader {
public:
    StepReader(TomlTable& keys, const ModelFolder& folder, CarriedOn& carried)
        : keys_(keys), folder_(folder),
          carried_(carried), words_{{}, carried.symbols, carried.isStrict, carried.title} {}

    LessonStep read();

private:
    KeptSnapshot kept();
    void changeScene(TomlTable& keys);
    void requireCamera(const TomlTable& keys);
    void readNames();
    void readWords();
    void readControls();
    void readKnobs();
    void readDrives();
    void readReplacement();
    KeptSnapshot changed(TomlTable& parent, const char* key);

    void readBlanks();
    void readTypedAnswer(TomlTable& keys, Prediction& prediction);
    void readOptions(TomlTable& keys, Prediction& prediction);
    void readPrediction();
    void readTask();

    TomlTable& keys_;
    const ModelFolder& folder_;
    CarriedOn& carried_;
    LessonStep step_;
    Snapshot snapshot_; ///< as the step stands so far
    FrameState state_;
    StepWords words_; ///< as they are for that frame state
};

} // namespace viewlab

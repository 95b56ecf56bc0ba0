// The nine generators. Lecturers hand out seeds, so none may change what it rolls, or in which order.
#pragma once

#include "practice/dice.hpp"
#include "practice/exercise.hpp"

namespace viewlab {

void poseTransform(Exercise& exercise, Dice& dice);
void poseFrame(Exercise& exercise, Dice& dice);
void poseView(Exercise& exercise, Dice& dice);
void poseProjection(Exercise& exercise, Dice& dice);
void posePipeline(Exercise& exercise, Dice& dice);
void poseViewport(Exercise& exercise, Dice& dice);
void poseRay(Exercise& exercise, Dice& dice);
void poseClipping(Exercise& exercise, Dice& dice);
void poseDepth(Exercise& exercise, Dice& dice);

} // namespace viewlab

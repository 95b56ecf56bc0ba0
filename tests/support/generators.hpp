// Random values for RapidCheck properties. Call them only inside one.
#pragma once

#include "pipeline/model.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace viewlab::test {

int anyIndex(int count);
double anyBetween(double low, double high);
Vec3 anyPoint(double reach);

/// A camera without a problem, in any convention and projection, centred or not, finite or not.
Viewing anyViewing();

/// Up to five steps of any kind, none of them singular.
Sequence anySequence(bool mayBeProjective = false, int depth = 0);

/// Every convention with every projection and an infinite one, with and without reversed Z, round the default camera.
std::vector<Viewing> everyKindOfViewing();
std::string nameOf(const Viewing& viewing);

} // namespace viewlab::test

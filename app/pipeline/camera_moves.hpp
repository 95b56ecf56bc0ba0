// What dragging and the presets do to the teaching camera. All of it expects a camera without problems.
#pragma once

#include "pipeline/viewing.hpp"

namespace viewlab {

/// How far away the thing is that the camera looks at: the target, the tip of the gaze if that is inside the volume,
/// or else the middle of the volume.
double subjectDistance(const Viewing& viewing);

/// The far plane's distance, or for one at infinity a round number that is well beyond the subject.
double finiteFar(const Viewing& viewing);

/// The width and height of the volume at the subject.
Vec2 extentAtSubject(const Viewing& viewing);

/// Swings the eye round the subject so that the scene seems to follow a drag to the right and up. It stops short
/// of the poles.
void orbit(Viewing& viewing, Vec2 radians);

/// Slides eye and target together so that the subject follows a drag, given in picture widths and heights.
void pan(Viewing& viewing, Vec2 fractionOfPicture);

/// Multiplies the distance from the eye to the subject.
void dolly(Viewing& viewing, double factor);

/// The projection of another kind in which the subject has the same size and place in the picture.
Projection withSameSubject(const Viewing& viewing, ProjectionKind kind);

/// The ways to give the volume's shape.
enum class VolumeForm { Fovy, Fovx, Intrinsics, Planes };
VolumeForm formOf(const Projection& projection);

/// The same volume in another form. Nothing if that form cannot describe it, as no angle can one that is off centre.
/// With `followsViewport`, an aspect that is the viewport's is left to the viewport.
std::optional<Projection> inForm(const Viewing& viewing, VolumeForm form, bool followsViewport);

/// Whether the viewing's sides would be the same with this projection, but for rounding.
bool hasSameSides(const Viewing& viewing, const Projection& projection);

enum class Preset { Cavalier, Cabinet, Isometric };
inline constexpr EnumNames<Preset, 3> presetNames{phraseIn("a kind of name", "preset"),
                                                  {"cavalier", "cabinet", "isometric"}};
inline constexpr EnumWords<Preset, 3> presetWords{
    {phraseIn("a projection", "cavalier"), phraseIn("a projection", "cabinet"), phraseIn("a projection", "isometric")}};

/// Cavalier and cabinet face the xy plane squarely; isometric looks along a cube's diagonal.
void applyPreset(Viewing& viewing, Preset preset);

} // namespace viewlab

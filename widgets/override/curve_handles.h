#pragma once

#include "override/methods/override_table.h"

// The points by which a curve is dragged. Dragging never makes a curve that rises.
namespace sparkout {

/// Its points, or else its knee, its foot and the middle of its falling part.
[[nodiscard]] std::vector<CurvePoint> handlesOf(const OverrideCurve& curve);

/// The table with one handle moved as near to `to` as makes sense, in whole percent where the span allows.
[[nodiscard]] OverrideTable withHandleMoved(OverrideTable table, std::size_t handle, CurvePoint to);

/// The same shape, as near as can be, in the other form.
[[nodiscard]] OverrideCurve asPoints(OverrideCurve curve);
[[nodiscard]] OverrideCurve asKneeAndSlope(OverrideCurve curve);

}  // namespace sparkout

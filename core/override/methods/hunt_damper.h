#pragma once

#include "override/methods/override_table.h"
#include "signal/series.h"

#include <deque>

namespace sparkout {

/// A regular swing of the override.
struct Hunt {
    double swingPct = gap;
    double periodS = gap;
};

/// Calms a loop that hunts because its load meter is late. The override then rises only to where it would
/// meet the curve if the load grew in step with it. The curve and the fall stay as they are.
class HuntDamper {
public:
    /// The most that the override may rise to, at this load.
    [[nodiscard]] double riseLimitPct(const OverrideTable& table, double loadPct) const;
    /// `disturbed` says that something else than the curve moves the override or the load.
    void follow(double timeS, double overridePct, bool disturbed, const OverrideCurve& curve);

    /// A swing that damping has ended, which shows that the loop made it, and not the workpiece.
    [[nodiscard]] const std::optional<Hunt>& calmed() const { return calmed_; }

private:
    struct Sample {
        double timeS = gap;
        double pct = gap;
    };

    bool turnsAt(const Sample& now);
    [[nodiscard]] std::optional<Hunt> regularSwing() const;
    void onSwing(const Hunt& swing);

    std::deque<Sample> turns_;
    Sample extreme_;
    bool rising_ = false;
    double lastTurnS_ = gap;
    double windowS_ = 0;         ///< Within which the meter answers; 0 without damping.
    std::deque<Sample> lowest_;  ///< The lowest override of that window, and then of each later part of it.
    std::optional<Hunt> onTrial_;
    std::optional<Hunt> calmed_;
    double workpiecePeriodS_ = gap;
};

}  // namespace sparkout

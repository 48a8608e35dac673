#pragma once

#include "stability/methods/chatter_detector.h"
#include "stability/methods/lobe_setup.h"

#include <QString>

namespace sparkout::test {

/// The chart's setup for a vibrating scenario of the virtual grinder, as its example has it.
[[nodiscard]] LobeSetup setupOfScenario(const QString& scenario);

/// The true vibration at the end of a cut, over that of a cut at half the limit.
[[nodiscard]] double vibrationGrowth(const QString& scenario, double rpm, double shareOfLimit, double forS);

/// A cut at `goodShare` of the limit is learned as good, and goes on for `stableS`. Then it deepens to
/// `deepShare`.
struct ChatterTrial {
    QString scenario = "turning";
    std::uint64_t seed = 1;
    double rpm = 2000;
    double goodShare = 0.6;
    double stableS = 1;
    double deepShare = 1.3;  ///< 0 ends the trial there.
    bool learn = true;
};

struct ChatterOutcome {
    int falseAlarms = 0;
    double delayS = gap;  ///< From the true rms over 50 ms passing 3 times the good one, to the alarm.
    ChatterState alarm;
};

/// With the detector fed straight from the simulator's stream.
[[nodiscard]] ChatterOutcome runChatterTrial(const ChatterTrial& trial);

}  // namespace sparkout::test

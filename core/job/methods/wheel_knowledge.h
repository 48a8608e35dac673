#pragma once

#include "job/methods/learned_law.h"
#include "plunge/methods/plunge_job.h"
#include "signal/series.h"

#include <array>

namespace sparkout {

/// What one part tells of the wheel. What no sensor saw is a gap.
struct PartFindings {
    CutConditions ground;  ///< With the true roughing depth, and the overlap of the last dressing.
    int age = 0;           ///< The parts before it since that dressing.
    double cuttingPowerW = gap;
    double cuttingForceN = gap;
    double idlePowerW = gap;
    double coolantPowerW = gap;
    double raUm = gap;
    double raDeviation = gap;  ///< Of its logarithm.
    double vibration = gap;    ///< The highest level in the cut.
    bool chatterAlarm = false;
    bool inTolerance = true;  ///< Of size and form.
};

/// The state of a wheel for which something is forecast.
struct WheelState {
    int age = 0;
    double overlap = 0;
    bool redressed = false;  ///< It is of a dressing that is still to come.
};

/// How one wheel grinds one job: its force, power and roughness as it wears, and where it begins to chatter.
class WheelKnowledge {
public:
    /// A part from this chatter index on calls for dressing.
    static constexpr double chatterIndexLimit = 1;

    explicit WheelKnowledge(const PlungeJob& job);

    void learn(const PartFindings& part);
    /// Of a part that was learned without it.
    void learnRoughness(const PartFindings& part);
    void onDressed();
    /// The wheel has been used unseen.
    void onBreak();

    // Each is what `deviations` of doubt add to the expected value, as seen from the part before.
    [[nodiscard]] double powerW(const CutConditions& cut, const WheelState& wheel, double deviations) const;
    [[nodiscard]] double forceN(const CutConditions& cut, const WheelState& wheel, double deviations) const;
    /// A gap until one has been measured.
    [[nodiscard]] double raUm(const CutConditions& cut, const WheelState& wheel, double deviations) const;
    /// By how much the logarithm of the regenerative gain stays under the onset of chatter. Until that has
    /// been heard, it is taken from `stableNUm`, the sharpness that a stability chart allows.
    [[nodiscard]] double chatterRoom(double workRpm, const WheelState& wheel, double stableNUm) const;

    [[nodiscard]] double chatterIndex() const { return chatterIndex_; }
    /// Of the next part, if it grows as it has.
    [[nodiscard]] double nextChatterIndex() const;
    [[nodiscard]] bool hearsChatter() const { return !isGap(chatterIndex_); }
    [[nodiscard]] bool seesRoughness() const { return partsWithoutRa_ < 3; }
    [[nodiscard]] bool knowsLoad() const { return power_.parts() > 0; }
    /// The coolant's drag as a share of the usual one; 1 unless it is clearly weak.
    [[nodiscard]] double coolantShare() const { return coolantShare_; }
    /// Of the power at the last part, as a logarithm; 0 if it was as expected.
    [[nodiscard]] double jump() const { return jump_; }
    [[nodiscard]] double idlePowerW() const { return idlePowerW_; }
    /// The share by which the force grows with each part.
    [[nodiscard]] double wearPerPart() const;

private:
    using Features = std::array<double, 7>;

    [[nodiscard]] Features loadFeatures(const CutConditions& cut, const WheelState& wheel) const;
    [[nodiscard]] Features roughnessFeatures(const CutConditions& cut, const WheelState& wheel) const;
    [[nodiscard]] double loadOf(const LearnedLaw& law, const CutConditions& cut, const WheelState& wheel,
                                double deviations) const;
    [[nodiscard]] double logGain(double workRpm, const WheelState& wheel) const;
    void learnChatter(const PartFindings& part);
    void learnCoolant(const PartFindings& part);

    CutConditions own_;
    double ownForceN_;
    double powerPerForceWN_;
    LearnedLaw power_;
    LearnedLaw force_;
    LearnedLaw roughness_;
    int nextAge_ = 0;
    double jump_ = 0;
    double idlePowerW_ = 0;
    double raDoubt_ = 0;
    int partsWithoutRa_ = 3;

    double calmVibration_ = gap;
    double chatterIndex_ = gap;
    double chatterGrowth_ = 1;
    double onset_ = gap;
    double calmGain_ =
        gap;  ///< The highest at which a part was heard to be calm, or that of the job's own cut.

    std::vector<double> coolantPowersW_;
    double coolantShare_ = 1;
};

}  // namespace sparkout

#pragma once

#include "simulator/cylindrical/chatter_growth.h"
#include "simulator/cylindrical/dressed_wheel.h"
#include "simulator/cylindrical/force_law.h"
#include "simulator/cylindrical/work_ring.h"
#include "simulator/grinder_state.h"

namespace sparkout::simulator {

/// The wheel and the turning work of the cylindrical grinder, with all that happens between them. The wheel
/// head's position is µm along the infeed: at 0 a freshly dressed wheel just touches a cold part of full
/// size.
class GrindingZone {
public:
    /// What the grain-level surface is made from, by whoever needs it.
    struct Marks {
        int serial = 0;  ///< Changes when they start anew.
        double arcUm = 0;
        double wheelRemovedMm3 = 0;
        std::vector<WheelPass> passes;
    };

    /// `setup` must outlive it and its copies.
    GrindingZone(const CylindricalSetup& setup, std::uint64_t seed);

    /// The seed and the number alone decide what blank it is.
    void loadBlank(int number, double workRpm);
    void dress(double overlap);
    /// Turns the work on by one time step. `coolantFlow` is 1 when it is fully on.
    void step(double headUm, double coolantFlow) {
        const double movedUm = headUm - std::exchange(headUm_, headUm);
        for (share_ += placesPerStep_; share_ >= 1;) {
            share_ -= 1;
            grindPlace(headUm - movedUm * share_ * stepsPerPlace_, coolantFlow);
        }
    }

    [[nodiscard]] const WorkRing& work() const { return work_; }
    [[nodiscard]] const DressedWheel& wheel() const { return wheel_; }
    [[nodiscard]] const ChatterGrowth& chatter() const { return chatter_; }
    [[nodiscard]] const Marks& marks() const { return marks_; }
    [[nodiscard]] double revolutionS() const { return revolutionS_; }
    [[nodiscard]] bool touching() const { return contactN_ > 0; }
    /// The wheel has cut all the way round.
    [[nodiscard]] bool skinIsOff() const { return unbrokenPlaces_ >= WorkRing::places; }
    [[nodiscard]] double depthUm() const { return depthUm_; }
    [[nodiscard]] double forceN() const { return contactN_ + coolantN_; }
    [[nodiscard]] double powerW() const { return powerW_; }
    /// Force over depth, if it now cut at the job's roughing depth.
    [[nodiscard]] double sharpnessNUm() const { return sharpnessNUm_; }
    /// Of the radius, by heat.
    [[nodiscard]] double growthUm() const { return growthUm_; }
    /// The highest rise in temperature of this part's surface.
    [[nodiscard]] double hottestK() const { return hottestK_; }
    /// The warm stock under a finger.
    [[nodiscard]] double fingerUm(int angleDeg) const { return work_.behindUm(angleDeg, share_) + growthUm_; }
    /// With the waves that are too short for the ring.
    [[nodiscard]] double roundnessUm() const { return work_.roundnessUm() + 2 * chatter_.wavesUm; }
    /// Fills in what can be measured on the part as it is now, and the verdicts.
    void inspect(PartRecord& part) const;

private:
    void grindPlace(double headUm, double coolantFlow);
    void finishSector();
    void heatSurface(double depthUm, double powerW);
    void takeUpSharpness();
    void restartMarks();

    const CylindricalSetup* setup_;
    std::uint64_t seed_;
    std::shared_ptr<const ForceLaw> law_;
    DressedWheel wheel_;
    WorkRing work_;
    ChatterGrowth chatter_;
    Marks marks_;

    // These hold for one part.
    double revolutionS_ = 1;
    double placesPerStep_ = 0;
    double stepsPerPlace_ = 0;
    double speedShare_ = 1;  ///< Of the job's work speed.
    double hardness_ = 1;
    double cuttingN_ = 0;  ///< Of a sharp wheel at the roughing depth, above the threshold.
    double bendPerNUm_ = 0;
    double growthPerWUm_ = 0;
    double cooledShare_ = 0;

    // These hold for one sector of the work.
    double sharpnessNUm_ = 0;
    double thresholdN_ = 0;
    double bendUm_ = 0;  ///< Under a cut of 1 µm.
    double forceRatio_ = 0;
    double orbitPerPlace_ = 0;
    struct Sums {
        double depthUm = 0;
        double forceN = 0;
        double powerW = 0;
    } sector_;

    double headUm_ = 0;
    double share_ = 0;  ///< How far the work has turned towards the next place.
    double orbit_ = 0;  ///< The wheel's angle, in places.
    std::size_t piece_ = 0;
    std::size_t unbrokenPlaces_ = 0;
    double depthUm_ = 0;
    double contactN_ = 0;
    double coolantN_ = 0;
    double powerW_ = 0;
    double growthUm_ = 0;
    double hottestK_ = 0;
    double soundBelowUm_ = 0;  ///< The stock down to which the steel is damaged.
};

}  // namespace sparkout::simulator

#include "simulator/cylindrical/setup.h"

#include "simulator/cylindrical/dice.h"
#include "simulator/cylindrical/own_program.h"
#include "simulator/cylindrical/steel.h"

namespace sparkout::simulator {
namespace {

CylindricalSetup::Gauge drawGauge(Dice& dice) {
    constexpr std::array<int, 5> firstFingersDeg{90, 90, 90, 60, 120};
    const int fingerDeg = firstFingersDeg.at(dice.next() % firstFingersDeg.size());
    // Some gauges park with their fingers lifted, and others with them sprung shut.
    const double parkedSide = dice.between(0, 1) < 0.7 ? 1 : -1;
    return {.fingersDeg = {fingerDeg, fingerDeg + 180},
            .filterS = dice.between(0.005, 0.05),
            .noiseUm = dice.between(0.02, 0.06),
            .swingS = dice.between(0.1, 0.3),
            .parkedUm = parkedSide * dice.between(300, 800),
            .armHz = dice.between(600, 1500),
            .armDampingRatio = dice.between(0.05, 0.15)};
}

CylindricalSetup::Spindle drawSpindle(Dice& dice, double ratedW) {
    return {.filterS = dice.between(0.02, 0.2),
            .noiseW = ratedW * dice.between(0.001, 0.003),
            .idleW = ratedW * dice.between(0.06, 0.1),
            .coldExtraW = ratedW * dice.between(0.01, 0.03),
            .warmUpS = dice.between(200, 900),
            .coolantDragW = ratedW * dice.between(0.01, 0.03),
            .coolantLagS = dice.between(0.1, 0.4)};
}

CylindricalSetup::Heat drawHeat(Dice& dice, const CylindricalJob& job) {
    const double surfaceShare = job.cbn ? dice.between(0.15, 0.25) : dice.between(0.6, 0.85);
    const double transferWM2K = dice.between(4000, 10'000);
    return {.surfaceShare = surfaceShare,
            .bulkShare = surfaceShare * dice.between(0.15, 0.35),
            .coolingS = steel::heatCapacityJM3K * job.diameterMm / 4000 / transferWM2K};
}

}  // namespace

CylindricalSetup drawCylindrical(const CylindricalJob& job, std::uint64_t seed,
                                 std::optional<bool> forceSensor) {
    Dice dice(seed, Dice::Machine);
    // Braces fix the order of the draws.
    CylindricalSetup setup{.job = job,
                           .control = {.scanMs = 4 + static_cast<int>(dice.next() % 13),
                                       .loopGainPerS = dice.between(17, 80),
                                       .backlashUm = dice.between(0, 2)},
                           .gauge = drawGauge(dice),
                           .forceSensor = {.fitted = forceSensor.value_or(dice.between(0, 1) < 0.5),
                                           .filterS = dice.between(0.002, 0.01),
                                           .noiseN = dice.between(0.5, 2),
                                           .gain = dice.aboutOne(0.03),
                                           .zeroN = dice.between(-2, 2)},
                           .spindle = drawSpindle(dice, job.ratedPowerW),
                           .cut = {.stiffnessNUm = job.stiffnessNUm * dice.aboutOne(0.3),
                                   .sharpnessNUm = job.sharpnessNUm * dice.aboutOne(0.2),
                                   .exponent = dice.between(0.7, 0.9),
                                   .thresholdN = job.widthMm * dice.between(0.1, 0.4),
                                   .forceRatio = job.forceRatio * dice.aboutOne(0.1),
                                   .coolantForceN = job.coolantForceN * dice.aboutOne(0.3)},
                           .blanks = {.runoutUm = dice.between(5, 30)},
                           .heat = drawHeat(dice, job),
                           .wheel = {.lifeMm3 = job.wheelLifeParts * job.volumeMm3() * dice.aboutOne(0.25),
                                     .freshExtra = dice.between(0.1, 0.25),
                                     .dulling = dice.between(0.3, 0.6),
                                     .grindingRatio = job.grindingRatio * dice.aboutOne(0.3),
                                     .lobeGrowth = dice.between(2, 3.5)},
                           .structure = {.modeHz = dice.between(250, 600),
                                         .dampingRatio = dice.between(0.03, 0.06),
                                         .chatterMargin = dice.between(1.5, 2.1),
                                         .unbalanceUm = dice.between(0.1, 0.6)}};
    setUpOwnProgram(setup, Dice(seed, Dice::Trial).next());
    return setup;
}

}  // namespace sparkout::simulator

#include "examples/simulated_profiles.h"

#include "roughness/profile_review.h"
#include "simulator/plunge_cnc.h"

#include <numbers>

namespace sparkout {

namespace {

constexpr std::uint64_t exampleCalibrationSeed = 1000;
constexpr int exampleCalibrationParts = 30;

}  // namespace

Profile stylusProfileOf(const simulator::GrinderState& state) {
    return {0, simulator::GroundSurface::cellUm, *state.plunge.stylusUm};
}

std::vector<Profile> simulatedProfiles(std::uint64_t seed, int parts) {
    simulator::PlungeCnc machine(simulator::findScenario(finishScenario).plunge, seed, parts);
    std::vector<Profile> profiles;
    for (; std::ssize(profiles) < parts; machine.step()) {
        if (machine.truth().parts > std::ssize(profiles))
            profiles.push_back(stylusProfileOf(machine.truth()));
    }
    return profiles;
}

ProbeSetup virtualProbeSetup() {
    const simulator::PlungeSetup& setup = simulator::findScenario(finishScenario).plunge;
    return {.radiusMm = setup.probeRadiusMm,
            .travelMmS = setup.gaugeTravelMmS,
            .wheelRpm = std::round(60'000 * setup.wheelSpeedMS / (std::numbers::pi * setup.wheelDiameterMm))};
}

NamedCalibration exampleCalibration() {
    Calibration calibration{virtualProbeSetup()};
    QStringList notes;
    for (const Profile& profile : simulatedProfiles(exampleCalibrationSeed, exampleCalibrationParts))
        calibration.samples.push_back(
            measureSample(QString("simulated %1").arg(calibration.samples.size() + 1), profile, {},
                          calibration.setup, notes));
    return {exampleCalibrationName, calibration};
}

}  // namespace sparkout

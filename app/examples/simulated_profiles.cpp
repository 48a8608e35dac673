#include "examples/simulated_profiles.h"

#include "examples/examples.h"
#include "roughness/profile_review.h"
#include "simulator/cylindrical/cylindrical_cnc.h"
#include "simulator/plunge_cnc.h"

#include <numbers>

namespace sparkout {

namespace {

constexpr std::uint64_t exampleCalibrationSeed = 1000;
constexpr int exampleCalibrationParts = 30;

/// A calibration must span the surfaces that a job may grind, from a fine dressing to a coarse one.
constexpr std::array calibrationOverlaps{8.0, 1.2, 2.0, 3.0, 1.5};
constexpr int calibrationPartsPerDress = 5;

std::vector<Profile> profilesMadeBy(simulator::MachineModel& machine, int parts,
                                    const std::function<void(int made)>& afterPart = {}) {
    std::vector<Profile> profiles;
    for (; std::ssize(profiles) < parts; machine.step()) {
        if (machine.truth().parts == std::ssize(profiles))
            continue;
        profiles.push_back(stylusProfileOf(machine.truth()));
        if (afterPart)
            afterPart(machine.truth().parts);
    }
    return profiles;
}

/// How the virtual gauge sees a surface.
ProbeSetup virtualProbeSetup(const QString& scenario) {
    if (const simulator::CylindricalJob& job = simulator::cylindricalJob(0); scenario == cylindricalScenario)
        return {.radiusMm = job.probeRadiusMm,
                .travelMmS = job.gaugeTravelMmS,
                .wheelRpm = std::round(job.wheelRpm())};
    const simulator::PlungeSetup& setup = simulator::findScenario(scenario).plunge;
    return {.radiusMm = setup.probeRadiusMm,
            .travelMmS = setup.gaugeTravelMmS,
            .wheelRpm = std::round(60'000 * setup.wheelSpeedMS / (std::numbers::pi * setup.wheelDiameterMm))};
}

}  // namespace

QString exampleCalibrationName(const QString& scenario) {
    return scenario == finishScenario ? "Virtual gauge example" : "Cylindrical gauge example";
}

Profile stylusProfileOf(const simulator::GrinderState& state) {
    return {0, simulator::GroundSurface::cellUm, *state.plunge.stylusUm};
}

std::vector<Profile> simulatedProfiles(std::uint64_t seed, int parts, const QString& scenario) {
    if (scenario == cylindricalScenario) {
        simulator::CylindricalCnc machine(simulator::drawCylindrical(simulator::cylindricalJob(0), seed),
                                          seed, parts);
        machine.keepStylus(true);
        machine.changeSetup().ownPartsPerDress = calibrationPartsPerDress;
        return profilesMadeBy(machine, parts, [&machine](int made) {
            const auto dressing =
                static_cast<std::size_t>(made / calibrationPartsPerDress) % calibrationOverlaps.size();
            machine.holdings()[simulator::CylindricalCnc::DressOverlap] =
                simulator::asInt16(calibrationOverlaps.at(dressing) / simulator::CylindricalCnc::overlapUnit);
        });
    }
    simulator::PlungeCnc machine(simulator::findScenario(scenario).plunge, seed, parts);
    return profilesMadeBy(machine, parts);
}

NamedCalibration exampleCalibration(const QString& scenario) {
    Calibration calibration{virtualProbeSetup(scenario)};
    QStringList notes;
    for (const Profile& profile :
         simulatedProfiles(exampleCalibrationSeed, exampleCalibrationParts, scenario))
        calibration.samples.push_back(
            measureSample(QString("simulated %1").arg(calibration.samples.size() + 1), profile, {},
                          calibration.setup, notes));
    return {exampleCalibrationName(scenario), calibration};
}

}  // namespace sparkout

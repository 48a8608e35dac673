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

/// A calibration must span the surfaces that a job may grind, up to its limit and beyond.
struct CalibrationCut {
    double overlap;
    double workRpm;
    double sparkOutShare;
};
constexpr std::array<CalibrationCut, 5> calibrationCuts{
    {{8, 160, 1}, {2, 295, 0.1}, {4, 247, 0.3}, {1.5, 310, 0}, {3, 203, 0.1}}};
constexpr int calibrationPartsPerDress = 3;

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
        return profilesMadeBy(
            machine, parts, [&machine, sparkOutRev = machine.setup().ownCycle.sparkOutRev](int made) {
                using Cnc = simulator::CylindricalCnc;
                const CalibrationCut& cut = calibrationCuts.at(
                    static_cast<std::size_t>(made / calibrationPartsPerDress) % calibrationCuts.size());
                machine.holdings()[Cnc::DressOverlap] = simulator::asInt16(cut.overlap / Cnc::overlapUnit);
                machine.holdings()[Cnc::WorkSpeed] = simulator::asInt16(cut.workRpm / Cnc::workSpeedUnitRpm);
                machine.changeSetup().ownCycle.sparkOutRev = 1 + cut.sparkOutShare * sparkOutRev;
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

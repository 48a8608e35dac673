#include "simulator/scenario.h"

#include "base/error.h"
#include "base/text.h"

namespace sparkout::simulator {
namespace {

PlungeSetup shaft(double stiffnessNUm) {
    return {.diameterMm = 29,
            .widthMm = 20,
            .workSpeedMS = 0.4,
            .stockUm = 150,
            .wheelDiameterMm = 120,
            .wheelSpeedMS = 80,
            .ratedPowerW = 15'000,
            .stiffnessNUm = stiffnessNUm,
            .freshSharpnessNUm = 8,
            .coolantForceN = 12,
            .grindingRatio = 3000,
            .dullingMm3 = 25'000,
            .ownCycle = {{21, 5, 1}, {95, 25, 2}, {}, 6},
            .ownPartsPerDress = 10};
}

PlungeSetup gaugedShaft() {
    PlungeSetup setup = shaft(4.4);
    setup.ownCycle = {{21, 5, 1}, {80, 15, 2}, {}, 6};
    setup.ownPartsPerDress = 5;
    setup.gaugeTravelMmS = 4;
    setup.probeRadiusMm = 1.5;
    return setup;
}

PlungeSetup bore() {
    return {.internal = true,
            .diameterMm = 40,
            .widthMm = 20,
            .workSpeedMS = 0.8,
            .stockUm = 120,
            .wheelDiameterMm = 32,
            .wheelSpeedMS = 45,
            .ratedPowerW = 1500,
            .stiffnessNUm = 2,
            .freshSharpnessNUm = 6,
            .coolantForceN = 3,
            .grindingRatio = 25,
            .dullingMm3 = 3500,
            .ownCycle = {{4, 1, 1}, {30, 30, 3.5}, {}, 8},
            .ownPartsPerDress = 4};
}

Scenario surfaceScenario(const QString& name, const QString& title, bool hasHighSpot, bool hasSlowMeters) {
    return {.name = name,
            .title = title,
            .kind = Scenario::Kind::Surface,
            .wheelDiameterMm = 350,
            .wheelSpeedMS = 30,
            .ratedPowerW = 18'500,
            .laneShares = {0.6, 0.3, 0.1},
            .laneWidthMm = 10,
            .coolantLimitWMm = 500,
            .workLengthMm = 120,
            .strips = 6,
            .stockMm = 0.45,
            .hasHighSpot = hasHighSpot,
            .hasSlowMeters = hasSlowMeters,
            .feedMmMin = 2000,
            .overrunMm = 30};
}

Scenario plungeScenario(const QString& name, const QString& title, const PlungeSetup& setup) {
    return {.name = name, .title = title, .kind = Scenario::Kind::Plunge, .plunge = setup};
}

}  // namespace

int Scenario::strokesPerPart() const {
    return kind == Kind::Surface ? strips + static_cast<int>(laneShares.size()) - 1 : passes;
}

const std::vector<Scenario>& scenarios() {
    static const std::vector<Scenario> all{
        surfaceScenario("surface", Text::tr("Virtual surface grinder"), true, false),
        surfaceScenario("surface-even", Text::tr("Virtual surface grinder, even stock"), false, false),
        surfaceScenario("surface-slow", Text::tr("Virtual surface grinder, slow meters"), true, true),
        surfaceScenario("surface-even-slow", Text::tr("Virtual surface grinder, slow meters and even stock"),
                        false, true),
        {.name = "traverse",
         .title = Text::tr("Virtual traverse grinder"),
         .kind = Scenario::Kind::Traverse,
         .wheelDiameterMm = 500,
         .wheelSpeedMS = 35,
         .ratedPowerW = 30'000,
         .laneShares = {0.36, 0.28, 0.2, 0.12, 0.04},
         .laneWidthMm = 10,
         .coolantLimitWMm = 500,
         .workLengthMm = 400,
         .workDiameterMm = 80,
         .passes = 2,
         .stockMm = 0.07,
         .feedMmMin = 2000,
         .overrunMm = 20},
        plungeScenario("plunge", Text::tr("Virtual plunge grinder"), shaft(4.4)),
        plungeScenario("plunge-stiff", Text::tr("Virtual plunge grinder, stiff"), shaft(13.8)),
        plungeScenario("internal", Text::tr("Virtual internal grinder"), bore()),
        plungeScenario("finish", Text::tr("Virtual plunge grinder with roughness gauge"), gaugedShaft()),
        {.name = "cylindrical",
         .title = Text::tr("Virtual cylindrical grinder"),
         .kind = Scenario::Kind::Cylindrical},
        {.name = "turning",
         .title = Text::tr("Virtual lathe"),
         .kind = Scenario::Kind::Vibration,
         .vibration = {.modeHz = 500,
                       .dampingRatio = 0.03,
                       .stiffnessNUm = 20,
                       .ksNMm2 = 2000,
                       .feedUmRev = 100,
                       .rpm = 2000,
                       .depthMm = 0.4,
                       .unbalanceN = 20,
                       .ratedForceN = 800}},
        // Its thrust is that of H13 steel: a Ks of 2050 N/mm² at 0.25 mm, and 970 at 0.8 mm.
        {.name = "boring",
         .title = Text::tr("Virtual lathe, part by part"),
         .kind = Scenario::Kind::Vibration,
         .vibration = {.modeHz = 500,
                       .dampingRatio = 0.03,
                       .stiffnessNUm = 8,
                       .ksNMm2 = 480,
                       .feedUmRev = 100,
                       .rpm = 2500,
                       .depthMm = 0.15,
                       .unbalanceN = 5,
                       .ratedForceN = 400,
                       .noseNMm = 392,
                       .partS = 4}},
        {.name = "plunge-chatter",
         .title = Text::tr("Virtual plunge grinder, wide cut"),
         .kind = Scenario::Kind::Vibration,
         .vibration = {.modeHz = 300,
                       .dampingRatio = 0.04,
                       .stiffnessNUm = 30,
                       .contactUmN = 1.0 / 15,
                       .ksNMm2 = 440,
                       .feedUmRev = 21,
                       .rpm = 263,
                       .depthMm = 6,
                       .wheelRpm = 12'732,
                       .unbalanceN = 5,
                       .ratedForceN = 500}},
    };
    return all;
}

const Scenario& findScenario(const QString& name) {
    QStringList names;
    for (const Scenario& scenario : scenarios()) {
        if (scenario.name == name)
            return scenario;
        names.append(scenario.name);
    }
    throw Error(Text::tr("There is no scenario %1. There are: %2").arg(inQuotes(name), names.join(", ")));
}

}  // namespace sparkout::simulator

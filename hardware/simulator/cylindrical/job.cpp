#include "simulator/cylindrical/job.h"

#include "base/error.h"
#include "base/text.h"

namespace sparkout::simulator {
namespace {

CylindricalJob cbnShaftJob(const QString& name, double stiffnessNUm) {
    return {.name = name,
            .material = "16MnCr5",
            .diameterMm = 29,
            .widthMm = 20,
            .stockUm = 150,
            .mostRaUm = 0.8,
            .wheelMarking = "1A1 120x25x32 B 126 V 100 m/s",
            .cbn = true,
            .wheelDiameterMm = 120,
            .wheelSpeedMS = 80,
            .ratedPowerW = 15'000,
            .workRpm = 263.4,
            .roughUmRev = 21,
            .fineUmRev = 1,
            .stiffnessNUm = stiffnessNUm,
            .sharpnessNUm = 8.75,
            .forceRatio = 0.35,
            .coolantForceN = 12,
            .grindingRatio = 3000,
            .wheelLifeParts = 60,
            .gritCoverUm = 1.8,
            .gaugeTravelMmS = 4};
}

}  // namespace

const std::vector<CylindricalJob>& cylindricalJobs() {
    // With alumina, sharpness follows from 35 J/mm³ at 3 mm³/(mm·s), and 45 J/mm³ at the pin's 1.3.
    static const std::vector<CylindricalJob> all{
        {.name = "seat",
         .material = "100Cr6",
         .diameterMm = 40,
         .widthMm = 25,
         .stockUm = 150,
         .mostRaUm = 0.63,
         .wheelMarking = "1 500x50x203.2 A 60 K 8 V 50 m/s",
         .wheelDiameterMm = 500,
         .wheelSpeedMS = 45,
         .ratedPowerW = 7500,
         .workRpm = 200,
         .roughUmRev = 7,
         .fineUmRev = 0.7,
         .stiffnessNUm = 12,
         .sharpnessNUm = 20,
         .forceRatio = 0.4,
         .coolantForceN = 10,
         .grindingRatio = 40,
         .wheelLifeParts = 20,
         .gritCoverUm = 1.6,
         .gaugeTravelMmS = 1},
        cbnShaftJob("shaft", 4.4),
        cbnShaftJob("shaft-stiff", 13.8),
        {.name = "pin",
         .material = "100Cr6",
         .diameterMm = 10,
         .widthMm = 12,
         .stockUm = 100,
         .mostRaUm = 0.4,
         .wheelMarking = "1 400x20x127 A 100 K 7 V 40 m/s",
         .wheelDiameterMm = 400,
         .wheelSpeedMS = 35,
         .ratedPowerW = 3000,
         .workRpm = 480,
         .roughUmRev = 5,
         .fineUmRev = 0.5,
         .stiffnessNUm = 2.5,
         .sharpnessNUm = 9.8,
         .forceRatio = 0.4,
         .coolantForceN = 3,
         .grindingRatio = 30,
         .wheelLifeParts = 30,
         .gritCoverUm = 1.1,
         .gaugeTravelMmS = 1},
        {.name = "journal",
         .material = "42CrMo4",
         .diameterMm = 120,
         .widthMm = 60,
         .stockUm = 200,
         .mostRaUm = 0.8,
         .wheelMarking = "1 750x80x304.8 A 46 K 7 V 50 m/s",
         .wheelDiameterMm = 750,
         .wheelSpeedMS = 45,
         .ratedPowerW = 18'500,
         .workRpm = 70,
         .roughUmRev = 7,
         .fineUmRev = 0.8,
         .stiffnessNUm = 40,
         .sharpnessNUm = 51,
         .forceRatio = 0.4,
         .coolantForceN = 30,
         .grindingRatio = 50,
         .wheelLifeParts = 16,
         .gritCoverUm = 2,
         .gaugeTravelMmS = 0.7},
    };
    return all;
}

const CylindricalJob& cylindricalJob(std::size_t index) {
    if (index >= cylindricalJobs().size())
        throw Error(Text::tr("There is no job %1. The jobs are 0 to %2.")
                        .arg(index)
                        .arg(cylindricalJobs().size() - 1));
    return cylindricalJobs()[index];
}

}  // namespace sparkout::simulator

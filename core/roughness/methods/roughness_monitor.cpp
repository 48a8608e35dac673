#include "roughness/methods/roughness_monitor.h"

#include "roughness/methods/gauge_arm.h"
#include "roughness/methods/lab_correction.h"

namespace sparkout {

namespace {

/// Two are needed to evaluate, and a little is lost in cutting whole strips.
constexpr double shortestCutoffs = 2.1;
constexpr std::size_t columnsPerLine = 3;
constexpr double mostBandMismatch = 0.15;

}  // namespace

RoughnessMonitor::RoughnessMonitor(bool armIsAcceleration)
    : collector_(armIsAcceleration, shortestCutoffs * ProbeSetup().cutoffMm) {}

void RoughnessMonitor::calibrate(const ProbeSetup& setup, std::optional<CalibrationFit> fit) {
    setup_ = setup;
    fit_ = std::move(fit);
    collector_.setShortest(shortestCutoffs * (setup.cutoffMm > 0 ? setup.cutoffMm : ProbeSetup().cutoffMm));
}

TraceResult RoughnessMonitor::analyse(const CollectedTrace& collected) const {
    TraceResult result{collected.place, collected.problem != TraceProblem::None
                                            ? collected.problem
                                            : findSensorProblem(collected.trace)};
    if (result.problem != TraceProblem::None)
        return result;
    result.arm = measureArm(collected.trace);
    result.map = std::make_shared<const SurfaceMap>(mapSurface(collected.trace, result.arm));
    result.travelMmS = std::abs(collected.trace.travelMmS);
    result.wheelRpm = 60 * collected.trace.wheelHz;
    std::vector<Profile> lines;
    for (std::size_t column = 0; column < SurfaceMap::columns; column += columnsPerLine)
        lines.push_back(result.map->axialLine(column));
    result.lengthMm = lines.front().lengthMm();
    const auto reading = readLines(lines, setup_);
    if (!reading) {
        result.problem = TraceProblem::TooCoarse;
        return result;
    }
    result.probe = *reading;
    if (fit_ && std::abs(result.map->bandUm - setup_.bandUm()) > mostBandMismatch * setup_.bandUm())
        result.problem = TraceProblem::OtherBand;
    if (fit_ && result.problem == TraceProblem::None) {
        const CorrectedEstimate corrected = estimateLive(*fit_, *reading, labs_);
        result.estimate = corrected.estimate;
        result.correctionPct = corrected.correctionPct;
    }
    return result;
}

std::vector<TraceResult> RoughnessMonitor::takeResults(bool atEnd) {
    std::vector<TraceResult> results;
    const auto finishPartsTo = [&](int part) {
        if (lastOfPart_ && lastOfPart_->place.part <= part) {
            results.push_back(*lastOfPart_);
            results.back().ofPart = true;
            lastOfPart_.reset();
        }
    };
    for (const CollectedTrace& collected : collector_.takeTraces(atEnd)) {
        finishPartsTo(collected.place.part - 1);
        results.push_back(analyse(collected));
        // An earlier stage says too little of the finished surface.
        if (collected.place.stage >= PlungeStage::SparkOut)
            lastOfPart_ = results.back();
    }
    finishPartsTo(collector_.finishedParts());
    return results;
}

}  // namespace sparkout

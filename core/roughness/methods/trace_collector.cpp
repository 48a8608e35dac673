#include "roughness/methods/trace_collector.h"

#include "signal/polynomial.h"
#include "signal/statistics.h"

#include <algorithm>
#include <utility>

namespace sparkout {

namespace {

constexpr double stoppedAfterS = 0.035;
constexpr double longestTraceS = 60;
constexpr double longestPollGapS = 0.5;
constexpr double waitForSamplesS = 1;
/// Of the length. Within it, wavelengths are close enough to those of a steady travel.
constexpr double mostUnsteadyShare = 0.05;
constexpr double mostMissingShare = 0.01;
constexpr double fewestWheelRevs = 16;

std::vector<double> signalOfPolls(const std::vector<GaugeInputs>& polls, double GaugeInputs::*signal) {
    std::vector<double> values(polls.size());
    std::ranges::transform(polls, values.begin(), signal);
    return values;
}

}  // namespace

void TraceCollector::countParts(const GaugeInputs& inputs) {
    if (!isGap(inputs.dressCount + last_.dressCount) && inputs.dressCount != last_.dressCount)
        now_.partOnWheel = inPart_ ? 1 : 0;
    if (!(inputs.stage >= 0 && inputs.stage <= static_cast<int>(PlungeStage::Gauging)))
        return;
    const PlungeStage before = std::exchange(now_.stage, static_cast<PlungeStage>(inputs.stage));
    const auto isLast = [](PlungeStage stage) {
        return stage == PlungeStage::SparkOut || stage == PlungeStage::Gauging;
    };
    // The rest between two parts may be shorter than a poll. A cut that gives way to dressing is taken up
    // again.
    if (isLast(before) ? !isLast(now_.stage)
                       : now_.stage == PlungeStage::Idle && before != PlungeStage::Idle &&
                             before != PlungeStage::Dressing)
        inPart_ = false;
    if (now_.stage != PlungeStage::Idle && now_.stage != PlungeStage::Dressing &&
        !std::exchange(inPart_, true)) {
        ++now_.part;
        ++now_.partOnWheel;
    }
}

void TraceCollector::addPoll(const GaugeInputs& inputs) {
    countParts(inputs);
    const double dressCount = isGap(inputs.dressCount) ? last_.dressCount : inputs.dressCount;
    last_ = inputs;
    last_.dressCount = dressCount;
    std::vector<GaugeInputs>& polls = travel_.polls;
    if (!polls.empty()) {
        const double movedMm = inputs.positionMm - polls.back().positionMm;
        const double stillS = inputs.timeS - polls.back().timeS;
        if (now_.stage != travel_.place.stage ||
            movedMm * (polls.back().positionMm - polls.front().positionMm) < 0 ||
            stillS > (movedMm == 0 ? stoppedAfterS : longestPollGapS) ||
            inputs.timeS - polls.front().timeS > longestTraceS)
            endTravel();
        else if (movedMm == 0 && polls.size() > 1)
            return;
        else if (movedMm == 0)
            polls.clear();
    }
    if (isGap(inputs.positionMm) || now_.stage < PlungeStage::Rough || now_.stage == PlungeStage::Dressing)
        return;
    if (polls.empty())
        travel_.place = now_;
    polls.push_back(inputs);
}

void TraceCollector::endTravel() {
    const std::vector<GaugeInputs>& polls = travel_.polls;
    if (polls.size() > 2 && std::abs(polls.back().positionMm - polls.front().positionMm) >= shortestMm_) {
        travel_.place.fromS = polls.front().timeS;
        travel_.place.toS = polls.back().timeS;
        ended_.push_back(travel_);
    }
    travel_.polls.clear();
}

CollectedTrace TraceCollector::collect(const Travel& travel) const {
    const TracePlace& place = travel.place;
    const std::vector<double> positionsMm = signalOfPolls(travel.polls, &GaugeInputs::positionMm);
    const Polynomial path = fitPolynomial(signalOfPolls(travel.polls, &GaugeInputs::timeS), positionsMm, 1);
    const auto hzOf = [&](double GaugeInputs::*rpm) {
        return std::abs(quantile(signalOfPolls(travel.polls, rpm), 0.5)) / 60;
    };
    HelicalTrace trace{.wheelHz = hzOf(&GaugeInputs::wheelRpm),
                       .workHz = std::fmax(hzOf(&GaugeInputs::workRpm), 0),
                       .startMm = path.at(place.fromS),
                       .travelMmS = path.at(1) - path.at(0),
                       .armIsAcceleration = armIsAcceleration_};
    const double durationS = place.toS - place.fromS;
    if (!(trace.wheelHz * durationS >= fewestWheelRevs))
        return {place, TraceProblem::NoWheelSpeed};
    if (std::ranges::any_of(travel.polls, [&](const GaugeInputs& poll) {
            return std::abs(poll.positionMm - path.at(poll.timeS)) >
                   mostUnsteadyShare * std::abs(trace.travelMmS) * durationS;
        }))
        return {place, TraceProblem::Unsteady};
    std::vector<double> stepsS;
    double missing = 0;
    for (auto sample = std::ranges::lower_bound(samples_, place.fromS, {}, &Sample::timeS);
         sample != samples_.end() && sample->timeS <= place.toS; ++sample) {
        if (!trace.arm.empty())
            stepsS.push_back(sample->timeS - std::prev(sample)->timeS);
        // A few bad samples are bridged with the one before.
        const bool bad = isGap(sample->arm + sample->gaugeUm);
        missing += bad ? 1 : 0;
        if (!bad || !trace.arm.empty()) {
            trace.arm.push_back(bad ? trace.arm.back() : sample->arm);
            trace.gaugeUm.push_back(bad ? trace.gaugeUm.back() : sample->gaugeUm);
        }
    }
    trace.rateHz = 1 / quantile(stepsS, 0.5);
    if (!(static_cast<double>(trace.arm.size()) - missing >=
              (1 - mostMissingShare) * trace.rateHz * durationS &&
          trace.rateHz > 4 * trace.wheelHz))
        return {place, TraceProblem::SamplesMissing};
    if (!(deviationOf(trace.arm) > 1e-9 && deviationOf(trace.gaugeUm) > 1e-9))
        return {place, TraceProblem::Flat};
    return {place, TraceProblem::None, std::move(trace)};
}

std::vector<CollectedTrace> TraceCollector::takeTraces(bool atEnd) {
    if (atEnd)
        endTravel();
    const double sampledToS = samples_.empty() ? gap : samples_.back().timeS;
    std::vector<CollectedTrace> traces;
    for (; !ended_.empty(); ended_.pop_front()) {
        const double toS = ended_.front().place.toS;
        if (!atEnd && !(sampledToS >= toS) && last_.timeS < toS + waitForSamplesS)
            break;
        traces.push_back(collect(ended_.front()));
    }
    // The polls may lag the samples, or stop.
    double keepFromS = std::fmax(last_.timeS, sampledToS - longestTraceS) - waitForSamplesS;
    if (!ended_.empty())
        keepFromS = ended_.front().place.fromS;
    else if (!travel_.polls.empty())
        keepFromS = std::fmax(travel_.polls.front().timeS, sampledToS - 2 * longestTraceS);
    samples_.erase(samples_.begin(), std::ranges::lower_bound(samples_, keepFromS, {}, &Sample::timeS));
    return traces;
}

int TraceCollector::finishedParts() const {
    return ended_.empty() ? now_.part - (inPart_ ? 1 : 0) : ended_.front().place.part - 1;
}

}  // namespace sparkout

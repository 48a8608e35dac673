#include "support/chatter_figures.h"

#include "examples/examples.h"
#include "signal/statistics.h"
#include "simulator/vibrating_machine.h"
#include "stability/methods/stability_chart.h"

#include <QtEndian>

namespace sparkout::test {

namespace {

using simulator::VibratingMachine;

constexpr double settleS = 4;
constexpr std::size_t truthSteps = 50;

void setCut(VibratingMachine& machine, const QString& scenario, double rpm, double shareOfLimit) {
    machine.holdings()[VibratingMachine::SpeedSetting] = static_cast<quint16>(rpm);
    machine.holdings()[VibratingMachine::DepthSetting] = static_cast<quint16>(
        std::lround(1000 * shareOfLimit * checkCut(setupOfScenario(scenario), {rpm, 1}).limitMm));
}

}  // namespace

LobeSetup setupOfScenario(const QString& scenario) {
    return exampleSetup(scenario).setup;
}

double vibrationGrowth(const QString& scenario, double rpm, double shareOfLimit, double forS) {
    const auto lastLevel = [&](double share) {
        VibratingMachine machine(simulator::findScenario(scenario).vibration, 1);
        setCut(machine, scenario, rpm, share);
        std::vector<double> squares;
        for (; machine.truth().timeS < forS; machine.step()) {
            if (machine.truth().timeS > 0.9 * forS)
                squares.push_back(std::pow(machine.truth().vibrationMS2, 2));
        }
        return std::sqrt(meanOf(squares));
    };
    return lastLevel(shareOfLimit) / lastLevel(0.5);
}

ChatterOutcome runChatterTrial(const ChatterTrial& trial) {
    const simulator::VibrationSetup& setup = simulator::findScenario(trial.scenario).vibration;
    VibratingMachine machine(setup, trial.seed);
    setCut(machine, trial.scenario, trial.rpm, trial.goodShare);
    QByteArray bytes;
    machine.streamInto(&bytes);
    ChatterDetector detector(10'000, ChatterDetector::measuredSpeedReach);
    detector.setMachine(setup.wheelRpm > 0 ? setup.wheelRpm : trial.rpm, true);
    std::vector<double> squares;
    std::vector<ChatterState> states;
    const auto runFor = [&](double seconds) {
        states.clear();
        squares.clear();
        for (const double endS = machine.truth().timeS + seconds; machine.truth().timeS < endS;
             bytes.resize(0)) {
            machine.step();
            squares.push_back(std::pow(machine.truth().vibrationMS2, 2));
            for (qsizetype at = 0; at < bytes.size(); at += 4) {
                if (auto state = detector.add(machine.truth().timeS,
                                              qFromLittleEndian<float>(bytes.constData() + at))) {
                    state->spectrum.reset();
                    states.push_back(*state);
                }
            }
        }
    };
    runFor(settleS);
    runFor(3);
    const double goodSquare = meanOf(squares);
    if (trial.learn)
        detector.setGoodCut(goodCutOf(states));
    runFor(1);
    runFor(trial.stableS);
    ChatterOutcome outcome;
    for (bool before = false; const ChatterState& state : states)
        outcome.falseAlarms += !std::exchange(before, state.alarm) && state.alarm ? 1 : 0;
    if (trial.deepShare == 0)
        return outcome;

    const double deepenedS = machine.truth().timeS;
    setCut(machine, trial.scenario, trial.rpm, trial.deepShare);
    runFor(15);
    std::size_t passed = truthSteps;
    while (passed < squares.size() &&
           meanOf(std::span(squares).subspan(passed - truthSteps, truthSteps)) < 9 * goodSquare)
        ++passed;
    if (const auto first = std::ranges::find(states, true, &ChatterState::alarm); first != states.end()) {
        outcome.alarm = *first;
        outcome.delayS = first->timeS - deepenedS - static_cast<double>(passed) * simulator::stepS;
    }
    return outcome;
}

}  // namespace sparkout::test

#include "support/size_figures.h"

#include <deque>
#include <numeric>

namespace sparkout::test {
namespace {

PlungeJob editedJob(const simulator::CylindricalJob& drawing, const std::function<void(PlungeJob&)>& edit) {
    PlungeJob job = jobFor(drawing);
    if (edit)
        edit(job);
    return job;
}

}  // namespace

PlungeJob jobFor(const simulator::CylindricalJob& drawing) {
    return {.work = {drawing.diameterMm, drawing.widthMm, drawing.stockUm},
            .wheel = {drawing.wheelDiameterMm, drawing.wheelSpeedMS, drawing.forceRatio},
            .workSpeedMS = drawing.workSpeedMS(),
            .roughUmRev = drawing.roughUmRev,
            .fineUmRev = drawing.fineUmRev,
            .stiffnessNUm = drawing.stiffnessNUm,
            .sharpnessNUm = drawing.sharpnessNUm,
            .coolantForceN = drawing.coolantForceN};
}

SizeRig::SizeRig(std::size_t jobIndex, std::uint64_t seed, const std::function<void(PlungeJob&)>& edit,
                 std::optional<bool> forceSensor, const Commissioning& known)
    : setup(simulator::drawCylindrical(simulator::cylindricalJob(jobIndex), seed, forceSensor)),
      job(editedJob(setup.job, edit)), machine(setup, seed, 0), batch(machine, job, known) {}

double grindAtRate(SizeRig& rig, int untilPart) {
    const auto stepsPerRev = std::lround(rig.job.revolutionS() / simulator::stepS);
    std::deque<double> depthsUm;
    double sumUm = 0;
    double worstPct = gap;
    rig.batch.onStep = [&] {
        const simulator::PlungeState& now = rig.machine.truth().plunge;
        if (now.stage != simulator::PlungeState::Rough || now.sinceContactRev < rig.job.rateWaitRev + 1 ||
            !now.pushedCycle) {
            depthsUm.clear();
            sumUm = 0;
            return;
        }
        sumUm += depthsUm.emplace_back(now.depthUm);
        if (std::ssize(depthsUm) < stepsPerRev)
            return;
        worstPct = std::fmax(
            worstPct, 100 * std::abs(sumUm / static_cast<double>(stepsPerRev) / rig.job.roughUmRev - 1));
        sumUm -= depthsUm.front();
        depthsUm.pop_front();
    };
    rig.batch.grindUntil(untilPart);
    rig.batch.onStep = {};
    return worstPct;
}

std::pair<Series, double> powerOfOnePart(std::size_t jobIndex, std::uint64_t seed) {
    SizeRig rig(jobIndex, seed);
    rig.batch.armed = false;
    rig.batch.grindUntil(1);
    Series power;
    double sharpnessNUm = gap;
    rig.batch.sensor = [&](const QString& name, double value) {
        const simulator::GrinderState& truth = rig.machine.truth();
        if (name == "spindle_power")
            power.append(truth.timeS, value);
        if (truth.plunge.stage == simulator::PlungeState::Rough)
            sharpnessNUm = truth.plunge.sharpnessNUm;
        return value;
    };
    rig.batch.grindUntil(2);
    return {power, sharpnessNUm / rig.setup.cut.stiffnessNUm};
}

}  // namespace sparkout::test

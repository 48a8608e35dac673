#include "support/plunge_figures.h"

#include "examples/simulated_job.h"
#include "plunge/plunge_review.h"
#include "signal/interpolation.h"
#include "simulator/plunge_cnc.h"
#include "support/files.h"
#include "support/logs.h"

#include <deque>

namespace sparkout::test {
namespace {

using simulator::PlungeState;

class BatchObserver {
public:
    explicit BatchObserver(const PlungeJob& job) : job_(job) {}

    void see(const simulator::GrinderState& state) {
        const PlungeState& now = state.plunge;
        if (now.sinceContactRev > 0 && now.sinceContactRev <= 1)
            part_.entryDepthUm = now.depthUm;
        depthSumUm_ += now.depthUm;
        forceSumN_ += now.depthUm * now.sharpnessNUm;
        overLimitRev_ = job_.forceLimitN > 0 && now.forceN > job_.forceLimitN
                            ? overLimitRev_ + simulator::stepS / job_.revolutionS()
                            : 0;
        batch.longestOverLimitRev = std::max(batch.longestOverLimitRev, overLimitRev_);
        if (now.stage == PlungeState::Rough && now.sinceContactRev > job_.rateWaitRev + 1)
            roughDepthUm.append(state.timeS, now.depthUm);
        if (now.dressings > std::ssize(batch.partsPerDress)) {
            batch.partsPerDress.push_back(std::exchange(partsOnWheel_, 0));
            depthSumUm_ = forceSumN_ = 0;
        }
        if (state.parts > std::ssize(batch.parts)) {
            part_.compensated = now.compensated;
            part_.firstOnWheel = ++partsOnWheel_ == 1;
            part_.timeS = state.lastPartS;
            part_.sharpnessNUm = std::exchange(forceSumN_, 0) / std::exchange(depthSumUm_, 0);
            part_.undersizeUm = -now.leastStockLeftUm;
            part_.sizeErrorUm = std::max(-now.leastStockLeftUm, now.mostStockLeftUm);
            part_.stepUm = now.stepUm;
            batch.parts.push_back(part_);
        }
    }

    PlungeBatch batch;
    Series roughDepthUm;

private:
    const PlungeJob& job_;
    PlungePart part_;
    int partsOnWheel_ = 0;
    double depthSumUm_ = 0;
    double forceSumN_ = 0;
    double overLimitRev_ = 0;
};

}  // namespace

PlungeBatch grindBatch(const QString& scenario, std::uint64_t seed, int parts, const PlungeJob& job) {
    const Folder folder;
    BatchObserver observer(job);
    const qint64 runId =
        runSimulatedJob(folder.workspace(),
                        {.scenario = scenario,
                         .seed = seed,
                         .parts = parts,
                         .plunge = NamedJob{"job", job},
                         .observer = [&observer](const auto& state) { observer.see(state); }})
            .runId;
    const Workspace workspace(folder.workspace());
    PlungeBatch batch = observer.batch;
    const std::vector<PartRecord> records = partsOfRun(workspace, runId);
    for (std::size_t i = 0; i < batch.parts.size(); ++i)
        batch.parts[i].record = records.at(i);

    // The run's clock starts one poll after the machine's, which is nothing beside the wait.
    const Series targetUm = storedSeries(workspace, runId, "plunge_target");
    const Series& depthUm = observer.roughDepthUm;
    const auto stepsPerRev = std::lround(job.revolutionS() / simulator::stepS);
    std::deque<double> lastRevPct;
    for (std::size_t i = 0; i < depthUm.size(); ++i) {
        const auto targetAt = [&](double agoS) {
            return valueAt(targetUm.timesS, targetUm.values, depthUm.timesS[i] - agoS, 1);
        };
        if (targetAt(0) != targetAt(job.rateWaitRev * job.revolutionS())) {
            lastRevPct.clear();
            continue;
        }
        if (i > 0 && depthUm.timesS[i] - depthUm.timesS[i - 1] > job.revolutionS())
            lastRevPct.clear();
        lastRevPct.push_back(100 * (depthUm.values[i] / targetAt(0) - 1));
        batch.worstInstantErrorPct = std::max(batch.worstInstantErrorPct, std::abs(lastRevPct.back()));
        if (std::ssize(lastRevPct) == stepsPerRev) {
            batch.worstDepthErrorPct = std::max(batch.worstDepthErrorPct,
                                                std::abs(std::reduce(lastRevPct.begin(), lastRevPct.end())) /
                                                    static_cast<double>(stepsPerRev));
            lastRevPct.pop_front();
        }
    }
    return batch;
}

FixedCountBatch grindWithFixedCount(const QString& scenario, std::uint64_t seed, int parts,
                                    int partsPerDress) {
    simulator::PlungeSetup setup = simulator::findScenario(scenario).plunge;
    setup.ownPartsPerDress = partsPerDress;
    simulator::PlungeCnc machine(setup, seed, parts);
    FixedCountBatch batch;
    for (int done = 0; done < parts; machine.step()) {
        batch.peakForceN = std::max(batch.peakForceN, machine.truth().plunge.forceN);
        if (std::exchange(done, machine.truth().parts) < machine.truth().parts)
            batch.meanPartS += machine.truth().lastPartS / parts;
    }
    return batch;
}

}  // namespace sparkout::test

#include "support/gauge_figures.h"

#include "examples/simulated_job.h"
#include "examples/simulated_profiles.h"
#include "roughness/profile_review.h"
#include "roughness/roughness_review.h"

#include <map>

namespace sparkout::test {

std::vector<GaugedTrace> gaugeBatch(const QString& workspacePath, std::uint64_t seed, int parts,
                                    const RoughnessWatch& watch) {
    std::map<std::pair<int, int>, Profile> profiles;  // By part and stage.
    std::pair before(1, 0);
    const auto observe = [&](const simulator::GrinderState& state) {
        if (const auto ended = std::exchange(before, {state.parts + 1, state.plunge.stage}); ended != before)
            profiles[ended] = stylusProfileOf(state);
    };
    const qint64 runId = runSimulatedJob(workspacePath, {.scenario = finishScenario,
                                                         .seed = seed,
                                                         .parts = parts,
                                                         .armed = false,
                                                         .roughness = watch,
                                                         .observer = observe})
                             .runId;
    std::vector<GaugedTrace> traces;
    for (const RoughnessRecord& record : recordedRoughness(Workspace(workspacePath), runId)) {
        const Profile& profile =
            profiles.at({record.result.place.part, static_cast<int>(record.result.place.stage)});
        traces.push_back(
            {record,
             watch.setup().of(evaluateProfile("stylus", profile, watch.setup().evaluation()).parameters)});
    }
    return traces;
}

}  // namespace sparkout::test

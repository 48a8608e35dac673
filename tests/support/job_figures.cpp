#include "support/job_figures.h"

#include "support/files.h"

namespace sparkout::test {
namespace {

class TurnCounter {
public:
    explicit TurnCounter(double swingMmMin) : swingMmMin_(swingMmMin) {}

    void see(const simulator::GrinderState& state) {
        if (state.tableDirection == 0) {
            turnsS_.clear();
            rising_ = true;
            extremeMmMin_ = 0;
        }
        const double backMmMin = (rising_ ? 1 : -1) * (extremeMmMin_ - state.feedMmMin);
        if (backMmMin > swingMmMin_) {
            rising_ = !rising_;
            turnsS_.push_back(state.timeS);
            std::erase_if(turnsS_, [&state](double turnS) { return turnS < state.timeS - 1; });
            most_ = std::max(most_, static_cast<int>(turnsS_.size()));
        }
        if (backMmMin < 0 || backMmMin > swingMmMin_)
            extremeMmMin_ = state.feedMmMin;
    }

    [[nodiscard]] int most() const { return most_; }

private:
    double swingMmMin_;
    double extremeMmMin_ = 0;
    bool rising_ = true;
    std::vector<double> turnsS_;
    int most_ = 0;
};

}  // namespace

JobFigures grindWithTable(const QString& scenario, std::uint64_t seed, const OverrideTable& table) {
    const Folder folder;
    TurnCounter turns(0.03 * simulator::findScenario(scenario).feedMmMin);
    const SimulatedJobResult result =
        runSimulatedJob(folder.workspace(), {.scenario = scenario,
                                             .seed = seed,
                                             .table = NamedTable{"table", table},
                                             .observer = [&turns](const auto& state) { turns.see(state); }});
    return {result.truth, turns.most()};
}

}  // namespace sparkout::test

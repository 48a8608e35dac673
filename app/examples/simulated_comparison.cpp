#include "examples/simulated_comparison.h"

#include "simulator/grinder.h"

#include <numeric>

namespace sparkout {

simulator::GrinderState grindAtBestConstantFeed(const QString& scenario, std::uint64_t seed,
                                                double peakTorquePct) {
    const auto grind = [&](double overridePct) {
        simulator::Grinder grinder(simulator::findScenario(scenario), seed, 1);
        while (grinder.state().parts == 0)
            grinder.step(overridePct, 100);
        return grinder.state();
    };
    double fitsPct = 5;
    double tooFastPct = 150;
    while (tooFastPct - fitsPct > 0.01) {
        const double triedPct = std::midpoint(fitsPct, tooFastPct);
        (grind(triedPct).peakTorquePct <= peakTorquePct ? fitsPct : tooFastPct) = triedPct;
    }
    return grind(fitsPct);
}

BatchOutcome outcomeOf(const simulator::GrinderState& truth) {
    using Part = simulator::PartRecord;
    const std::vector<Part>& parts = *truth.plunge.finished;
    const auto count = [&parts](auto verdict) {
        return static_cast<int>(std::ranges::count(parts, true, verdict));
    };
    const int good = count(&Part::good);
    return {static_cast<int>(parts.size()),
            good,
            good > 0 ? parts.back().finishedAtS / good : gap,
            count(&Part::outOfSize),
            count(&Part::outOfForm),
            count(&Part::rough),
            count(&Part::burnt),
            count(&Part::chattered),
            truth.plunge.dressings};
}

QJsonObject toJson(const BatchOutcome& outcome) {
    return {{"parts", outcome.parts},           {"good", outcome.good},
            {"good_part_s", outcome.goodPartS}, {"out_of_size", outcome.outOfSize},
            {"out_of_form", outcome.outOfForm}, {"rough", outcome.rough},
            {"burnt", outcome.burnt},           {"chattered", outcome.chattered},
            {"dressings", outcome.dressings}};
}

}  // namespace sparkout

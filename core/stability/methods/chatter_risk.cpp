#include "stability/methods/chatter_risk.h"

#include "signal/statistics.h"
#include "stability/methods/modal_fit.h"

#include <algorithm>
#include <numeric>

namespace sparkout {
namespace {

// Of logarithms.
constexpr double limitBinWidth = 0.02;
constexpr std::size_t limitBins = 300;
constexpr double leastCutDeviation = 0.02;
constexpr double leastWidenedDeviation = 0.05;
constexpr double mostLevelDeviation = 1;

/// A cut just over the limit may end before its chatter is heard.
constexpr double unheardShare = 0.02;
/// Chatter that was less likely than this proves the stated errors too small.
constexpr double surprisingShare = 0.02;
constexpr double negligibleShare = 1e-9;

}  // namespace

std::vector<ChatterRisk::Node> ChatterRisk::normalNodes(double deviation, int eachSide, double reach) {
    if (deviation == 0)
        return {{0, 1}};
    std::vector<Node> nodes;
    for (int i = -eachSide; i <= eachSide; ++i) {
        const double deviations = reach * i / eachSide;
        nodes.push_back({deviation * deviations, std::exp(-deviations * deviations / 2)});
    }
    return nodes;
}

ChatterRisk::ChatterRisk(LobeSetup setup, const std::vector<double>& rpm, const std::vector<KnownCut>& cuts,
                         double sharedDeviation, const ShareReport& report)
    : setup_(std::move(setup)) {
    const AdviceJob& job = setup_.advice;
    double levelDeviation = std::hypot(job.stiffnessErrorPct / 100, sharedDeviation);
    // The limit is nearly in proportion to the damping, which serves where more charts cannot be had.
    bool chartsDamping = !setup_.isTimeDomain();
    for (const Structure& structure : setup_.structures) {
        chartsDamping = chartsDamping && structure.measured.size() == 0;
        if (setup_.isTimeDomain() && structure.measured.size() > 0)
            levelDeviation =
                std::hypot(levelDeviation, std::fmax(fitModes(structure.measured, 0).errorPct, 0) / 100);
    }
    if (setup_.isTimeDomain())
        setup_ = withFittedModes(setup_);
    levelDeviation = std::hypot(levelDeviation, chartsDamping ? 0 : job.dampingErrorPct / 100);
    dampings_ = normalNodes(chartsDamping ? job.dampingErrorPct / 100 : 0, 2, 2.2);
    shifts_ = normalNodes(setup_.process == CuttingProcess::Grinding ? 0 : job.frequencyErrorPct / 100,
                          setup_.isTimeDomain() ? 6 : 18, 3);

    std::vector<double> all = rpm;
    std::ranges::transform(cuts, std::back_inserter(all), &KnownCut::rpm);
    chart(all, report);
    while (weigh(cuts, levelDeviation) < surprisingShare && levelDeviation < mostLevelDeviation)
        levelDeviation = std::max(1.5 * levelDeviation, leastWidenedDeviation);
}

double ChatterRisk::shifted(double rpm, const Node& shift) const {
    // At grinding speeds, the lobes are too dense to aim between.
    if (setup_.process == CuttingProcess::Grinding)
        return setup_.toRpm;
    if (shifts_.size() == 1)
        return rpm;
    // Higher frequencies are the same chart at a lower speed. On a lattice, neighbours share their speeds.
    const double step = shifts_[1].value - shifts_[0].value;
    return std::exp(step * (std::round(std::log(rpm) / step) - std::round(shift.value / step)));
}

void ChatterRisk::chart(const std::vector<double>& rpm, const ShareReport& report) const {
    std::vector<double> missing;
    for (const double speed : rpm) {
        for (const Node& shift : shifts_) {
            if (logLimitsByRpm_.try_emplace(shifted(speed, shift), dampings_.size(), HUGE_VAL).second)
                missing.push_back(shifted(speed, shift));
        }
    }
    const double tolerance = setup_.advice.speedTolerancePct / 100;
    for (std::size_t damping = 0; damping < dampings_.size() && !missing.empty(); ++damping) {
        const LobeSetup damped = scaledBy(setup_, 1, std::exp(dampings_[damping].value));
        for (const double side : tolerance > 0 ? std::vector{0.0, -1.0, 1.0} : std::vector{0.0}) {
            std::vector<double> off = missing;
            for (double& speed : off)
                speed *= 1 + side * tolerance;
            const StabilityChart limits = stabilityChart(damped, off, report);
            for (std::size_t i = 0; i < missing.size(); ++i) {
                double& lowest = logLimitsByRpm_[missing[i]][damping];
                lowest = std::min(lowest, std::log(setup_.process == CuttingProcess::Grinding
                                                       ? limits.everySpeedNUm
                                                       : limits.critical[i].stiffnessNUm));
            }
        }
    }
}

void ChatterRisk::takeIn(const KnownCut& cut, double deviation) {
    auto probability = probabilities_.begin();
    for (const Node& shift : shifts_) {
        for (const double logLimit : logLimitsByRpm_.at(shifted(cut.rpm, shift))) {
            for (const Node& level : levels_) {
                const double over = normalShareBelow((cut.logNUm - logLimit - level.value) / deviation);
                *probability++ *= cut.chattered ? over + negligibleShare : 1 - (1 - unheardShare) * over;
            }
        }
    }
}

double ChatterRisk::weigh(const std::vector<KnownCut>& cuts, double levelDeviation) {
    levels_ = normalNodes(levelDeviation, cuts.empty() ? 12 : 32, 4);
    probabilities_.clear();
    for (const Node& shift : shifts_) {
        for (const Node& damping : dampings_) {
            for (const Node& level : levels_)
                probabilities_.push_back(shift.probability * damping.probability * level.probability);
        }
    }
    const auto normalise = [this] {
        const double sum = std::reduce(probabilities_.begin(), probabilities_.end());
        for (double& probability : probabilities_)
            probability /= sum;
        return sum;
    };
    normalise();
    double leastLikely = 1;
    for (const KnownCut& cut : cuts) {
        takeIn(cut, std::max({cut.deviation, leastCutDeviation, levelDeviation / 16}));
        const double likelihood = normalise();
        leastLikely = cut.chattered ? std::min(leastLikely, likelihood) : leastLikely;
    }
    return leastLikely;
}

const std::vector<ChatterRisk::Limit>& ChatterRisk::limitsAt(double rpm) const {
    rpm = shifted(rpm, {});
    if (rpm == limitsRpm_)
        return limits_;
    chart({rpm}, {});
    limitsRpm_ = rpm;
    std::vector<double> logLimits;
    for (const Node& shift : shifts_)
        std::ranges::copy(logLimitsByRpm_.at(shifted(rpm, shift)), std::back_inserter(logLimits));
    // Near limits are joined at their mean.
    const double lowest = std::ranges::min(logLimits) + levels_.front().value;
    limits_.assign(limitBins, {});
    for (std::size_t node = 0; node < logLimits.size(); ++node) {
        for (std::size_t level = 0; level < levels_.size() && std::isfinite(logLimits[node]); ++level) {
            const double probability = probabilities_[node * levels_.size() + level];
            const double logNUm = logLimits[node] + levels_[level].value;
            Limit& bin =
                limits_[std::min(static_cast<std::size_t>((logNUm - lowest) / limitBinWidth), limitBins - 1)];
            bin.logNUm += probability * logNUm;
            bin.probability += probability;
        }
    }
    std::erase_if(limits_, [](const Limit& limit) { return limit.probability < 100 * negligibleShare; });
    for (Limit& limit : limits_)
        limit.logNUm /= limit.probability;
    return limits_;
}

}  // namespace sparkout

#include "plunge/methods/plunge_identification.h"

#include "signal/interpolation.h"
#include "signal/robust_fit.h"
#include "signal/statistics.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace sparkout {
namespace {

constexpr double blocksPerRev = 25;
constexpr std::size_t fewestCutSamples = 10;
constexpr double airBelowNoises = 4;
constexpr double airBelowShare = 0.02;
constexpr double leastDepthRangeShare = 0.25;
constexpr double worstErrorPct = 3;
constexpr double worstScatterOfRise = 0.15;
constexpr double leastInlierShare = 0.6;
/// A single rise fits about as well with any lag, but with another slope. So a lag must earn its place.
constexpr double lagMustCutMissTo = 0.75;
constexpr double newBlankShare = 0.3;
// A gauge that swings in or out jumps by more than this, and by several times its steps on one side.
constexpr double leastJumpMm = 0.02;
constexpr double jumpOverSteps = 4;
constexpr double noisiestGaugeMm = 0.006;

/// When the force was that a gauge reading shows. Two fingers show the mean of two times.
struct GaugeTiming {
    double lagS = 0;
    double spreadS = 0;
};

/// The mean of the middle half: as calm as a mean, and as deaf to spikes as a median.
double middleMean(std::span<const double> values) {
    std::vector<double> sorted(values.begin(), values.end());
    std::erase_if(sorted, isGap);
    std::ranges::sort(sorted);
    const auto cut = (std::ssize(sorted) + 1) / 4;
    return std::reduce(sorted.begin() + cut, sorted.end() - cut) /
           static_cast<double>(std::ssize(sorted) - 2 * cut);
}

PlungeSignals inBlocks(const PlungeSignals& fine, double blockS) {
    PlungeSignals coarse;
    for (std::size_t from = 0, to = 0; from < fine.timesS.size(); from = to) {
        to = from + 1;
        while (to < fine.timesS.size() && fine.timesS[to] - fine.timesS[from] < blockS)
            ++to;
        const auto block = [&](const std::vector<double>& values) {
            return middleMean(std::span(values).subspan(from, to - from));
        };
        coarse.append(block(fine.timesS), block(fine.forceN), block(fine.diameterMm), block(fine.slideUm));
    }
    return coarse;
}

std::vector<double> diameterChangesMm(const PlungeSignals& part, double revolutionS) {
    std::vector<double> changesMm;
    for (std::size_t i = 0; i < part.timesS.size(); ++i)
        changesMm.push_back(part.diameterMm[i] -
                            valueAt(part.timesS, part.diameterMm, part.timesS[i] - revolutionS, revolutionS));
    return changesMm;
}

/// Radial µm removed per mm of diameter: negative for a shaft. The size moves its way while the force is
/// high.
double removedUmPerMm(const PlungeSignals& part, const std::vector<double>& changesMm) {
    const double idleN = quantile(part.forceN, 0.05);
    double vote = 0;
    for (std::size_t i = 0; i < changesMm.size(); ++i) {
        if (const double weightN = std::abs(part.forceN[i] - idleN);
            !isGap(weightN * changesMm[i]) && changesMm[i] != 0)
            vote += std::copysign(weightN, changesMm[i]);
    }
    return vote > 0 ? 500 : -500;
}

double noiseOf(const std::vector<double>& values) {
    std::vector<double> bends;
    for (std::size_t i = 2; i < values.size(); ++i)
        bends.push_back(std::abs(values[i] - 2 * values[i - 1] + values[i - 2]));
    return 1.4826 * quantile(bends, 0.5) / std::sqrt(6);
}

/// The samples of one part at which the wheel cuts.
class CutSamples {
public:
    CutSamples(const PlungeSignals& part, double revolutionS) : part_(part), revolutionS_(revolutionS) {
        std::vector<double> depthsUm = diameterChangesMm(part, revolutionS);
        const double umPerMm = removedUmPerMm(part, depthsUm);
        for (double& depth : depthsUm)
            depth *= umPerMm;
        const double airUm =
            std::max(airBelowNoises * noiseOf(depthsUm), airBelowShare * quantile(depthsUm, 0.98));
        for (std::size_t i = 0; i < depthsUm.size(); ++i) {
            if (depthsUm[i] > airUm && depthsUm[i] > 0 && !isGap(depthsUm[i])) {
                depthUm_.append(part.timesS[i], depthsUm[i]);
                removedUm_.push_back(umPerMm * part.diameterMm[i]);
            }
        }
    }

    [[nodiscard]] const Series& depthUm() const { return depthUm_; }

    [[nodiscard]] double asGaugeSees(const std::vector<double>& values, double timeS,
                                     const GaugeTiming& timing) const {
        return (valueAt(part_.timesS, values, timeS + timing.lagS - timing.spreadS, revolutionS_) +
                valueAt(part_.timesS, values, timeS + timing.lagS + timing.spreadS, revolutionS_)) /
               2;
    }

    [[nodiscard]] Series forceByDepth(const GaugeTiming& timing) const {
        Series points;
        for (std::size_t i = 0; i < depthUm_.size(); ++i) {
            if (const double forceN = asGaugeSees(part_.forceN, depthUm_.timesS[i], timing); !isGap(forceN))
                points.append(depthUm_.values[i], forceN);
        }
        return points;
    }

    /// The slide leads the size by the deflection, and by the wheel's wear, which grows with what is removed.
    [[nodiscard]] LineFit deflectionByDepth(const GaugeTiming& timing) const {
        Series points;
        std::vector<double> removedUm;
        for (std::size_t i = 0; i < depthUm_.size(); ++i) {
            if (const double slideUm = asGaugeSees(part_.slideUm, depthUm_.timesS[i], timing);
                !isGap(slideUm)) {
                removedUm.push_back(removedUm_[i] - removedUm_.front());
                points.append(depthUm_.values[i], slideUm - removedUm.back());
            }
        }
        return points.size() < fewestCutSamples ? LineFit()
                                                : fitLineRobustly(points.timesS, points.values, removedUm);
    }

private:
    const PlungeSignals& part_;
    double revolutionS_;
    Series depthUm_;
    std::vector<double> removedUm_;
};

FitProblem problemOf(const LineFit& line, double depthRangeUm) {
    if (!(line.slope > 0))
        return FitProblem::NotRising;
    const bool tight = 200 * line.slopeError / line.slope <= worstErrorPct &&
                       line.inlierShare >= leastInlierShare &&
                       line.scatter <= worstScatterOfRise * line.slope * depthRangeUm;
    return tight ? FitProblem::None : FitProblem::Scatter;
}

GaugeTiming findGaugeTiming(const CutSamples& cut, double revolutionS) {
    const auto missN = [&cut](const GaugeTiming& timing) {
        const Series points = cut.forceByDepth(timing);
        return points.size() < fewestCutSamples ? HUGE_VAL
                                                : fitLineRobustly(points.timesS, points.values).meanMiss;
    };
    const auto bestWith = [&](double spreadS) {
        std::pair best{HUGE_VAL, 0.0};
        const auto tryLag = [&](double lagS) {
            if (const double triedN = missN({lagS, spreadS}); triedN < best.first)
                best = {triedN, lagS};
        };
        for (int eighths = -10; eighths <= 4; ++eighths)
            tryLag(eighths * revolutionS / 8);
        for (const double stepRev : {0.0625, 0.03, 0.015, 0.008}) {
            for (const double lagS :
                 {best.second - stepRev * revolutionS, best.second + stepRev * revolutionS})
                tryLag(lagS);
        }
        return best;
    };
    const auto [oneN, oneLagS] = bestWith(0);
    const auto [twoN, twoLagS] = bestWith(revolutionS / 4);
    if (!(std::min(oneN, twoN) < lagMustCutMissTo * missN({})))
        return {};
    return twoN < oneN ? GaugeTiming{twoLagS, revolutionS / 4} : GaugeTiming{oneLagS};
}

std::vector<PlungeSignals> splitAt(const PlungeSignals& all, const std::vector<double>& startsS) {
    std::vector<PlungeSignals> parts(startsS.size() + 1);
    for (std::size_t i = 0, part = 0; i < all.timesS.size(); ++i) {
        while (part < startsS.size() && all.timesS[i] >= startsS[part])
            ++part;
        parts[part].append(all.timesS[i], all.forceN[i], all.diameterMm[i], all.slideUm[i]);
    }
    return parts;
}

std::vector<double> gaugeJumpsS(const PlungeSignals& blocks) {
    std::vector<double> stepsMm;
    double lastMm = gap;
    for (std::size_t i = 1; i + 1 < blocks.timesS.size(); ++i) {
        const double middleMm =
            quantile({blocks.diameterMm[i - 1], blocks.diameterMm[i], blocks.diameterMm[i + 1]}, 0.5);
        stepsMm.push_back(std::abs(middleMm - std::exchange(lastMm, middleMm)));
    }
    std::vector<double> jumpsS;
    for (auto step = stepsMm.begin() + std::min<std::ptrdiff_t>(5, std::ssize(stepsMm));
         stepsMm.end() - step > 5; ++step) {
        if (*step > leastJumpMm &&
            *step > leastJumpMm + jumpOverSteps * std::fmin(quantile({step - 5, step}, 0.5),
                                                            quantile({step + 1, step + 6}, 0.5)))
            jumpsS.push_back(blocks.timesS[static_cast<std::size_t>(step - stepsMm.begin()) + 1]);
    }
    return jumpsS;
}

std::vector<double> newBlanksS(const PlungeSignals& all, double revolutionS) {
    const PlungeSignals blocks = inBlocks(all, revolutionS / 4);
    const double umPerMm = removedUmPerMm(blocks, diameterChangesMm(blocks, revolutionS));
    const double stockUm = 500 * (quantile(blocks.diameterMm, 0.98) - quantile(blocks.diameterMm, 0.02));
    std::vector<double> startsS;
    double mostRemovedUm = gap;
    for (std::size_t i = 1; i + 1 < blocks.timesS.size(); ++i) {
        const double removedUm =
            umPerMm *
            quantile({blocks.diameterMm[i - 1], blocks.diameterMm[i], blocks.diameterMm[i + 1]}, 0.5);
        if (removedUm < mostRemovedUm - newBlankShare * stockUm) {
            startsS.push_back(blocks.timesS[i]);
            mostRemovedUm = gap;
        }
        mostRemovedUm = std::fmax(mostRemovedUm, removedUm);
    }
    return startsS;
}

}  // namespace

PlungeFit identifyPlunge(const PlungeSignals& part, double revolutionS, double gaugeLagS) {
    const PlungeSignals blocks = inBlocks(part, revolutionS / blocksPerRev);
    const CutSamples cut(blocks, revolutionS);
    if (cut.forceByDepth({}).size() < fewestCutSamples ||
        cut.depthUm().timesS.back() - cut.depthUm().timesS.front() < revolutionS)
        return {FitProblem::TooLittleCutting};
    const double deepUm = quantile(cut.depthUm().values, 0.98);
    const double rangeUm = deepUm - quantile(cut.depthUm().values, 0.02);
    if (rangeUm < std::max(leastDepthRangeShare * deepUm, 2 * airBelowNoises * noiseOf(cut.depthUm().values)))
        return {FitProblem::OneDepth};

    const GaugeTiming timing = findGaugeTiming(cut, revolutionS);
    PlungeFit fit{
        .forceLagS = timing.lagS, .forceByDepth = cut.forceByDepth(timing), .revolutionS = revolutionS};
    const LineFit line = fitLineRobustly(fit.forceByDepth.timesS, fit.forceByDepth.values);
    fit.problem = problemOf(line, rangeUm);
    fit.sharpnessNUm = line.slope;
    fit.coolantForceN = line.intercept;
    fit.errorPct = 200 * line.slopeError / line.slope;
    // A gauge that is later than the force is at least as much later than the slide.
    if (const LineFit deflection = cut.deflectionByDepth({std::min(-gaugeLagS, timing.lagS), timing.spreadS});
        problemOf(deflection, rangeUm) == FitProblem::None)
        fit.stiffnessNUm = line.slope / deflection.slope;
    fit.lagRev = fit.sharpnessNUm / fit.stiffnessNUm;
    return fit;
}

std::vector<PlungeSignals> splitIntoParts(const PlungeSignals& all, double revolutionS) {
    std::vector<PlungeSignals> parts;
    for (const PlungeSignals& stretch :
         splitAt(all, gaugeJumpsS(inBlocks(all, revolutionS / blocksPerRev)))) {
        if (noiseOf(stretch.diameterMm) < noisiestGaugeMm)
            std::ranges::move(splitAt(stretch, newBlanksS(stretch, revolutionS)), std::back_inserter(parts));
    }
    return parts;
}

}  // namespace sparkout

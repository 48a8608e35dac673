#include "plunge/methods/power_identification.h"

#include "plunge/methods/cut_model.h"
#include "signal/interpolation.h"
#include "signal/least_squares.h"
#include "signal/statistics.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace sparkout {
namespace {

/// Power is scaled so that idle is about 0 and roughing about 1, and depth so that the first feed is 1.
enum PowerUnknown : std::size_t {
    LogLagRev,
    ForceExponent,
    FilterRev,
    Gain,
    Idle,
    IdleDrift,
    IdleStep,  ///< Coolant and rubbing, which last while the wheel is in.
    IdleStepRev,
    RunoutCos,
    RunoutSin,
    TouchRev,
    RetractRev,
    FirstChange  ///< Then pairs: when the feed changes, and by how much.
};

constexpr int binsPerRev = 12;
/// The model starts this long before it touches the mean surface, to meet the high spot of a runout.
constexpr double leadRev = 4;
constexpr std::size_t mostChanges = 4;
/// A richer model must cut the squared misses to this share.
constexpr double mustCutCostTo = 0.92;
constexpr double worstPowerErrorPct = 10;

/// Means over even steps, with the time in revolutions.
Series binned(const Series& power, double revolutionS) {
    Series bins;
    for (std::size_t from = 0, to = 0; from < power.size(); from = to) {
        while (to < power.size() && (power.timesS[to] - power.timesS[from]) * binsPerRev < revolutionS)
            ++to;
        bins.append(meanOf(std::span(power.timesS).subspan(from, to - from)) / revolutionS,
                    meanOf(std::span(power.values).subspan(from, to - from)));
    }
    return bins;
}

/// The mean over the revolution around each point, which runout does not move.
std::vector<double> perRevolution(const Series& bins) {
    std::vector<double> means;
    for (const double timeRev : bins.timesS) {
        const auto from = std::ranges::lower_bound(bins.timesS, timeRev - 0.5) - bins.timesS.begin();
        const auto to = std::ranges::lower_bound(bins.timesS, timeRev + 0.5) - bins.timesS.begin();
        means.push_back(std::reduce(bins.values.begin() + from, bins.values.begin() + to) /
                        static_cast<double>(to - from));
    }
    return means;
}

/// The best split of the values into flat pieces, as the index at which each starts and its level.
std::vector<std::pair<std::size_t, double>> flatPieces(const std::vector<double>& values, std::size_t count) {
    std::vector<double> sums(values.size() + 1);
    std::partial_sum(values.begin(), values.end(), sums.begin() + 1);
    struct Split {
        double merit = -HUGE_VAL;
        std::vector<std::pair<std::size_t, double>> pieces;
    };
    std::vector<Split> upTo(sums.size());
    upTo[0].merit = 0;
    for (std::size_t piece = 0; piece < count; ++piece) {
        for (std::size_t end = values.size(); end > 0; --end) {
            const auto levelFrom = [&](std::size_t start) {
                return (sums[end] - sums[start]) / static_cast<double>(end - start);
            };
            const auto meritFrom = [&](std::size_t start) {
                return upTo[start].merit + levelFrom(start) * (sums[end] - sums[start]);
            };
            std::size_t best = 0;
            for (std::size_t start = 1; start < end; ++start)
                best = meritFrom(start) > meritFrom(best) ? start : best;
            upTo[end] = {meritFrom(best), upTo[best].pieces};
            upTo[end].pieces.emplace_back(best, levelFrom(best));
        }
        upTo[0].merit = -HUGE_VAL;
    }
    return upTo.back().pieces;
}

class PowerFitter {
public:
    /// The power passes a fifth of its height at `riseRev`, and leaves its top at `fallRev`.
    PowerFitter(Series part, double riseRev, double fallRev) : part_(std::move(part)) {
        const double lengthRev = part_.timesS.back();
        stepsPerRev_ = static_cast<int>(std::clamp(800 / lengthRev, 4.0, 16.0));
        const double touchRev = riseRev > 0.5 ? riseRev - 1 : -8;
        unknowns_ = {{0.5, 1.5, -3, 4},
                     {0.9, 0.15, 0.55, 1.1},
                     {0.3, 0.6, 0, 10},
                     {1, 1, 0.01},
                     {0, 0.3},
                     {0, 0.05},
                     {0, 0.1, 0},
                     {touchRev - 2, 3},
                     {0, 1},
                     {0, 1},
                     {touchRev, 3, -30},
                     {lengthRev + 1, lengthRev, fallRev}};
    }

    PlungeFit fit(double revolutionS) {
        findFeeds();
        for (bool gained = true; gained;) {
            rescale();
            gained = tryRetracts();
            gained = tryAnotherChange() || gained;
        }
        // A linear force, unless the power shows otherwise.
        std::vector<Unknown> linear = unknowns_;
        linear[ForceExponent] = {1, 0};
        std::vector<double> start = best_.values;
        start[ForceExponent] = 1;
        if (const LeastSquaresFit tried = refined(linear, start, 40); tried.cost < 1.02 * best_.cost + 6)
            best_ = tried;
        const std::vector<double>& at = best_.values;
        PlungeFit result{.errorPct = 200 * best_.deviation(LogLagRev),
                         .lagRev = std::exp(at[LogLagRev]),
                         .revolutionS = revolutionS,
                         .powerFilterS = at[FilterRev] * revolutionS,
                         .exponent = at[ForceExponent]};
        result.problem = result.errorPct < worstPowerErrorPct && noise_ < 0.15 &&
                                 result.exponent > unknowns_[ForceExponent].min
                             ? FitProblem::None
                             : FitProblem::NoFade;
        std::vector<double> misses;
        missesAt(at, misses);
        for (std::size_t i = 0; i < part_.size(); ++i) {
            result.power.append(part_.timesS[i] * revolutionS, part_.values[i]);
            result.fittedPower.append(result.power.timesS.back(), part_.values[i] - misses[i]);
        }
        return result;
    }

private:
    /// For each lag, the power tells the feed that would have caused it. Flat pieces through that are the
    /// starts.
    void findFeeds() {
        const Series means{part_.timesS, perRevolution(part_)};
        const double touchRev = unknowns_[TouchRev].mean;
        const double stepRev = std::max(part_.timesS.back() / 150, 0.25);
        const double fromRev = std::max(touchRev, 0.0) + 2;
        const std::vector<Unknown> common = unknowns_;
        for (std::size_t changes = 1; changes < mostChanges; ++changes) {
            std::vector<Unknown> unknowns = common;
            for (std::size_t i = 0; i < changes; ++i)
                unknowns.insert(unknowns.end(), {{common[RetractRev].min, part_.timesS.back()}, {0, 1}});
            LeastSquaresFit best{{}, HUGE_VAL};
            for (const double lagRev : {0.3, 0.7, 1.3, 2.2, 3.5, 6.0}) {
                std::vector<double> feeds;
                for (int i = 0; fromRev + i * stepRev < part_.timesS.back() || feeds.size() <= changes; ++i) {
                    const auto depthAt = [&](double earlierRev) {
                        return valueAt(means.timesS, means.values,
                                       std::min(fromRev + i * stepRev, means.timesS.back()) - earlierRev,
                                       HUGE_VAL);
                    };
                    feeds.push_back(depthAt(0) + lagRev * (depthAt(0) - depthAt(1)));
                }
                const auto pieces = flatPieces(feeds, changes + 1);
                std::vector<double> start;
                std::ranges::transform(common, std::back_inserter(start), &Unknown::mean);
                start[LogLagRev] = std::log(lagRev);
                start[Gain] = std::max(pieces[0].second, 1.0);
                for (std::size_t i = 1; i < pieces.size(); ++i)
                    start.insert(
                        start.end(),
                        {fromRev + static_cast<double>(pieces[i].first) * stepRev - 0.8,
                         (pieces[i].second - (i > 1 ? pieces[i - 1].second : start[Gain])) / start[Gain]});
                if (LeastSquaresFit tried = refined(unknowns, start, 15); tried.cost < best.cost)
                    best = std::move(tried);
            }
            if (changes == 1 || isClearlyBetter(best, best_)) {
                unknowns_ = unknowns;
                best_ = best;
            }
        }
    }

    void missesAt(std::span<const double> at, std::vector<double>& misses) const {
        const double lagRev = std::exp(at[LogLagRev]);
        CutModel model({.lagRev = lagRev,
                        .exponent = at[ForceExponent],
                        .gapUm = leadRev,
                        .offCentreUm = {at[RunoutCos], at[RunoutSin]}},
                       stepsPerRev_, 0);
        const double fromRev = at[TouchRev] - leadRev;
        const RampLag filter(at[FilterRev] * stepsPerRev_);
        const auto rampAt = [this](double overRev) {
            return std::clamp(overRev * stepsPerRev_ + 0.5, 0.0, 1.0);
        };
        std::vector<double> filtered{0};
        for (double last = 0, timeRev = fromRev; timeRev < part_.timesS.back() || filtered.size() < 2;) {
            timeRev = fromRev + model.nextRev();
            double slide = model.nextRev();
            for (std::size_t i = FirstChange; i < at.size(); i += 2)
                slide += at[i + 1] * std::max(timeRev - at[i], 0.0);
            const double load = (at[Gain] * std::max(model.advance(slide).bentUm, 0.0) / lagRev +
                                 at[IdleStep] * rampAt(timeRev - at[IdleStepRev])) *
                                rampAt(at[RetractRev] - timeRev);
            filtered.push_back(filter.next(filtered.back(), std::exchange(last, load), load));
        }
        for (std::size_t i = 0; i < part_.size(); ++i) {
            const double place = std::max(part_.timesS[i] - fromRev, 0.0) * stepsPerRev_;
            const std::size_t index = std::min(static_cast<std::size_t>(place), filtered.size() - 2);
            misses.push_back(
                part_.values[i] - at[Idle] - at[IdleDrift] * part_.timesS[i] / part_.timesS.back() -
                std::lerp(filtered[index], filtered[index + 1], place - static_cast<double>(index)));
        }
    }

    [[nodiscard]] LeastSquaresFit refined(const std::vector<Unknown>& unknowns, std::vector<double> start,
                                          int rounds) const {
        const auto scaled = [this](std::span<const double> at, std::vector<double>& misses) {
            missesAt(at, misses);
            std::ranges::transform(misses, misses.begin(),
                                   [this](double miss) { return softened(miss / noise_); });
        };
        return fitLeastSquares(scaled, Estimate::of(unknowns), unknowns, std::move(start), rounds);
    }

    void rescale() {
        std::vector<double> misses;
        missesAt(best_.values, misses);
        noise_ = std::max(deviationOf(misses), 5e-4);
        best_ = refined(unknowns_, best_.values, 25);
    }

    static bool isClearlyBetter(const LeastSquaresFit& richer, const LeastSquaresFit& plainer) {
        return richer.cost < std::min(mustCutCostTo * plainer.cost, plainer.cost - 12);
    }

    bool takeIfBetter(const std::vector<Unknown>& unknowns, const LeastSquaresFit& tried) {
        if (!isClearlyBetter(tried, best_))
            return false;
        unknowns_ = unknowns;
        best_ = tried;
        return true;
    }

    /// The best of some starts, of which each gets a short try.
    [[nodiscard]] LeastSquaresFit bestOf(const std::vector<Unknown>& unknowns,
                                         const std::vector<double>& start, std::size_t time, double fromRev,
                                         int tries) const {
        LeastSquaresFit best{{start}, HUGE_VAL};
        for (int i = 0; i < tries; ++i) {
            std::vector<double> moved = start;
            moved[time] = std::lerp(fromRev, part_.timesS.back(), (i + 0.5) / tries);
            if (LeastSquaresFit tried = refined(unknowns, moved, 4); tried.cost < best.cost)
                best = std::move(tried);
        }
        return refined(unknowns, best.values, 25);
    }

    bool tryRetracts() {
        return takeIfBetter(unknowns_,
                            bestOf(unknowns_, best_.values, RetractRev, unknowns_[RetractRev].min, 10));
    }

    bool tryAnotherChange() {
        if (unknowns_.size() >= FirstChange + 2 * mostChanges)
            return false;
        std::vector<Unknown> richer = unknowns_;
        richer.insert(richer.end(), {{best_.values[FirstChange], part_.timesS.back()}, {0, 1}});
        std::vector<double> start = best_.values;
        start.insert(start.end(), {0, -0.01});
        return takeIfBetter(
            richer, bestOf(richer, start, start.size() - 2, std::max(best_.values[TouchRev], 0.0) + 1, 10));
    }

    Series part_;
    int stepsPerRev_ = 0;
    double noise_ = 0.01;
    std::vector<Unknown> unknowns_;
    LeastSquaresFit best_;
};

}  // namespace

std::vector<PlungeFit> identifyFromPower(const Series& power, double revolutionS,
                                         const std::function<void(double share)>& report) {
    const Series bins = binned(power, revolutionS);
    const std::vector<double> means = perRevolution(bins);
    const double idle = quantile(means, 0.01);
    const double height = quantile(means, 0.99) - idle;
    // A part rises over a half of the height, and has fallen under a quarter before the next.
    std::vector<std::size_t> rises;
    bool low = true;
    for (std::size_t i = 0; i < means.size() && height > 0; ++i) {
        if (low && means[i] > idle + height / 2)
            rises.push_back(i);
        low = means[i] < idle + height / (low ? 2 : 4);
    }
    const auto footOf = [&](std::size_t rise) {
        while (rise > 0 && means[rise] > idle + height / 5)
            --rise;
        return rise;
    };
    const auto beforeFoot = [&](std::size_t rise, double byRev) {
        return static_cast<std::size_t>(
            std::ranges::lower_bound(bins.timesS, bins.timesS[footOf(rise)] - byRev) - bins.timesS.begin());
    };
    std::vector<PlungeFit> fits;
    for (std::size_t part = 0; part < rises.size(); ++part) {
        report(static_cast<double>(part) / static_cast<double>(rises.size()));
        const std::size_t from = beforeFoot(rises[part], 4);
        const std::size_t to = part + 1 < rises.size() ? beforeFoot(rises[part + 1], 3) : bins.size();
        if (to <= rises[part] || bins.timesS[to - 1] - bins.timesS[rises[part]] < 2)
            continue;
        const double top = *std::max_element(&means[rises[part]], &means[to - 1]) - idle;
        Series scaled;
        double fallRev = 0;
        for (std::size_t i = from; i < to; ++i) {
            scaled.append(bins.timesS[i] - bins.timesS[from], (bins.values[i] - idle) / top);
            fallRev = means[i] > idle + 0.9 * top ? scaled.timesS.back() : fallRev;
        }
        PlungeFit& fit = fits.emplace_back(
            PowerFitter(scaled, bins.timesS[footOf(rises[part])] - bins.timesS[from], fallRev)
                .fit(revolutionS));
        for (Series* series : {&fit.power, &fit.fittedPower})
            std::ranges::transform(series->values, series->values.begin(),
                                   [&](double share) { return idle + share * top; });
    }
    return fits;
}

}  // namespace sparkout

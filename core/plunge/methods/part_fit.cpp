#include "plunge/methods/part_fit.h"

#include "signal/interpolation.h"
#include "signal/statistics.h"

#include <algorithm>
#include <utility>

namespace sparkout {
namespace {

/// The unknowns of one part, after the traits.
enum PartUnknown : std::size_t {
    LogLag = trait::Count,
    Dulling,
    BlankStock,
    FeedGap,
    OffCentreCos,
    OffCentreSin,
    ForceLevel,
    ForceDrift,
    SlideZero,
    ContactAt,
    FirstEnd,                  // Three of them.
    FirstFeed = FirstEnd + 3,  // Three too.
    UnknownCount = FirstFeed + 3
};

enum FittedSignal : std::size_t { GaugeSignal, ForceSignal, SlideSignal };

constexpr std::size_t mostFittedPolls = 700;
constexpr std::size_t fewestGaugePolls = 8;
/// What the model lacks shows in neighbouring polls alike, so only this many in a revolution count in full.
constexpr double independentPollsPerRev = 6;
/// The first touch is too rough for any model.
constexpr double ignoredRev = 0.6;
constexpr double worstLagDeviation = 0.12;

/// One signal in one half of the cycle. While the slide is quick, the age of a reading adds to its noise.
struct FittedStretch {
    FittedSignal signal = GaugeSignal;
    Series polls;
    double leastNoise = 0;
    double noise = 0;
};

class PartFitter {
public:
    PartFitter(const PartPolls& part, const PlungeJob& job, const Commissioning& known, double lagRev)
        : part_(part), job_(job), known_(known), revolutionS_(part.revolutionS),
          stepsPerRev_(static_cast<int>(std::clamp(1500 * revolutionS_ / part.endsS[3], 6.0, 24.0))) {
        GaugeWatch watch;
        // The gauge may swing out with the retract, a poll before the stage tells it.
        for (std::size_t i = 0; i + 2 < part.timesS.size(); ++i)
            watch.add(part.timesS[i], part.stockUm[i], fastestRemovalUmS(job, revolutionS_));
        gaugeFromS_ = watch.steadyFromS();
        pollS_ = typicalStepOf(part.timesS);
        choosePolls();
        for (std::size_t i = 0; i < part.timesS.size(); ++i)
            fedS_.push_back(i == 0 ? part.timesS[0] * part.overrideShares[0]
                                   : fedS_.back() +
                                         (part.timesS[i] - part.timesS[i - 1]) * part.overrideShares[i]);
        isOverridden_ = std::ranges::any_of(part.overrideShares, [](double share) { return share != 1; });
        setUnknowns(lagRev);
    }

    PartFit fit() {
        PartFit result{.stockLeftUm = lastReadingUm()};
        if (stretches_[0].polls.size() + stretches_[1].polls.size() < fewestGaugePolls ||
            stretches_[1].polls.empty() ||
            stretches_[2].polls.size() + stretches_[3].polls.size() < fewestGaugePolls ||
            part_.endsS[3] < 2 * revolutionS_)
            return result;
        LeastSquaresFit best = firstFit();
        for (int round = 0; round < 3; ++round) {
            measureNoise(best.values);
            best = refined(best.values, 8);
        }
        measureNoise(best.values);
        const double roughUm = best.values[FirstFeed];
        const bool follows = stretches_[1].noise < 0.4 + 0.15 * best.values[FirstFeed + 2] &&
                             stretches_[0].noise < 1 + 0.1 * roughUm;
        result.problem =
            follows && best.deviation(LogLag) < worstLagDeviation ? FitProblem::None : FitProblem::OffModel;
        if (result.isGood())
            conclude(best, result);
        return result;
    }

private:
    void choosePolls() {
        const std::size_t stride = 1 + part_.timesS.size() / mostFittedPolls;
        weight_ = std::sqrt(
            std::min(independentPollsPerRev * pollS_ * static_cast<double>(stride) / revolutionS_, 1.0));
        const double riseN = quantile(part_.forceN, 0.9) - quantile(part_.forceN, 0.03);
        const double quickUm = 0.01 * job_.roughUmRev;
        stretches_ = {{{GaugeSignal, {}, 0.05 + quickUm},
                       {GaugeSignal, {}, 0.05},
                       {ForceSignal, {}, 0.008 * riseN + 1e-6},
                       {ForceSignal, {}, 0.004 * riseN + 1e-6},
                       {SlideSignal, {}, 0.05 + quickUm},
                       {SlideSignal, {}, 0.05}}};
        const std::array signals{&part_.stockUm, &part_.forceN, &part_.slideUm};
        for (std::size_t i = 0; i + 1 < part_.timesS.size(); i += stride) {
            const double timeS = part_.timesS[i];
            const std::size_t half =
                timeS < std::min(part_.endsS[0] + 1.3 * revolutionS_, part_.endsS[3] - revolutionS_ / 2) ? 0
                                                                                                         : 1;
            for (const FittedSignal signal : {GaugeSignal, ForceSignal, SlideSignal}) {
                const double fromS = signal == GaugeSignal
                                         ? std::max(gaugeFromS_, (1 + ignoredRev) * revolutionS_)
                                         : ignoredRev * revolutionS_;
                if (const double value = (*signals.at(signal))[i]; timeS >= fromS && !isGap(value))
                    stretches_.at(2 * signal + half).polls.append(timeS, value);
            }
        }
    }

    void setUnknowns(double lagRev) {
        unknowns_ = unknownTraits(job_);
        unknowns_.resize(UnknownCount);
        const double riseN = stretches_[2].leastNoise / 0.008;
        unknowns_[LogLag] = {std::log(lagRev), 0.5, -5, 5};
        unknowns_[Dulling] = {0.01, 0.03, -0.5, 0.5};
        unknowns_[BlankStock] = {job_.work.stockUm, job_.work.stockUm, 1};
        unknowns_[FeedGap] = {0, 15 + job_.roughUmRev / 2};
        unknowns_[OffCentreCos] = unknowns_[OffCentreSin] = {0, 8};
        unknowns_[ForceLevel] = {quantile(part_.forceN, 0.03), riseN};
        unknowns_[ForceDrift] = {0, (job_.forceFromPower ? 0.01 : 0.001) * riseN};
        unknowns_[SlideZero] = {stretches_[4].polls.empty() ? 0 : quantile(part_.slideUm, 0.02),
                                100 + job_.work.stockUm};
        const double timingS = pollS_ / 3 + 0.003;
        unknowns_[ContactAt] = {0, timingS};
        const PlungeCycle cycle =
            part_.cycle.value_or(PlungeCycle{job_.roughUmRev, job_.semiDepthUm(), job_.fineUmRev});
        for (std::size_t stage = 0;
             const double feedUmRev : {cycle.roughUmRev, cycle.semiUmRev, cycle.fineUmRev}) {
            unknowns_[FirstEnd + stage] = {std::fmin(part_.endsS.at(stage), part_.endsS[3]), timingS};
            unknowns_[FirstFeed + stage++] = {feedUmRev, part_.cycle ? 0 : feedUmRev, 0};
        }
        prior_ = Estimate::of(unknowns_);
        prior_.setFirst(known_.traits);
    }

    [[nodiscard]] PlungePlant plantAt(std::span<const double> at) const {
        PlungePlant plant = plantOf(at, revolutionS_);
        plant.stockUm = at[BlankStock];
        plant.lagRev = std::exp(at[LogLag]);
        plant.referenceUm = known_.cut.depthUm;
        plant.dullingShare = at[Dulling];
        plant.gapUm = at[FeedGap];
        plant.offCentreUm = {at[OffCentreCos], at[OffCentreSin]};
        return plant;
    }

    /// The revolutions of feed until then, which an override shortens.
    [[nodiscard]] double fedRev(double timeS) const {
        const double withinS = std::clamp(timeS, part_.timesS.front(), part_.timesS.back());
        return (isOverridden_ ? valueAt(part_.timesS, fedS_, withinS, HUGE_VAL) + timeS - withinS : timeS) /
               revolutionS_;
    }

    [[nodiscard]] CutModel modelAt(std::span<const double> at) const {
        CutModel model(plantAt(at), stepsPerRev_, at[FirstFeed]);
        const PlungeCycle feeds{at[FirstFeed], at[FirstFeed + 1], at[FirstFeed + 2]};
        PlungeCycle moves = part_.cycle.value_or(PlungeCycle());
        moves.roughUmRev = moves.semiUmRev = moves.fineUmRev = 0;
        const double fromRev = fedRev(at[ContactAt]);
        std::array<double, 4> endsRev{};
        std::array<double, 4> fedEndsRev{};
        for (std::size_t stage = 0; stage < 3; ++stage) {
            endsRev.at(stage) = (at[FirstEnd + stage] - at[ContactAt]) / revolutionS_;
            fedEndsRev.at(stage) = fedRev(at[FirstEnd + stage]) - fromRev;
        }
        for (double timeS = 0; timeS < part_.endsS[3];) {
            timeS = at[ContactAt] + model.nextRev() * revolutionS_;
            model.advance(slideUmAt(feeds, fedEndsRev, fedRev(timeS) - fromRev) +
                          slideUmAt(moves, endsRev, model.nextRev()));
        }
        return model;
    }

    /// Gauge, force and slide at each step of the model.
    void predict(std::span<const double> at) {
        const CutModel model = modelAt(at);
        const RampLag filter(at[trait::LoadFilterS] / revolutionS_ * stepsPerRev_);
        const double stiffnessNUm = std::exp(at[trait::LogStiffness]);
        const double lagRev = std::exp(at[LogLag]);
        const double airUm = at[trait::AirUm];
        for (std::vector<double>& signal : predicted_)
            signal.clear();
        double lastUm = -airUm;
        double filteredUm = lastUm;
        for (const CycleStep& step : model.steps()) {
            const double loadUm = step.bentUm < 0 ? airUm * step.bentUm / (airUm - step.bentUm)
                                                  : step.bentUm + at[trait::LinearLoadShare] *
                                                                      (lagRev * step.depthUm - step.bentUm);
            filteredUm = filter.next(filteredUm, std::exchange(lastUm, loadUm), loadUm);
            predicted_[GaugeSignal].push_back(at[BlankStock] - step.shownUm);
            predicted_[ForceSignal].push_back(at[ForceLevel] + stiffnessNUm * filteredUm +
                                              at[ForceDrift] * step.timeRev * revolutionS_ / part_.endsS[3]);
            predicted_[SlideSignal].push_back(at[SlideZero] + step.slideUm +
                                              at[trait::SlideLagShare] * (step.motorUm - step.slideUm));
        }
        contactS_ = at[ContactAt];
    }

    void addMisses(const FittedStretch& stretch, std::vector<double>& misses) const {
        const std::vector<double>& signal = predicted_.at(stretch.signal);
        const double stepsPerS = stepsPerRev_ / revolutionS_;
        for (std::size_t i = 0; i < stretch.polls.size(); ++i) {
            const double place = std::max(stretch.polls.timesS[i] - contactS_, 0.0) * stepsPerS;
            const std::size_t index = std::min(static_cast<std::size_t>(place), signal.size() - 2);
            misses.push_back(stretch.polls.values[i] - signal[index] -
                             (place - static_cast<double>(index)) * (signal[index + 1] - signal[index]));
        }
    }

    [[nodiscard]] std::vector<double> missesOf(const FittedStretch& stretch) const {
        std::vector<double> misses;
        addMisses(stretch, misses);
        return misses;
    }

    void measureNoise(std::span<const double> at) {
        predict(at);
        for (FittedStretch& stretch : stretches_) {
            std::vector<double> misses = missesOf(stretch);
            std::ranges::transform(misses, misses.begin(), [](double miss) { return std::abs(miss); });
            stretch.noise = std::fmax(quantile(misses, 0.68), stretch.leastNoise);
        }
    }

    [[nodiscard]] LeastSquaresFit refined(std::vector<double> start, int rounds) {
        const auto misses = [this](std::span<const double> at, std::vector<double>& all) {
            predict(at);
            for (const FittedStretch& stretch : stretches_) {
                const std::size_t from = all.size();
                addMisses(stretch, all);
                for (std::size_t i = from; i < all.size(); ++i)
                    all[i] = weight_ * softened(all[i] / stretch.noise);
            }
        };
        return fitLeastSquares(misses, prior_, unknowns_, std::move(start), rounds);
    }

    /// With so much noise allowed that a poor start does no harm.
    [[nodiscard]] LeastSquaresFit firstFit() {
        std::vector<double> start = prior_.values;
        predict(start);
        start[BlankStock] = std::max(start[BlankStock] + quantile(missesOf(stretches_[1]), 0.5), 1.0);
        if (!stretches_[5].polls.empty())
            start[SlideZero] += quantile(missesOf(stretches_[5]), 0.5);
        if (isGap(known_.lagRev))
            start[trait::LogStiffness] =
                std::log(stretches_[2].leastNoise / 0.008 / plantAt(start).deflectionUm(job_.roughUmRev));
        for (FittedStretch& stretch : stretches_)
            stretch.noise = 6 * stretch.leastNoise;
        return refined(start, 12);
    }

    [[nodiscard]] double lastReadingUm() const {
        const auto count = std::min<std::ptrdiff_t>(5, std::ssize(part_.stockUm));
        return quantile({part_.stockUm.end() - count, part_.stockUm.end()}, 0.5);
    }

    /// The median miss of the gauge between two revolutions, of three polls at least.
    [[nodiscard]] double gaugeMissUm(double fromRev, double toRev, std::span<const double> at) const {
        const std::vector<double> misses = missesOf(stretches_[1]);
        const std::vector<double>& timesS = stretches_[1].polls.timesS;
        const auto pollAt = [&](double rev) {
            return std::ranges::upper_bound(timesS, at[ContactAt] + rev * revolutionS_) - timesS.begin();
        };
        const std::ptrdiff_t last = pollAt(toRev);
        const std::ptrdiff_t first = std::max<std::ptrdiff_t>(std::min(pollAt(fromRev), last - 3), 0);
        return quantile({misses.begin() + first, misses.begin() + last}, 0.5);
    }

    void conclude(const LeastSquaresFit& fit, PartFit& result) const {
        const std::vector<double>& at = fit.values;
        const CutModel model = modelAt(at);
        const auto revAt = [&](double timeS) { return (timeS - at[ContactAt]) / revolutionS_; };
        const double endRev = revAt(part_.endsS[3]);
        // The gauge lags to the last, so the model tells what it had not yet shown.
        const double lastMissUm = gaugeMissUm(endRev - 0.5, endRev, at);
        // A size that falls away from the model, as when the slide lurches, has fallen further since.
        const double fallUm =
            std::fmin(lastMissUm - gaugeMissUm(endRev - 1, endRev - 0.5, at) + 2 * stretches_[1].noise, 0);
        const PlungePlant plant = plantAt(at);
        result.stockLeftUm = at[BlankStock] - model.at(endRev, &CycleStep::meanRemovedUm) + lastMissUm +
                             2 * fallUm * (0.25 + plant.fingerRev + plant.gaugeFilterRev);
        result.formUm = model.spreadUm(endRev);
        result.blankStockUm = at[BlankStock];
        result.traits = fit.first(trait::Count);
        result.plant = plant;
        result.plant.gaugeInUm = gaugeFromS_ > 0 ? model.at(revAt(gaugeFromS_), &CycleStep::shownUm) : 0;
        result.logLagDeviation = fit.deviation(LogLag);
        result.runoutUm = 2 * std::hypot(at[OffCentreCos], at[OffCentreSin], fit.deviation(OffCentreCos));
        result.stiffnessNUm = std::exp(at[trait::LogStiffness]);
        result.sharpnessNUm = result.stiffnessNUm * result.plant.deflectionUm(job_.roughUmRev) /
                              job_.roughUmRev * (1 - at[Dulling] / 2);
        result.coolantForceN = at[ForceLevel];
        if (!part_.cycle)
            return;
        const double wantedUm = at[BlankStock] - part_.cycle->roughEndUm;
        const auto passed = std::ranges::find_if(
            model.steps(), [=](const CycleStep& step) { return step.shownUm >= wantedUm; });
        if (passed > model.steps().begin() && passed != model.steps().end() &&
            wantedUm > result.plant.gaugeInUm && revAt(at[FirstEnd]) > 1 + 2 * ignoredRev) {
            const double share = (wantedUm - passed[-1].shownUm) / (passed->shownUm - passed[-1].shownUm);
            result.signalLagS =
                revolutionS_ * (revAt(at[FirstEnd]) - std::lerp(passed[-1].timeRev, passed->timeRev, share));
        }
        // From the last size signal on, the model and the machine can be held against each other.
        const double signalRev = revAt(at[FirstEnd + 2] - known_.signalLagS().mean);
        result.unexplainedUm = result.stockLeftUm - part_.cycle->fineEndUm +
                               model.at(endRev, &CycleStep::meanRemovedUm) -
                               model.at(signalRev, &CycleStep::shownUm);
        if (at[BlankStock] - model.at(signalRev, &CycleStep::shownUm) <
            part_.cycle->fineEndUm - part_.cycle->fineUmRev)
            result.unexplainedUm = std::min(result.unexplainedUm, 0.0);
    }

    const PartPolls& part_;
    const PlungeJob& job_;
    const Commissioning& known_;
    double revolutionS_;
    int stepsPerRev_;
    double pollS_ = 0;
    double weight_ = 1;
    double gaugeFromS_ = 0;
    bool isOverridden_ = false;
    std::vector<double> fedS_;
    std::array<FittedStretch, 6> stretches_;
    std::vector<Unknown> unknowns_;
    Estimate prior_;
    std::array<std::vector<double>, 3> predicted_;
    double contactS_ = 0;  ///< Of the prediction.
};

}  // namespace

PartFit fitPart(const PartPolls& part, const PlungeJob& job, const Commissioning& known, double lagRev) {
    return PartFitter(part, job, known, lagRev).fit();
}

}  // namespace sparkout

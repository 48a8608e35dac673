#include "plunge/methods/plunge_learner.h"

#include "signal/robust_fit.h"
#include "signal/statistics.h"

#include <algorithm>

namespace sparkout {
namespace {

constexpr std::size_t partsForTrend = 3;
constexpr std::size_t trendParts = 7;
constexpr std::size_t partsRemembered = 12;

// Deviations of the logarithm of α/K.
constexpr double enteredLagDeviation = 0.17;
constexpr double otherDressDeviation = 0.12;
constexpr double freshDressDeviation = 0.07;
constexpr double usualSurprise = 0.03;
/// Of the change that another work speed or overlap is expected to make.
constexpr double speedDoubtShare = 0.25;
constexpr double lagPerOverlap = 0.2;
/// A wheel does not change by more than this from one part to the next: a fit that says so is doubted.
constexpr double largestSurprise = 0.15;

// How many deviations the range reaches.
constexpr double plannedReach = 2;
constexpr double dullestReach = 4;
/// A delay is bounded by a scan and a revolution, so it reaches less far.
constexpr double dullestDelayReach = 2.6;

/// The share of an unknown machine's deviations by which each part may differ from those before.
constexpr double driftShare = 0.02;
constexpr double leastExponent = 0.7;
// Of blanks that have not been seen.
constexpr double usualStockShare = 0.11;
constexpr double largestRunoutUm = 30;
constexpr double usualRunoutShare = 0.25;
constexpr double usualGaugeInShare = 0.3;

void keepLatest(std::vector<double>& values, double value, std::size_t count = partsRemembered) {
    if (!isGap(value))
        values.push_back(value);
    if (values.size() > count)
        values.erase(values.begin());
}

void keepLatest(Series& series, int part, double value) {
    keepLatest(series.timesS, part, trendParts);
    keepLatest(series.values, value, trendParts);
}

double risePerPart(const Series& byPart) {
    return byPart.size() < partsForTrend ? 0 : std::max(0.0, medianSlope(byPart.timesS, byPart.values));
}

/// A signal cannot act before it comes, so the gauge gets younger in its place.
PlungePlant withoutLeadingSignal(PlungePlant plant) {
    for (double* lagRev : {&plant.gaugeFilterRev, &plant.fingerRev, &plant.servoRev}) {
        const double takenRev = std::clamp(-plant.signalLagRev, 0.0, *lagRev);
        *lagRev -= takenRev;
        plant.signalLagRev += takenRev;
    }
    plant.signalLagRev = std::max(plant.signalLagRev, 0.0);
    return plant;
}

}  // namespace

PartFit PlungeLearner::measure(const PartPolls& part, const PlungeJob& job) const {
    const double lagRev = std::exp(nextLogLag(job));
    PartFit fit = fitPart(part, job, known_, lagRev);
    if (fit.problem != FitProblem::OffModel || known_.parts == 0)
        return fit;
    Commissioning unknown = known_;
    unknown.traits = Estimate::of(unknownTraits(job));
    unknown.lagRev = gap;
    return fitPart(part, job, unknown, lagRev);
}

void PlungeLearner::learn(const PartFit& fit, const PartPolls& part, const PlungeJob& job) {
    ++partsOnWheel_;
    if (fit.isGood()) {
        learnWheel(fit, job);
        learnMachine(fit, part, job);
    } else {
        distrust_ = Fallback::PoorFit;
    }
    if (part.cycle)
        learnSize(fit, part, job);
}

double PlungeLearner::bySpeed(const PlungeJob& job) const {
    return known_.traits.values[trait::Exponent] * std::log(job.workSpeedMS / known_.cut.workSpeedMS);
}

void PlungeLearner::learnWheel(const PartFit& fit, const PlungeJob& job) {
    lastBySpeed_ = bySpeed(job);
    dressingDoubt_ = 0;
    const double logLag = std::log(fit.plant.lagRev) - lastBySpeed_;
    const double surprise = logLag - nextLogLag_;
    const bool jumped = std::abs(surprise) > largestSurprise;
    if (jumped)
        sharpnessByPart_ = logLagByPart_ = {};
    else
        keepLatest(surprises_, surprise);
    distrust_ = jumped && distrust_ == Fallback::None ? Fallback::PoorFit : Fallback::None;
    if (wheelWasSeenFresh_ && partsOnWheel_ == 1)
        keepLatest(freshLogLags_, logLag);
    keepLatest(sharpnessByPart_, partsOnWheel_, fit.sharpnessNUm);
    keepLatest(logLagByPart_, partsOnWheel_, logLag);
    // Some of a surprise is the hardness of that one part.
    nextLogLag_ =
        logLag - (logLagByPart_.size() > partsForTrend ? 0.3 * surprise : 0) + risePerPart(logLagByPart_);
    fitDeviation_ = 1.5 * fit.logLagDeviation;
    coolantForceN_ = std::max(fit.coolantForceN, 0.0);
}

void PlungeLearner::learnMachine(const PartFit& fit, const PartPolls& part, const PlungeJob& job) {
    ++known_.parts;
    confirmed_ = true;
    known_.traits = fit.traits;
    for (std::size_t i = 0; const Unknown& unknown : unknownTraits(job)) {
        known_.traits.covarianceOf(i, i) += std::pow(driftShare * std::min(unknown.deviation, 1.0), 2);
        ++i;
    }
    known_.lagRev = fit.plant.lagRev * std::exp(-lastBySpeed_);
    keepLatest(known_.signalLagsS, fit.signalLagS);
    if (known_.idlePowersW.size() > 1)
        known_.idlePowersW.pop_back();
    keepLatest(known_.idlePowersW, part.idlePowerW);
    if (part.resumed)
        return;
    keepLatest(known_.runoutsUm, fit.runoutUm);
    keepLatest(gapsUm_, fit.plant.gapUm);
    keepLatest(known_.stocksUm, fit.blankStockUm + fit.plant.gapUm);
    known_.gaugeInUm =
        std::fmax(0.95 * known_.gaugeInUm, fit.plant.gaugeInUm + std::max(fit.plant.gapUm, 0.0));
}

void PlungeLearner::learnSize(const PartFit& fit, const PartPolls& part, const PlungeJob& job) {
    const double toleranceUm = job.sizeToleranceUm;
    if (!isGap(fit.unexplainedUm) && !part.resumed)
        sizeBiasUm_ += (fit.unexplainedUm - sizeBiasUm_) * std::max(1.0 / (++sizesSeen_ + 0.5), 0.3);
    sizeDoubtUm_ /= 2;
    if (fit.stockLeftUm < -toleranceUm) {
        sizeDoubtUm_ = fit.isGood() ? toleranceUm / 3 : 0;
        sizeBiasUm_ += fit.isGood() ? 0 : fit.stockLeftUm;
    } else if (fit.stockLeftUm > toleranceUm && !fit.isGood()) {
        sizeBiasUm_ += toleranceUm / 2;
    }
    // A reading that lies must not lead far towards a smaller part.
    sizeBiasUm_ = std::min(sizeBiasUm_, toleranceUm);
    if (std::abs(fit.stockLeftUm) > toleranceUm && (fit.stockLeftUm < 0 || part.cycle.value().entryUm > 0))
        distrust_ = Fallback::OutOfSize;
}

void PlungeLearner::onDressed(double overlapShare) {
    const double shift = lagPerOverlap * std::log(overlapShare);
    for (double& logLag : freshLogLags_)
        logLag += shift;
    dressingDoubt_ = freshLogLags_.empty() ? shift : shift / 2;
    distrust_ = Fallback::Dressed;
    partsOnWheel_ = 0;
    sharpnessByPart_ = logLagByPart_ = {};
    nextLogLag_ = gap;
    wheelWasSeenFresh_ = true;
}

double PlungeLearner::nextLogLag(const PlungeJob& job) const {
    if (!isGap(nextLogLag_))
        return nextLogLag_ + bySpeed(job);
    if (!freshLogLags_.empty())
        return meanOf(freshLogLags_) + bySpeed(job);
    return std::log(isGap(known_.lagRev) ? job.lagRev() : known_.lagRev) + bySpeed(job);
}

double PlungeLearner::logLagDeviation(const PlungeJob& job, double sign) const {
    const double stiffnessError = std::log1p(job.stiffnessErrorPct / 100) / plannedReach;
    double deviation = otherDressDeviation;
    if (isGap(known_.lagRev)) {
        deviation = std::hypot(enteredLagDeviation, stiffnessError);
    } else if (distrust_ == Fallback::Dressed && !freshLogLags_.empty()) {
        deviation = pooledSpread(freshLogLags_, 0, freshDressDeviation).deviation;
    } else if (distrust_ == Fallback::Dressed) {
        deviation = sign > 0 ? otherDressDeviation : 1.5 * otherDressDeviation;
    } else if (distrust_ == Fallback::None) {
        double squares = 2 * usualSurprise * usualSurprise;
        for (const double surprise : surprises_)
            squares += (sign * surprise > 0 ? 1.5 : 0.5) * surprise * surprise;
        deviation = std::max(std::sqrt(squares / static_cast<double>(surprises_.size() + 2)), fitDeviation_);
    }
    deviation = std::hypot(deviation, speedDoubtShare * (bySpeed(job) - lastBySpeed_), dressingDoubt_);
    return std::max({deviation, std::log1p(job.uncertaintyPct / 100) / plannedReach,
                     job.fitStiffness ? 0 : stiffnessError});
}

PlantRange PlungeLearner::expected(const PlungeJob& job, const OverrideSpan& overrides) const {
    const double revolutionS = job.revolutionS();
    const Unknown stock =
        pooledSpread(known_.stocksUm, job.work.stockUm,
                     usualStockShare * job.work.stockUm / (known_.stocksUm.empty() ? 1.5 : 1));
    const Unknown signalLag = known_.signalLagS();
    PlungePlant likely = plantOf(known_.traits.values, revolutionS);
    likely.stockUm = stock.mean;
    likely.lagRev = std::exp(nextLogLag(job));
    likely.referenceUm = known_.cut.depthUm;
    likely.signalLagRev = (signalLag.mean + (known_.parts == 0 ? job.gaugeLagS : 0)) / revolutionS;
    const double gaugeInUm = std::min(
        isGap(known_.gaugeInUm) ? usualGaugeInShare * job.work.stockUm : known_.gaugeInUm, stock.mean / 2);

    const double delayRev = std::hypot(known_.gaugeDelayS(revolutionS).deviation, signalLag.deviation,
                                       known_.traits.deviation(trait::ServoS)) /
                            revolutionS;
    const auto corner = [&](double reach) {
        const double delayReach = std::min(reach, dullestDelayReach);
        PlungePlant plant = likely;
        plant.lagRev *= std::exp(reach * logLagDeviation(job, reach > 0 ? 1 : -1));
        plant.exponent = std::clamp(plant.exponent - delayReach * known_.traits.deviation(trait::Exponent),
                                    std::min(leastExponent, plant.exponent - 0.03), 1.1);
        plant.backlashUm =
            std::max(plant.backlashUm + delayReach / 2 * known_.traits.deviation(trait::BacklashUm), 0.0);
        plant.signalLagRev += delayReach * delayRev;
        plant.stockUm += reach > 0 ? plannedReach * stock.deviation : 0;
        plant.gaugeInUm = reach > 0 ? gaugeInUm : 0;
        plant.overrideShare = reach > 0 ? overrides.most : overrides.least;
        if (job.mode == PlungeMode::Rate && reach > 0)
            plant.extraEntryUm = plant.deflectionUm(job.roughUmRev);
        return withoutLeadingSignal(plant);
    };
    PlantRange range{withoutLeadingSignal(likely),
                     corner(-plannedReach),
                     corner(plannedReach),
                     corner(dullestReach),
                     std::max(stock.mean - 1.7 * stock.deviation, stock.mean / 2),
                     largestRunoutUm,
                     sizeBiasUm_,
                     sizeDoubtUm_,
                     !confirmed_};
    // Until a part has confirmed it, what was kept may be of another gauge or another fixture.
    if (known_.parts > 0 && !confirmed_) {
        const double leastLagRev = range.dullest.lagRev;
        range.dullest = PlungeLearner(job).expected(job, overrides).dullest;
        range.dullest.lagRev = std::max(range.dullest.lagRev, leastLagRev);
    }
    range.likely.overrideShare = overrides.most;
    range.sharp.roughShare = job.lowestRoughUm() / job.roughUmRev;
    if (!known_.runoutsUm.empty()) {
        const Unknown runout = pooledSpread(known_.runoutsUm, 0, usualRunoutShare * meanOf(known_.runoutsUm));
        range.mostRunoutUm =
            std::max(runout.mean + plannedReach * runout.deviation, std::ranges::max(known_.runoutsUm));
    }
    return range;
}

SteeredPlant PlungeLearner::steered(const PlungeJob& job) const {
    SteeredPlant plant{expected(job).likely};
    if (gapsUm_.empty())
        return plant;
    plant.gapUm = meanOf(gapsUm_);
    plant.stiffnessNUm = std::exp(known_.traits.values[trait::LogStiffness]);
    plant.coolantForceN = coolantForceN_;
    plant.loadFilterRev = known_.traits.values[trait::LoadFilterS] / job.revolutionS();
    plant.gapReachUm = usualRunoutShare * meanOf(known_.runoutsUm) + 0.1 * job.roughUmRev;
    return plant;
}

NextCycle PlungeLearner::next(const PlungeJob& job, const OverrideSpan& overrides) const {
    const PlantRange range = expected(job, overrides);
    const auto planned = [&](PlungeMode mode, Fallback fallback, CycleKind kind) {
        NextCycle next{mode, fallback, planForMachine(job, range, kind)};
        if (next.plan)
            next.mostStockLeftUm = runCycle(next.plan->cycle, range.sharp, 16).stockLeftUm + range.sizeBiasUm;
        return next;
    };
    if (job.mode != PlungeMode::Compensated)
        return planned(job.mode, Fallback::None,
                       job.mode == PlungeMode::Rate ? CycleKind::WithoutSemi : CycleKind::Conventional);
    const bool overridden = overrides.least != 1 || overrides.most != 1;
    if (distrust_ != Fallback::None || overridden)
        return planned(PlungeMode::Conventional, overridden ? Fallback::Overridden : distrust_,
                       CycleKind::WithBackOff);
    const NextCycle compensated = planned(PlungeMode::Compensated, Fallback::None, CycleKind::Compensated);
    return compensated.plan ? compensated
                            : planned(PlungeMode::Conventional, Fallback::NotQuicker, CycleKind::WithBackOff);
}

double PlungeLearner::partsUntilDress(const PlungeJob& job) const {
    if (job.forceLimitN <= 0 || sharpnessByPart_.empty())
        return gap;
    const double dullingNUm = risePerPart(sharpnessByPart_);
    const double nextNUm =
        sharpnessByPart_.values.back() + dullingNUm * (partsOnWheel_ + 1 - sharpnessByPart_.timesS.back());
    const double depthUm = job.roughUmRev * std::pow(job.lowestRoughUm() / job.roughUmRev,
                                                     known_.traits.values[trait::Exponent]);
    // A cautious first part stays far under the roughing force, so it tells that force only roughly.
    const double surelyNUm = nextNUm * (known_.parts == 1 ? 1 - largestSurprise : 1);
    const double headroomNUm = (job.forceLimitN - coolantForceN_) / depthUm - surelyNUm;
    if (headroomNUm < 0)
        return 0;
    return dullingNUm > 0 ? std::floor(headroomNUm / dullingNUm) + 1 : gap;
}

}  // namespace sparkout

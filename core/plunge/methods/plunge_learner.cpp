#include "plunge/methods/plunge_learner.h"

#include "signal/robust_fit.h"
#include "signal/statistics.h"

#include <algorithm>

namespace sparkout {
namespace {

constexpr std::size_t partsRemembered = 7;
constexpr std::size_t partsForTrend = 3;
/// Of a sharpness that was typed in, or is left from another dress.
constexpr double unknownWheelErrorPct = 25;
/// A wheel does not change by more than this from one part to the next: a fit that says so is doubted.
constexpr double largestSurprisePct = 15;
/// The back-off then ends, and every place of the part meets it. The margin is for the slide's lag.
constexpr double machineSparkOutRev = 1.1;
constexpr double largestUncertaintyPct = 90;

void keepLatest(std::vector<double>& values) {
    if (values.size() > partsRemembered)
        values.erase(values.begin());
}

}  // namespace

void PlungeLearner::learn(const PlungeFit& fit) {
    const double surprisePct = std::abs(100 * (fit.sharpnessNUm / nextSharpnessNUm() - 1));
    const bool wasTrusted = distrust_ == Fallback::None;
    ++partsOnWheel_;
    distrust_ = fit.isGood() && !(wasTrusted && surprisePct > largestSurprisePct) ? Fallback::None
                                                                                  : Fallback::PoorFit;
    if (!fit.isGood())
        return;
    if (surprisePct > largestSurprisePct)
        sharpnessByPart_ = {};
    errorPct_ = std::max(fit.errorPct, wasTrusted ? surprisePct : 0);
    coolantForceN_ = std::max(fit.coolantForceN, 0.0);
    if (wheelWasSeenFresh_ && partsOnWheel_ == 1)
        freshSharpnessNUm_ = fit.sharpnessNUm;
    sharpnessByPart_.append(partsOnWheel_, fit.sharpnessNUm);
    if (!isGap(fit.stiffnessNUm))
        stiffnessesNUm_.push_back(fit.stiffnessNUm);
    for (std::vector<double>* values : {&sharpnessByPart_.timesS, &sharpnessByPart_.values, &stiffnessesNUm_})
        keepLatest(*values);
}

void PlungeLearner::onDressed() {
    distrust_ = Fallback::Dressed;
    partsOnWheel_ = 0;
    sharpnessByPart_ = {};
    wheelWasSeenFresh_ = true;
}

double PlungeLearner::dullingPerPart() const {
    return sharpnessByPart_.size() < partsForTrend
               ? 0
               : std::max(0.0, medianSlope(sharpnessByPart_.timesS, sharpnessByPart_.values));
}

double PlungeLearner::nextSharpnessNUm() const {
    if (sharpnessByPart_.empty())
        return freshSharpnessNUm_;
    return sharpnessByPart_.values.back() +
           dullingPerPart() * (partsOnWheel_ + 1 - sharpnessByPart_.timesS.back());
}

PlungeJob PlungeLearner::expected(PlungeJob job) const {
    const bool stiffnessIsFitted = job.fitStiffness && !stiffnessesNUm_.empty();
    if (stiffnessIsFitted)
        job.stiffnessNUm = quantile(stiffnessesNUm_, 0.5);
    if (!isGap(nextSharpnessNUm())) {
        job.sharpnessNUm = nextSharpnessNUm();
        job.coolantForceN = coolantForceN_;
    }
    const double sharpnessErrorPct =
        std::max(job.uncertaintyPct, distrust_ == Fallback::None ? errorPct_ : unknownWheelErrorPct);
    const double stiffnessErrorPct = stiffnessIsFitted ? 0 : job.stiffnessErrorPct;
    job.uncertaintyPct =
        std::min((100 + sharpnessErrorPct) * (100 + stiffnessErrorPct) / 100 - 100, largestUncertaintyPct);
    return job;
}

NextCycle PlungeLearner::next(const PlungeJob& job, bool feedIsOverridden) const {
    PlungeJob now = expected(job);
    if (job.mode == PlungeMode::Rate)
        now.semiUmRev = now.fineUmRev;  // The first size signal hands over to the finishing feed.
    if (job.mode != PlungeMode::Compensated)
        return {job.mode, Fallback::None, planConventional(now)};
    if (distrust_ != Fallback::None || feedIsOverridden)
        return {PlungeMode::Conventional, feedIsOverridden ? Fallback::Overridden : distrust_,
                planConventional(now)};
    auto compensated = planCompensated(now, machineSparkOutRev);
    auto conventional = planConventional(now);
    if (compensated && (!conventional || compensated->timeS() <= conventional->timeS()))
        return {PlungeMode::Compensated, Fallback::None, std::move(compensated)};
    return {PlungeMode::Conventional, Fallback::NotQuicker, std::move(conventional)};
}

double PlungeLearner::partsUntilDress(const PlungeJob& job) const {
    if (job.forceLimitN <= 0 || sharpnessByPart_.empty())
        return gap;
    const double headroomNUm = (job.forceLimitN - coolantForceN_) / job.lowestRoughUm() - nextSharpnessNUm();
    if (headroomNUm < 0)
        return 0;
    return dullingPerPart() > 0 ? std::floor(headroomNUm / dullingPerPart()) + 1 : gap;
}

}  // namespace sparkout

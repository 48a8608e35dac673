#include "machine/methods/override_watch.h"

#include <algorithm>
#include <array>
#include <utility>

namespace sparkout {
namespace {

/// Nobody grinds at so low an override by chance.
constexpr double highestFoundCeilingPct = 50;
constexpr double sameWithinPct = 1;
constexpr double coarseStepPct = 10;
constexpr double fineStepPct = 5;
/// By then a PLC has scanned what was written.
constexpr double scannedAfterS = 0.15;
constexpr double ignoredAfterS = 1;
constexpr double steppedRiseEveryS = 0.25;
constexpr double repeatWithinS = 2;
constexpr int repeatsUntilFight = 3;

bool isOnStep(double pct, double stepPct) {
    return std::abs(std::remainder(pct, stepPct)) < 1e-3;
}

bool mayBeRounded(double sentPct, double readPct) {
    return std::ranges::any_of(std::array{coarseStepPct, fineStepPct}, [=](double stepPct) {
        return isOnStep(readPct, stepPct) && !isOnStep(sentPct, stepPct) &&
               std::abs(readPct - sentPct) < stepPct;
    });
}

/// The highest value that ends in 4, which no PLC takes for a step.
double oddValueUpTo(double pct) {
    return coarseStepPct * std::floor((pct - 4) / coarseStepPct) + 4;
}

}  // namespace

OverrideWatch::OverrideWatch(double foundPct, double leastPct)
    : leastPct_(leastPct), heldPct_(foundPct), presentPct_(foundPct), ownPct_(foundPct),
      ceilingPct_(foundPct <= highestFoundCeilingPct ? foundPct : gap),
      ceilingWasFound_(!isGap(ceilingPct_)) {}

void OverrideWatch::liftFoundCeiling(double toPct) {
    if (!std::exchange(ceilingWasFound_, false))
        return;
    ceilingPct_ = gap;
    ownPct_ = std::max(ownPct_, toPct);
}

void OverrideWatch::onSent(double pct, double timeS) {
    lastSent_ = {pct, timeS};
    unconfirmed_.push_back(lastSent_);
    presentPct_ = pct;
    readsSinceSent_ = 0;
    probeSent_ = !isGap(suspectPct_);
    probeRepeats_ = probeRepeats_ && std::abs(pct - probePct_) < sameWithinPct;
}

double OverrideWatch::ceilingPct() const {
    return std::fmin(ceilingPct_, probeRepeats_ ? std::max(suspectPct_, probePct_) : suspectPct_);
}

void OverrideWatch::onFailed() {
    if (unconfirmed_.empty())
        return;
    failedPct_ = unconfirmed_.back().pct;
    unconfirmed_.pop_back();
    presentPct_ = unconfirmed_.empty() ? heldPct_ : unconfirmed_.back().pct;
    probeSent_ = false;
}

bool OverrideWatch::explains(double sentPct, double readPct) const {
    return std::abs(readPct - sentPct) < sameWithinPct || (stepPct_ > 0 && mayBeRounded(sentPct, readPct));
}

OverrideWatch::Finding OverrideWatch::observe(double readPct, double timeS) {
    if (isGap(readPct))
        return Finding::None;
    const bool justSent = ++readsSinceSent_ <= 2 || timeS - lastSent_.timeS < scannedAfterS;
    if (!isGap(suspectPct_))
        return judgeProbe(readPct, timeS);
    const auto shown = std::find_if(unconfirmed_.rbegin(), unconfirmed_.rend(),
                                    [&](const Write& write) { return explains(write.pct, readPct); });
    if (shown != unconfirmed_.rend()) {
        unconfirmed_.erase(unconfirmed_.begin(), shown.base());
        heldPct_ = readPct;
        failedPct_ = gap;
        return Finding::None;
    }
    if (readPct == heldPct_) {
        if (unconfirmed_.empty() || justSent)
            return Finding::None;
        if (mayBeRounded(presentPct_, readPct))
            return suspect(readPct);
        return timeS - unconfirmed_.front().timeS > ignoredAfterS ? Finding::Ignored : Finding::None;
    }
    if (explains(std::exchange(failedPct_, gap), readPct) || (justSent && explains(presentPct_, readPct))) {
        heldPct_ = readPct;
        presentPct_ = unconfirmed_.empty() && !explains(presentPct_, readPct) ? readPct : presentPct_;
        return Finding::None;
    }
    if (justSent && mayBeRounded(presentPct_, readPct))
        return suspect(readPct);
    return takeForeign(readPct, timeS);
}

OverrideWatch::Finding OverrideWatch::suspect(double readPct) {
    // A PLC that rounds up shows that only a whole step lower.
    probePct_ = oddValueUpTo(readPct - (readPct > presentPct_ ? 16 : 6));
    const double leastProbePct = std::max(leastPct_, coarseStepPct);
    if (probePct_ < leastProbePct)
        probePct_ = oddValueUpTo(readPct - 6);
    if (probePct_ < leastProbePct)
        return takeForeign(readPct, lastSent_.timeS);
    unconfirmed_.clear();
    suspectPct_ = heldPct_ = presentPct_ = readPct;
    probeSent_ = false;
    return Finding::None;
}

OverrideWatch::Finding OverrideWatch::judgeProbe(double readPct, double timeS) {
    const bool unchanged = readPct == suspectPct_;
    const bool taken =
        std::ranges::any_of(unconfirmed_, [&](const Write& write) { return explains(write.pct, readPct); });
    if (!unchanged && !taken) {
        if (!probeSent_ || probeRepeats_ || readPct == 0 || !mayBeRounded(presentPct_, readPct))
            return takeForeign(readPct, timeS);
        probePct_ = presentPct_;
        probeRepeats_ = true;
        probeSent_ = false;
        unconfirmed_.clear();
        suspectPct_ = heldPct_ = presentPct_ = readPct;
        return Finding::None;
    }
    heldPct_ = readPct;
    if (!probeSent_ || readsSinceSent_ <= 2 || timeS - unconfirmed_.front().timeS < scannedAfterS)
        return Finding::None;
    Finding finding = Finding::Rounds;
    if (unchanged && std::exchange(probeRepeats_, false))
        stepPct_ = isOnStep(readPct, coarseStepPct) ? coarseStepPct : fineStepPct;
    else
        finding = takeForeign(suspectPct_, timeS);
    suspectPct_ = gap;
    unconfirmed_.clear();
    heldPct_ = presentPct_ = readPct;
    return finding;
}

OverrideWatch::Finding OverrideWatch::takeForeign(double pct, double timeS) {
    const bool repeats = pct == lastForeign_.pct && timeS - lastForeign_.timeS < repeatWithinS;
    lastForeign_ = {pct, timeS};
    foreignRepeats_ = repeats ? foreignRepeats_ + 1 : 1;
    // A knob that is turned down can still stand above what we have written.
    if (!repeats || pct < presentPct_)
        ceilingPct_ = pct < std::max({100.0, ownPct_, presentPct_}) ? pct : gap;
    ceilingWasFound_ = probeRepeats_ = false;
    suspectPct_ = gap;
    unconfirmed_.clear();
    ownPct_ = heldPct_ = presentPct_ = pct;
    if (foreignRepeats_ >= repeatsUntilFight)
        return Finding::Overwritten;
    return repeats ? Finding::None : Finding::Operator;
}

double OverrideWatch::allowedPct(double wantedPct, double timeS) const {
    double pct = std::fmin(wantedPct, ceilingPct());
    if (probeRepeats_ && pct >= probePct_)
        return probePct_;
    if (!isGap(suspectPct_)) {
        const double oddPct = oddValueUpTo(std::min(pct, probePct_));
        return std::min(oddPct < leastPct_ ? pct : oddPct, presentPct_);
    }
    if (stepPct_ > 0) {
        pct = std::max(stepPct_ * std::floor(pct / stepPct_ + 1e-6), std::min(pct, leastPct_));
        if (timeS - lastSent_.timeS < steppedRiseEveryS)
            pct = std::min(pct, presentPct_);
    }
    if (unconfirmed_.empty())
        return pct;
    // Until the machine shows what we wrote, the value that it does show may be the operator's.
    return pct > presentPct_ - sameWithinPct ? presentPct_ : std::min(pct, heldPct_);
}

}  // namespace sparkout

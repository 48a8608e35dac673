#include "override/methods/hunt_damper.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace sparkout {
namespace {

constexpr double leastSwingPct = 8;
/// Two whole periods.
constexpr std::size_t turnsOfAHunt = 5;
constexpr double longestHuntPeriodS = 6;
constexpr double samePeriodShare = 0.3;
/// A swing that loses more than this in a period calms itself.
constexpr double fadingShare = 0.4;
constexpr double calmAfterPeriods = 1.5;
/// At a standstill, the load tells nothing of how it grows with the feed.
constexpr double leastTellingOverridePct = 5;
constexpr int meetingRounds = 20;

bool isSamePeriod(double oneS, double otherS) {
    return std::abs(oneS - otherS) < samePeriodShare * std::max(oneS, otherS);
}

}  // namespace

double HuntDamper::riseLimitPct(const OverrideTable& table, double loadPct) const {
    if (lowest_.empty())
        return HUGE_VAL;
    // The meter may still be showing the lowest override of the window. The idle load counts as cutting,
    // which errs low on the way and not at all at the end.
    const double shownPct = std::max(lowest_.front().pct, leastTellingOverridePct);
    const double growth = steadyLoadPct(table.measure, 200) / steadyLoadPct(table.measure, 100) > 3 ? 2 : 1;
    double fitsPct = 0;
    double tooFastPct = 2 * table.curve.maxPct;
    for (int round = 0; round < meetingRounds; ++round) {
        const double triedPct = std::midpoint(fitsPct, tooFastPct);
        const bool fits = triedPct <= table.curve.at(loadPct * std::pow(triedPct / shownPct, growth));
        (fits ? fitsPct : tooFastPct) = triedPct;
    }
    return std::max(tooFastPct, lowest_.back().pct);
}

bool HuntDamper::turnsAt(const Sample& now) {
    const double backPct = (rising_ ? 1 : -1) * (extreme_.pct - now.pct);
    if (backPct >= leastSwingPct) {
        turns_.push_back(std::exchange(extreme_, now));
        if (turns_.size() > turnsOfAHunt)
            turns_.pop_front();
        rising_ = !rising_;
        lastTurnS_ = now.timeS;
        return true;
    }
    if (!(backPct > 0))
        extreme_ = now;
    return false;
}

std::optional<Hunt> HuntDamper::regularSwing() const {
    if (turns_.size() < turnsOfAHunt)
        return std::nullopt;
    const double firstS = turns_[2].timeS - turns_[0].timeS;
    const Hunt last{std::abs(turns_[4].pct - turns_[3].pct), turns_[4].timeS - turns_[2].timeS};
    if (last.periodS > longestHuntPeriodS || !isSamePeriod(firstS, last.periodS) ||
        last.swingPct < (1 - fadingShare) * std::abs(turns_[2].pct - turns_[1].pct))
        return std::nullopt;
    return last;
}

void HuntDamper::onSwing(const Hunt& swing) {
    turns_.clear();
    if (isSamePeriod(swing.periodS, workpiecePeriodS_))
        return;
    // Damping changes the period of a loop. That of a keyway or of short strokes stays.
    if (windowS_ > 0 && isSamePeriod(swing.periodS, windowS_)) {
        workpiecePeriodS_ = swing.periodS;
        onTrial_.reset();
        windowS_ = calmed_.value_or(Hunt{0, 0}).periodS;
    } else if (swing.periodS > windowS_) {
        onTrial_ = swing;
        windowS_ = swing.periodS;
    }
}

void HuntDamper::follow(double timeS, double overridePct, bool disturbed, const OverrideCurve& curve) {
    if (turnsAt({timeS, overridePct})) {
        if (const auto swing = regularSwing())
            onSwing(*swing);
    }
    if (disturbed)
        turns_.clear();
    // A calm at an end of the curve is the end of the cut, and proves nothing.
    if (disturbed || overridePct >= curve.maxPct || overridePct <= curve.minPct)
        lastTurnS_ = timeS;
    if (onTrial_ && timeS - lastTurnS_ > calmAfterPeriods * windowS_)
        calmed_ = std::exchange(onTrial_, std::nullopt);

    while (!lowest_.empty() && lowest_.back().pct >= overridePct)
        lowest_.pop_back();
    lowest_.push_back({timeS, overridePct});
    while (!lowest_.empty() && lowest_.front().timeS <= timeS - windowS_)
        lowest_.pop_front();
}

}  // namespace sparkout

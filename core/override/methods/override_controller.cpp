#include "override/methods/override_controller.h"

#include <algorithm>
#include <utility>

namespace sparkout {

OverrideController::OverrideController(OverrideTable table) : table_(std::move(table)) {}

void OverrideController::setTable(OverrideTable table) {
    if (table.contact.signals != table_.contact.signals || table.contact.sense != table_.contact.sense)
        contact_ = {};
    if (table.measure != table_.measure) {
        squares_ = {};
        smoothed_ = {};
    }
    if (table.curve != table_.curve)
        damper_ = {};
    table_ = std::move(table);
}

void OverrideController::resumeFrom(double overridePct) {
    if (!isGap(overridePct))
        lastOverridePct_ = std::min(lastOverridePct_.value_or(overridePct), overridePct);
}

double OverrideController::loadPct(double torquePct, double stepS) {
    double measuredPct = steadyLoadPct(table_.measure, torquePct);
    if (table_.measure == LoadMeasure::SumOfSquares)
        measuredPct = squares_.step(measuredPct, stepS, table_.windowS);
    return smoothed_.step(measuredPct, stepS, table_.smoothingS);
}

bool OverrideController::followEntry(const ControlInputs& inputs, const Motion& motion, double stepS) {
    const bool inCycle = inputs.automatic && inputs.cutting;
    // Rapids and jogs have their own torque, which is neither contact nor the free level.
    const Motion outOfCycle{.strokeReversed = motion.strokeReversed,
                            .mayFakeContact = true,
                            .steady = false,
                            .strokeTravel = motion.strokeTravel};
    const bool touched =
        contact_.step(inputs.contactTorquesPct, stepS, inCycle ? motion : outOfCycle, table_.contact);

    const bool strokeInAir = motion.strokeReversed && !std::exchange(touchedInStroke_, false);
    if (!inCycle || strokeInAir || motion.crossReversed)
        strokesInPass_.reset();
    else if (motion.strokeReversed && strokesInPass_)
        ++*strokesInPass_;
    if (touched) {
        touchedInStroke_ = true;
        contactTimeS_ = inputs.timeS;
        strokesInPass_ = strokesInPass_.value_or(0);
    }
    return table_.entry && ((contactTimeS_ && inputs.timeS - *contactTimeS_ < table_.entry->timeS) ||
                            (strokesInPass_ && *strokesInPass_ < table_.entry->strokes));
}

std::optional<OverrideDecision> OverrideController::step(const ControlInputs& inputs) {
    // The square is tested too: one overflow would stay in the filters for good.
    const auto unusable = [](double torquePct) { return isGap(torquePct * torquePct); };
    if (unusable(inputs.wheelTorquePct) ||
        std::any_of(inputs.contactTorquesPct.begin(), inputs.contactTorquesPct.end(), unusable))
        return std::nullopt;
    const double stepS = inputs.timeS - lastTimeS_.value_or(inputs.timeS);
    lastTimeS_ = inputs.timeS;

    OverrideDecision decision;
    decision.loadPct = loadPct(inputs.wheelTorquePct, stepS);
    const Motion motion =
        motion_.step(inputs, stepS, lastOverridePct_.value_or(table_.curve.maxPct), table_.contact);
    decision.entering = followEntry(inputs, motion, stepS);
    decision.touching = contact_.touching();

    // A load that has the wrong sign is no light one, and neither is its smoothed way through zero.
    double overridePct = table_.curve.at(std::abs(decision.loadPct));
    if (inputs.wheelTorquePct < 0)
        overridePct = std::min(
            overridePct, std::max(lastOverridePct_.value_or(0),
                                  table_.curve.at(steadyLoadPct(table_.measure, -inputs.wheelTorquePct))));
    if (decision.entering)
        overridePct = std::min(overridePct, table_.entry->overridePct);
    if (!inputs.automatic)  // An operator who feeds by hand must not be sped up.
        overridePct = std::min(overridePct, 100.0);
    if (table_.recoverPctS > 0 && lastOverridePct_)
        overridePct = std::min(overridePct, *lastOverridePct_ + table_.recoverPctS * stepS);
    overridePct = std::min(overridePct, damper_.riseLimitPct(table_, std::abs(decision.loadPct)));
    damper_.follow(inputs.timeS, overridePct, motion.strokeReversed || !inputs.cutting, table_.curve);
    lastOverridePct_ = decision.overridePct = overridePct;
    return decision;
}

}  // namespace sparkout

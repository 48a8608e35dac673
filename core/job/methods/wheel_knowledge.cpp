#include "job/methods/wheel_knowledge.h"

#include "signal/statistics.h"

#include <utility>

namespace sparkout {
namespace {

/// The terms of each law, after its level.
enum WheelTerm : std::size_t { ByFeed = 1, BySpeed, ByAge };

// Starting values, which the first parts outweigh.
const std::vector<Unknown> usualLoadTerms{{0, 0.25},  {0.8, 0.08},  {0, 0.1}, {0.015, 0.025, 0.003},
                                          {0.2, 0.1}, {0.04, 0.06}, {0, 0.01}};
const std::vector<Unknown> usualRoughnessTerms{
    {0, 1.5}, {0.15, 0.08, 0}, {0.25, 0.15, 0}, {0.02, 0.015, 0}, {-0.4, 0.15}, {0, 0.15}, {-0.08, 0.06}};
constexpr LearnedLaw::Scatter loadScatter{0.04, 0.01, 0.015};
constexpr LearnedLaw::Scatter roughnessScatter{0.06, 0.015, 0.04};
/// Of the Ra of one trace. What its interval holds beyond that is the same from part to part.
constexpr double traceScatter = 0.08;
/// The force of a job that gives only α/K. The first part replaces it.
constexpr double unknownForceN = 100;

/// As in the chatter detector, three times the level of a good cut is chatter.
constexpr double chatterLevelRatio = 3;
constexpr double leastChatterGrowth = 1.25;
/// Below this index, the detector's alarm is a stable cut that rings.
constexpr double leastAlarmIndex = 0.6;
/// Faster work leaves longer waves, which the wheel follows better.
constexpr double gainPerSpeed = 0.4;
/// How far beyond the job's own cut on a sharp wheel, or beyond a cut that was calm, the onset is taken to
/// be.
constexpr double usualChatterRoom = 0.2;
/// What is kept from the limit of a stability chart, and allowed beyond a cut that has proved it wrong.
constexpr double chartMargin = 0.1;

constexpr std::size_t partsForUsualCoolant = 5;
constexpr double weakCoolantShare = 0.75;
/// Of the cutting power. A smaller drag is lost in the noise.
constexpr double leastCoolantPowerShare = 0.015;

}  // namespace

WheelKnowledge::WheelKnowledge(const PlungeJob& job)
    : own_(job.conditions()),
      ownForceN_(job.sharpnessNUm > 0 ? job.sharpnessNUm * job.roughUmRev : unknownForceN),
      powerPerForceWN_(job.roughing().powerW(1)), power_(usualLoadTerms, loadScatter),
      force_(usualLoadTerms, loadScatter), roughness_(usualRoughnessTerms, roughnessScatter) {}

WheelKnowledge::Features WheelKnowledge::loadFeatures(const CutConditions& cut,
                                                      const WheelState& wheel) const {
    const double speed = std::log(cut.workRpm / own_.workRpm);
    // A fresh wheel is blunt with the debris of dressing, which its first part sheds.
    return {1,
            std::log(cut.roughUmRev / own_.roughUmRev) + speed,
            speed,
            static_cast<double>(wheel.age),
            std::log(wheel.overlap / own_.dressOverlap),
            wheel.age == 0 ? 1.0 : 0.0,
            0};
}

WheelKnowledge::Features WheelKnowledge::roughnessFeatures(const CutConditions& cut,
                                                           const WheelState& wheel) const {
    return {1,
            std::log(cut.fineUmRev / own_.fineUmRev),
            std::log(cut.workRpm / own_.workRpm),
            static_cast<double>(wheel.age),
            std::log(wheel.overlap / own_.dressOverlap),
            wheel.age == 0 ? 1.0 : 0.0,
            cut.backOff ? 0.0 : 1.0};
}

double WheelKnowledge::loadOf(const LearnedLaw& law, const CutConditions& cut, const WheelState& wheel,
                              double deviations) const {
    const Features features = loadFeatures(cut, wheel);
    // By the time that a later part is decided, the one before it will have been measured.
    const bool isNext = wheel.age == (wheel.redressed ? 0 : nextAge_);
    const double deviation = isNext ? law.deviationAt(features, wheel.redressed)
                                    : std::hypot(loadScatter.byPart, 1.5 * loadScatter.drift);
    return ownForceN_ *
           std::exp(law.at(features, wheel.redressed) + law.suspectFall() + deviations * deviation);
}

double WheelKnowledge::powerW(const CutConditions& cut, const WheelState& wheel, double deviations) const {
    return powerPerForceWN_ * loadOf(power_, cut, wheel, deviations);
}

double WheelKnowledge::forceN(const CutConditions& cut, const WheelState& wheel, double deviations) const {
    return loadOf(force_, cut, wheel, deviations);
}

double WheelKnowledge::raUm(const CutConditions& cut, const WheelState& wheel, double deviations) const {
    if (roughness_.parts() == 0)
        return gap;
    const Features features = roughnessFeatures(cut, wheel);
    const bool isNext = wheel.age == (wheel.redressed ? 0 : nextAge_);
    const double deviation =
        isNext ? roughness_.deviationAt(features, wheel.redressed) : 2 * roughnessScatter.byPart;
    // More parts do not average a gauge's bias away, so the whole interval must fit under a limit.
    return std::exp(roughness_.at(features, wheel.redressed) + deviations * deviation +
                    (deviations > 0 ? 2 * raDoubt_ : 0));
}

double WheelKnowledge::wearPerPart() const {
    return std::expm1(force_.term(ByAge));
}

double WheelKnowledge::logGain(double workRpm, const WheelState& wheel) const {
    return force_.at(loadFeatures(own_, wheel), wheel.redressed) +
           gainPerSpeed * std::log(workRpm / own_.workRpm);
}

double WheelKnowledge::chatterRoom(double workRpm, const WheelState& wheel, double stableNUm) const {
    double onset = calmGain_ + usualChatterRoom;
    if (!isGap(stableNUm))
        onset = std::fmax(std::log(stableNUm * own_.roughUmRev / ownForceN_) - chartMargin,
                          hearsChatter() ? calmGain_ + chartMargin : gap);
    return (isGap(onset_) ? onset : onset_) - logGain(workRpm, wheel);
}

double WheelKnowledge::nextChatterIndex() const {
    return chatterIndex_ * std::max(chatterGrowth_, leastChatterGrowth);
}

void WheelKnowledge::learnChatter(const PartFindings& part) {
    // The grains' own noise grows with the root of the force.
    const double level = part.vibration / std::sqrt(std::fmax(part.cuttingForceN, ownForceN_ / 100));
    calmVibration_ =
        level > 0 ? std::fmin(calmVibration_,
                              part.chatterAlarm && isGap(calmVibration_) ? level / chatterLevelRatio : level)
                  : calmVibration_;
    double index = level > 0 ? level / calmVibration_ / chatterLevelRatio : gap;
    index = part.chatterAlarm && index >= leastAlarmIndex ? std::max(index, chatterIndexLimit) : index;
    chatterGrowth_ = part.age > 0 ? std::fmax(index / chatterIndex_, 1) : 1;
    chatterIndex_ = index;

    const double gain = logGain(part.ground.workRpm, {part.age, part.ground.dressOverlap});
    if (part.age <= 1 && force_.parts() <= 2)
        calmGain_ = logGain(own_.workRpm, {1, own_.dressOverlap});
    if (nextChatterIndex() >= chatterIndexLimit) {
        // The further the vibration has grown, the further this part was past the onset.
        const double onset = gain - 0.03 * std::log(std::max(index, 1.0));
        onset_ = isGap(onset_) || index > 2 ? onset : (onset_ + onset) / 2;
    } else if (hearsChatter()) {
        calmGain_ = std::fmax(calmGain_, gain);
        onset_ = isGap(onset_) ? gap : std::max(onset_, gain + 0.02);
    }
}

void WheelKnowledge::learnCoolant(const PartFindings& part) {
    if (isGap(part.coolantPowerW))
        return;
    if (coolantPowersW_.size() < partsForUsualCoolant)
        return coolantPowersW_.push_back(part.coolantPowerW);
    const double usualW = quantile(coolantPowersW_, 0.5);
    const double share = std::max(part.coolantPowerW / usualW, 0.0);
    const bool tells = usualW > leastCoolantPowerShare * powerPerForceWN_ * ownForceN_;
    // Once weak, it must come most of the way back.
    const double weakBelow = coolantShare_ < 1 ? (1 + weakCoolantShare) / 2 : weakCoolantShare;
    coolantShare_ = tells && share < weakBelow ? std::min(share, (coolantShare_ + share) / 2) : 1;
}

void WheelKnowledge::learn(const PartFindings& part) {
    const Features features = loadFeatures(part.ground, {part.age, part.ground.dressOverlap});
    jump_ = power_.learn(features, std::log(part.cuttingPowerW / (powerPerForceWN_ * ownForceN_)));
    force_.learn(features, std::log(part.cuttingForceN / ownForceN_));
    nextAge_ = part.age + 1;
    idlePowerW_ = isGap(part.idlePowerW) ? idlePowerW_ : part.idlePowerW;
    partsWithoutRa_ = std::min(partsWithoutRa_ + 1, 3);
    learnRoughness(part);
    learnChatter(part);
    learnCoolant(part);
}

void WheelKnowledge::learnRoughness(const PartFindings& part) {
    const Features features = roughnessFeatures(part.ground, {part.age, part.ground.dressOverlap});
    if (isGap(std::log(part.raUm) + part.raDeviation + features[ByFeed] + features[BySpeed]))
        return;
    roughness_.learn(features, std::log(part.raUm), std::min(part.raDeviation, traceScatter));
    raDoubt_ = part.raDeviation;
    partsWithoutRa_ = 0;
}

void WheelKnowledge::onDressed() {
    for (LearnedLaw* law : {&power_, &force_, &roughness_})
        law->onDressed();
    nextAge_ = 0;
    chatterGrowth_ = 1;
    chatterIndex_ = hearsChatter() ? 1 / chatterLevelRatio : gap;
}

void WheelKnowledge::onBreak() {
    for (LearnedLaw* law : {&power_, &force_, &roughness_})
        law->onBreak();
    chatterIndex_ = gap;
    partsWithoutRa_ = 3;
    // Sensor, nozzle and fixture may all have been moved.
    calmVibration_ = gap;
    coolantPowersW_.clear();
    coolantShare_ = 1;
}

}  // namespace sparkout

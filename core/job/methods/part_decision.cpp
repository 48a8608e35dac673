#include "job/methods/part_decision.h"

#include <numeric>
#include <optional>

namespace sparkout {
namespace {

// The largest steps from one part to the next. The feed may fall by any step.
constexpr double feedStepShare = 1.2;
constexpr double mostGainByDressing = 1.25;
constexpr double speedRiseShare = 1.1;
constexpr double speedFallShare = 0.8;
constexpr double overlapStepShare = 1.3;

constexpr double loadDeviations = 2;
/// Of a threshold of burn that no inspected part has confirmed.
constexpr double handbookBurnDoubtPct = 5;
constexpr double roughnessDeviations = 1.5;
/// A change of speed or overlap must gain this share of the time.
constexpr double priceOfChange = 0.015;
constexpr int longestLifeParts = 80;
constexpr int shortestLifeForTime = 3;
constexpr int triedSpeeds = 9;
constexpr int triedOverlaps = 9;
constexpr double feedGridUmRev = 0.05;

/// Above this index the speed is not raised, and above that the feed is not.
constexpr double quietIndex = 0.5;
constexpr double restlessIndex = 0.7;
constexpr double afterChatterFeedShare = 0.8;

// What a part's time is made of, beside its roughing.
constexpr double airShareOfStock = 0.35;
constexpr double settlingRev = 3;
constexpr double fadingSparkOutRev = 4;
/// The first part on a wheel is ground without compensation.
constexpr double firstPartShare = 1.25;
constexpr double dresserApproachS = 1;

/// From the quickest finish to the smoothest: a share of the job's fine feed, and whether the wheel may back
/// off.
constexpr std::array<std::pair<double, bool>, 4> finishes{
    {{1, true}, {0.7, true}, {0.7, false}, {0.5, false}}};

struct PlannedPart {
    CutConditions cut;
    Bound feedBound = Bound::Range;
    Bound broken = Bound::None;
    double timeS = 0;
};

struct PlannedLife {
    double workRpm = 0;
    double overlap = 0;
    double partS = HUGE_VAL;  ///< With its share of the dressing.
};

class Decider {
public:
    Decider(const PlungeJob& job, const Freedom& freedom, const WheelKnowledge& wheel,
            const PartFindings& last)
        : job_(job), own_(job.conditions()), free_(freedom), wheel_(wheel), last_(last) {
        // What cannot be watched is not made worse than the job has it.
        const bool blindToRa = job.raLimitUm > 0 && !wheel.seesRoughness();
        if (!wheel.hearsChatter() || blindToRa)
            free_.workRpm.most = std::clamp(own_.workRpm, free_.workRpm.least, free_.workRpm.most);
        if (blindToRa || job.raLimitUm == 0)
            free_.dressOverlap.least =
                std::clamp(own_.dressOverlap, free_.dressOverlap.least, free_.dressOverlap.most);
    }

    [[nodiscard]] Decision decide() const {
        const PlannedLife best = bestLife();
        const double overlap =
            std::clamp(std::clamp(best.overlap, last_.ground.dressOverlap / overlapStepShare,
                                  last_.ground.dressOverlap * overlapStepShare),
                       free_.dressOverlap.least, free_.dressOverlap.most);
        const WheelState worn{last_.age + 1, last_.ground.dressOverlap};
        const WheelState fresh{0, overlap, true};
        const double rpm = stepTowards(best.workRpm, worn);
        const auto [partsLeft, endedBy] = restOfLife(rpm, worn, best.partS);
        // If a fresh wheel is no better, dressing after every part would only waste it.
        const bool helps = last_.age > 0 || std::abs(std::log(overlap / worn.overlap)) > 0.1;
        const bool dress = partsLeft == 0 && helps;
        const WheelState& state = dress ? fresh : worn;
        PlannedPart part = plan(dress ? stepTowards(best.workRpm, fresh) : rpm, state);
        holdBack(part, state);
        part.cut.dressOverlap = overlap;
        return {.next = part.cut,
                .dress = dress,
                .feedBound = part.feedBound,
                .lifeBound = endedBy,
                .partsUntilDress = partsLeft < longestLifeParts ? std::max(partsLeft, dress ? 0 : 1) : gap,
                .broken = part.broken,
                .burnMarginPct = burnMarginPct(part.cut, wheel_.powerW(part.cut, state, 0)),
                .raUm = wheel_.raUm(part.cut, state, 0),
                .forceN = wheel_.forceN(part.cut, state, 0) + job_.coolantForceN,
                .powerW = wheel_.powerW(part.cut, state, 0) + wheel_.idlePowerW()};
    }

private:
    [[nodiscard]] double chatterRoom(double rpm, const WheelState& state) const {
        return wheel_.chatterRoom(rpm, state, free_.stableNUm);
    }

    [[nodiscard]] double burnMarginPct(const CutConditions& cut, double powerW) const {
        const GrindingCut grinding{job_.wheel, job_.work, cut.roughUmRev,
                                   job_.workSpeedMS * cut.workRpm / own_.workRpm};
        // Without any coolant, about twice the heat goes into the work.
        return grinding.burnMarginPct(powerW / grinding.powerW(1) * 2 / (1 + wheel_.coolantShare()));
    }

    [[nodiscard]] Bound brokenByFeed(const CutConditions& cut, const WheelState& state) const {
        const double powerW = wheel_.powerW(cut, state, loadDeviations);
        const bool isHandbook =
            job_.wheel.burnBaseJMm3 == Wheel().burnBaseJMm3 && job_.wheel.burnFactor == Wheel().burnFactor;
        if (burnMarginPct(cut, powerW) < job_.adapt.burnMarginPct + (isHandbook ? handbookBurnDoubtPct : 0))
            return Bound::Burn;
        if (free_.powerLimitW > 0 && powerW + wheel_.idlePowerW() > free_.powerLimitW)
            return Bound::Power;
        if (job_.forceLimitN > 0 &&
            wheel_.forceN(cut, state, loadDeviations) + job_.coolantForceN > job_.forceLimitN)
            return Bound::Force;
        return Bound::None;
    }

    /// The quickest way to grind one part at this speed.
    [[nodiscard]] PlannedPart plan(double rpm, const WheelState& state) const {
        PlannedPart part{{free_.roughUmRev.most, own_.fineUmRev, rpm, own_.backOff, state.overlap}};
        CutConditions& cut = part.cut;
        if (const Bound bound = brokenByFeed(cut, state); bound != Bound::None) {
            part.feedBound = bound;
            double fitsUm = free_.roughUmRev.least;
            for (double tooDeepUm = cut.roughUmRev; tooDeepUm - fitsUm > 0.003 * fitsUm;) {
                cut.roughUmRev = std::midpoint(fitsUm, tooDeepUm);
                const Bound broken = brokenByFeed(cut, state);
                (broken == Bound::None ? fitsUm : tooDeepUm) = cut.roughUmRev;
                part.feedBound = broken == Bound::None ? part.feedBound : broken;
            }
            cut.roughUmRev = fitsUm;
            part.broken = brokenByFeed(cut, state);
        }
        const auto isRough = [&] {
            return job_.raLimitUm > 0 && wheel_.raUm(cut, state, roughnessDeviations) > job_.raLimitUm;
        };
        for (std::size_t finish = 1; finish < finishes.size() && isRough(); ++finish) {
            cut.fineUmRev = finishes.at(finish).first * own_.fineUmRev;
            cut.backOff = finishes.at(finish).second && own_.backOff;
        }
        if (isRough() && part.broken == Bound::None)
            part.broken = Bound::Roughness;
        const double revolutions = (1 + airShareOfStock) * job_.work.stockUm / cut.roughUmRev + settlingRev +
                                   std::max(job_.minFineStockUm, 2 * cut.fineUmRev) / cut.fineUmRev +
                                   (cut.backOff ? 0 : fadingSparkOutRev);
        part.timeS = revolutions * 60 / rpm * (state.age == 0 ? firstPartShare : 1);
        return part;
    }

    [[nodiscard]] double dressingS(double overlap) const {
        const double perOverlapS =
            isGap(free_.dressingS)
                ? job_.work.widthMm / job_.wheel.dresserWidthMm * 60 / free_.wheelRpm
                : std::max(free_.dressingS - dresserApproachS, 0.0) / last_.ground.dressOverlap;
        return dresserApproachS + perOverlapS * overlap;
    }

    /// From one dressing to the next, ended when that gives the least time per part.
    [[nodiscard]] PlannedLife lifeAt(double rpm, double overlap) const {
        PlannedLife life{rpm, overlap};
        double sumS = dressingS(overlap);
        for (int age = 0; age < longestLifeParts; ++age) {
            const WheelState state{age, overlap, true};
            const PlannedPart part = plan(rpm, state);
            if (part.broken != Bound::None || (age > 0 && chatterRoom(rpm, state) < 0) ||
                (age >= shortestLifeForTime && part.timeS > life.partS))
                break;
            sumS += part.timeS;
            life.partS = sumS / (age + 1);
        }
        return life;
    }

    [[nodiscard]] PlannedLife bestLife() const {
        const auto tried = [](const ValueRange& range, double present, int count) {
            std::vector<double> values{std::clamp(present, range.least, range.most)};
            for (int i = 0; i < count && range.most > range.least; ++i)
                values.push_back(range.least *
                                 std::pow(range.most / range.least, static_cast<double>(i) / (count - 1)));
            return values;
        };
        const std::vector<double> speeds = tried(free_.workRpm, last_.ground.workRpm, triedSpeeds);
        const std::vector<double> overlaps =
            tried(free_.dressOverlap, last_.ground.dressOverlap, triedOverlaps);
        std::optional<PlannedLife> best;
        double leastCost = HUGE_VAL;
        for (const double rpm : speeds) {
            for (const double overlap : overlaps) {
                const PlannedLife life = lifeAt(rpm, overlap);
                const double cost = life.partS * (1 + (rpm != speeds[0] ? priceOfChange : 0) +
                                                  (overlap != overlaps[0] ? priceOfChange : 0));
                if (cost < leastCost) {
                    leastCost = cost;
                    best = life;
                }
            }
        }
        if (best)
            return *best;
        // Nothing keeps every limit, so it makes for the gentlest in what is broken.
        const bool isRough = plan(speeds[0], {0, overlaps[0], true}).broken == Bound::Roughness;
        return {free_.workRpm.least, isRough ? free_.dressOverlap.most : overlaps[0]};
    }

    /// The nearest speed within one step that grinds no lobes.
    [[nodiscard]] double stepTowards(double wantedRpm, const WheelState& state) const {
        const double nowRpm = last_.ground.workRpm;
        const bool mayRise =
            last_.inTolerance && wheel_.jump() <= 0 &&
            (state.redressed || !(wheel_.chatterIndex() > quietIndex)) &&
            !(chatterRoom(speedRiseShare * nowRpm, {state.age + 1, state.overlap, state.redressed}) < 0);
        const double leastRpm = std::clamp(speedFallShare * nowRpm, free_.workRpm.least, free_.workRpm.most);
        const double mostRpm =
            std::clamp((mayRise ? speedRiseShare : 1) * nowRpm, leastRpm, free_.workRpm.most);
        const double aimedRpm = std::clamp(wantedRpm, leastRpm, mostRpm);
        const double gridRpm = std::pow(10, std::floor(std::log10(aimedRpm)) - 2) / 2;
        for (int away = 0;
             away * gridRpm < mostRpm - leastRpm + gridRpm && free_.workRpm.most > free_.workRpm.least;
             ++away) {
            for (const int side : {-1, 1}) {
                const double rpm = gridRpm * (std::round(aimedRpm / gridRpm) + side * away);
                if (rpm >= leastRpm && rpm <= std::min(mostRpm + gridRpm, free_.workRpm.most) &&
                    !isLobingRatio(free_.wheelRpm, rpm))
                    return rpm;
            }
        }
        return aimedRpm;
    }

    /// The parts that the present dressing is still good for, and what ends it.
    [[nodiscard]] std::pair<int, Bound> restOfLife(double rpm, WheelState state, double bestPartS) const {
        if (wheel_.nextChatterIndex() >= WheelKnowledge::chatterIndexLimit)
            return {0, Bound::Chatter};
        for (int left = 0; left < longestLifeParts; ++left, ++state.age) {
            const PlannedPart part = plan(rpm, state);
            if (part.broken != Bound::None)
                return {left, part.broken};
            // With a sensor, the next part is judged by what was heard, which is also how the onset is
            // learned.
            if (chatterRoom(rpm, state) < 0 && (left > 0 || !wheel_.hearsChatter()))
                return {left, Bound::Chatter};
            // While the speed is still on its way, a part is slow for that reason and not for the wheel's.
            if (part.timeS > bestPartS && state.age >= shortestLifeForTime &&
                part.timeS > lifeAt(rpm, state.overlap).partS)
                return {left, Bound::Time};
        }
        return {longestLifeParts, Bound::None};
    }

    void holdBack(PlannedPart& part, const WheelState& state) const {
        const bool dress = state.redressed;
        double mostShare = last_.inTolerance && wheel_.knowsLoad() && wheel_.jump() <= 0 ? feedStepShare : 1;
        // The step is one of the load, which a fresh wheel lowers.
        if (dress && mostShare > 1)
            mostShare *= std::clamp(wheel_.powerW(last_.ground, {last_.age, last_.ground.dressOverlap}, 0) /
                                        wheel_.powerW(last_.ground, state, 0),
                                    1.0, mostGainByDressing);
        Bound bound = Bound::Step;
        if (!dress && wheel_.chatterIndex() > restlessIndex) {
            mostShare =
                wheel_.chatterIndex() >= WheelKnowledge::chatterIndexLimit ? afterChatterFeedShare : 1;
            bound = Bound::Chatter;
        }
        // A faster work takes its share of the step.
        double mostUm =
            mostShare * last_.ground.roughUmRev * std::min(last_.ground.workRpm / part.cut.workRpm, 1.0);
        if (bound == Bound::Step)
            mostUm = std::fmax(mostUm,
                               std::min(own_.roughUmRev, own_.roughUmRev * own_.workRpm / part.cut.workRpm));
        if (mostUm < part.cut.roughUmRev) {
            part.cut.roughUmRev = mostUm;
            part.feedBound = bound;
        }
        if (part.cut.roughUmRev < free_.roughUmRev.most)
            part.cut.roughUmRev =
                std::max(feedGridUmRev * std::floor(part.cut.roughUmRev / feedGridUmRev + 1e-9),
                         free_.roughUmRev.least);
    }

    const PlungeJob& job_;
    CutConditions own_;
    Freedom free_;
    const WheelKnowledge& wheel_;
    const PartFindings& last_;
};

}  // namespace

bool isLobingRatio(double wheelRpm, double workRpm) {
    constexpr std::array nearTurns{0.1, 0.07, 0.05};
    for (int revolutions = 0; const double near : nearTurns) {
        if (std::abs(std::remainder(++revolutions * wheelRpm / workRpm, 1)) < near)
            return true;
    }
    return false;
}

Decision decideNextPart(const PlungeJob& job, const Freedom& freedom, const WheelKnowledge& wheel,
                        const PartFindings& last) {
    return Decider(job, freedom, wheel, last).decide();
}

}  // namespace sparkout

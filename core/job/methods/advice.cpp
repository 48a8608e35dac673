#include "job/methods/advice.h"

#include <algorithm>
#include <numbers>

namespace sparkout {

namespace {

constexpr std::size_t mostRankedConditions = 5;
constexpr double rankedApartShare = 0.04;
constexpr double peakReachShare = 0.005;
constexpr double depthSearchShare = 2e-4;
/// A test cut that chattered rules out the speeds this near, from this share of its depth on.
constexpr double knownChatterSpeedShare = 0.02;
constexpr double knownChatterDepthShare = 0.85;
constexpr double deepestWithoutLimitMm = 100;
/// Where a band starts at 0, the search starts at this share of its top.
constexpr double shallowestShare = 0.01;

/// Of the setup's own Ks, for a test cut of which the model knows nothing.
constexpr double setupKsDeviation = 0.2;

/// What is judged must be what the machine will hold.
std::vector<double> heldSpeeds(const LobeSetup& setup, const PushRange& range) {
    std::vector<double> rpm = speedsOf(setup);
    for (double& speed : rpm)
        speed = range.rpmResolution > 0
                    ? range.rpmResolution * std::max(std::round(speed / range.rpmResolution), 1.0)
                    : roundedToDigits(speed, 4);
    std::ranges::sort(rpm);
    rpm.erase(std::unique(rpm.begin(), rpm.end()), rpm.end());
    return rpm;
}

}  // namespace

Adviser::Adviser(LobeSetup setup, KsForecast ks, const PushRange& range, const ShareReport& report)
    : setup_(std::move(setup)), ks_(std::move(ks)), range_(range), rpm_(heldSpeeds(setup_, range)),
      risk_(weighedRisk(report)) {
    if (const auto depth = model().withRole(FactorRole::Depth)) {
        for (const FactorState& state : model().factors[*depth].states)
            bandsMm_.insert(bandsMm_.begin(),
                            state.range.value_or(StateRange{state.typical(), state.typical()}));
    } else {
        bandsMm_.push_back({0, deepestWithoutLimitMm});
    }
    const AdviceJob& job = setup_.advice;
    range_.depthMm = {std::max(range.depthMm.from, job.minDepthMm),
                      std::min({range.depthMm.to, job.maxDepthMm > 0 ? job.maxDepthMm : HUGE_VAL,
                                setup_.isTimeDomain() ? searchedDepthMm(setup_) : HUGE_VAL})};
    range_.rpm = {std::max(range.rpm.from, setup_.minRpm),
                  std::min(range.rpm.to, setup_.maxRpm > 0 ? setup_.maxRpm : HUGE_VAL)};
}

ChatterRisk Adviser::weighedRisk(const ShareReport& report) {
    std::vector<KsBelief> beliefs;
    double shared = gap;
    for (const TestCut& test : setup_.testCuts) {
        KsBelief ks = ks_.at({test.point.rpm, grinds() ? test.infeedMm : test.point.depthMm});
        if (isGap(ks.mean))
            ks = {.logarithm = {std::log(ksAtNMm2(setup_, test.point.depthMm)), setupKsDeviation},
                  .ownDeviation = setupKsDeviation};
        shared = std::fmin(
            shared,
            std::sqrt(std::fmax(std::pow(ks.logarithm.deviation, 2) - std::pow(ks.ownDeviation, 2), 0)));
        beliefs.push_back(ks);
    }
    sharedDeviation_ = std::fmax(shared, 0);
    std::vector<KnownCut> cuts;
    for (const TestCut& test : setup_.testCuts) {
        const KsBelief& ks = beliefs[cuts.size()];
        cuts.push_back({test.point.rpm, ks.logarithm.mean + std::log(test.point.depthMm / 1000),
                        ks.deviationBeside(sharedDeviation_), test.chattered});
    }
    LobeSetup charted = setup_;
    // The flank's damping is counted on only as far as the model's Ks allows it too.
    if (setup_.processDampingNMm > 0) {
        const double ksNMm2 = ksAtNMm2(setup_, 1);
        charted = scaledBy(setup_, std::fmax(ks_.at({rpm_.front(), 1}).cautious / ksNMm2, 1), 1);
    }
    return {charted, rpm_, cuts, sharedDeviation_, report};
}

double Adviser::chanceOfChatter(const CutPoint& point, const KsBelief& ks) const {
    if (isGap(ks.mean))
        return gap;
    const double logKsAtUnitLimit = std::log(1000 / (grinds() ? setup_.advice.work.widthMm : point.depthMm));
    const double deviation = ks.deviationBeside(sharedDeviation_);
    double chance = 0;
    for (const ChatterRisk::Limit& limit : risk_.limitsAt(point.rpm)) {
        const double passed = ks.chanceAbove(limit.logNUm + logKsAtUnitLimit, deviation);
        if (passed < 1e-6)
            break;
        chance += limit.probability * passed;
    }
    return std::min(chance, 1.0);
}

Condition Adviser::loadsAt(const CutPoint& point, const KsBelief& ks) const {
    const AdviceJob& job = setup_.advice;
    const double areaMm2 = point.depthMm * (grinds() ? job.work.widthMm : setup_.feedMm);
    const double sweptMmS =
        setup_.diameterMm * point.rpm / 60 *
        (setup_.process == CuttingProcess::Milling ? setup_.immersion * setup_.teeth : std::numbers::pi);
    Condition cut{.point = point,
                  .removalMm3S = areaMm2 * sweptMmS,
                  .ksNMm2 = ks.mean,
                  .cautiousKsNMm2 = ks.cautious,
                  .forceN = ks.cautious * areaMm2};
    cut.powerKw = setup_.energyJMm3 * cut.removalMm3S / 1000;
    if (grinds()) {
        GrindingCut grinding{job.wheel, job.work, 1000 * point.depthMm, sweptMmS / 1000};
        grinding.work.diameterMm = setup_.diameterMm;
        cut.powerKw = grinding.powerW(cut.forceN) / 1000;
        cut.burnMarginPct = grinding.burnMarginPct(cut.forceN);
        cut.raUm = job.raAt100NmUm * std::pow(grinding.chipThicknessUm() / 0.1, job.raExponent);
    }
    return cut;
}

CutLimit Adviser::brokenLimit(const Condition& cut) const {
    const AdviceJob& job = setup_.advice;
    const CutPoint& point = cut.point;
    const auto passes = [](double value, double limit) { return limit > 0 && value > limit; };
    const auto chatteredHere = [&](const TestCut& test) {
        return test.chattered && std::abs(point.rpm / test.point.rpm - 1) <= knownChatterSpeedShare &&
               (grinds() ? job.work.widthMm : point.depthMm) > knownChatterDepthShare * test.point.depthMm;
    };
    for (const auto& [broken, limit] :
         {std::pair{point.rpm < range_.rpm.from || point.rpm > range_.rpm.to, CutLimit::Speed},
          {point.depthMm < range_.depthMm.from || point.depthMm > range_.depthMm.to, CutLimit::Depth},
          {isGap(cut.ksNMm2), CutLimit::Knowledge},
          {100 * cut.chatterProbability > job.riskPct, CutLimit::Chatter},
          {std::ranges::any_of(setup_.testCuts, chatteredHere), CutLimit::KnownChatter},
          {passes(cut.forceN, job.forceLimitN), CutLimit::Force},
          {passes(cut.powerKw, setup_.powerKw), CutLimit::Power},
          {cut.burnMarginPct < 0, CutLimit::Burn},
          {passes(cut.raUm, job.raLimitUm), CutLimit::Roughness}}) {
        if (broken)
            return limit;
    }
    return CutLimit::None;
}

Condition Adviser::judge(const CutPoint& point) const {
    const KsBelief ks = ks_.at(point);
    Condition cut = loadsAt(point, ks);
    cut.chatterProbability = chanceOfChatter(point, ks);
    cut.limit = brokenLimit(cut);
    return cut;
}

double Adviser::depthStepMm(double depthMm) const {
    return range_.depthResolutionMm > 0 ? range_.depthResolutionMm
                                        : std::pow(10, std::floor(std::log10(depthMm)) - 2);
}

std::optional<Condition> Adviser::onDepthGrid(std::size_t speed, double allowedMm, double bandFromMm) const {
    const double stepMm = depthStepMm(allowedMm);
    // The band's top is the next one's bottom, so it may take one step down.
    for (const double down : {0, 1}) {
        const double depthMm = roundedToDigits(stepMm * (std::floor(allowedMm / stepMm + 1e-9) - down), 12);
        if (const Condition cut = judge(speed, depthMm);
            depthMm > 0 && depthMm >= bandFromMm && cut.limit == CutLimit::None)
            return cut;
    }
    return std::nullopt;
}

Condition Adviser::deepestAt(std::size_t speed, double upToMm) const {
    const double rpm = rpm_[speed];
    upToMm = std::min(upToMm, range_.depthMm.to);
    // What blocks just above the band in hand.
    CutLimit above = upToMm < bandsMm_.front().to ? CutLimit::Depth : CutLimit::Knowledge;
    for (const StateRange& band : bandsMm_) {
        double high = std::min(band.to, upToMm);
        double low = std::max(band.from, range_.depthMm.from);
        low = low > 0 ? low : shallowestShare * std::min(high, 1.0);
        if (low > high)
            continue;
        // The band's top belongs to the next one.
        const auto limitAt = [&](double depthMm) {
            return judge(speed, std::max(std::min(depthMm, (1 - 1e-9) * band.to), band.from)).limit;
        };
        if (const CutLimit blocking = limitAt(low); blocking != CutLimit::None) {
            // In grinding it is the light cuts that chatter, so what blocks is what keeps a heavier one out.
            const bool isCured = grinds() && blocking == CutLimit::Chatter && above != CutLimit::Depth &&
                                 above != CutLimit::Knowledge;
            above = isCured ? above : blocking;
            continue;
        }
        // Within one band, every limit only tightens with the depth.
        const bool whole = limitAt(high) == CutLimit::None;
        while (!whole && high - low > depthSearchShare * low)
            (limitAt((low + high) / 2) == CutLimit::None ? low : high) = (low + high) / 2;
        above = whole ? above : limitAt(high);
        if (auto cut = onDepthGrid(speed, whole ? high : low, band.from)) {
            cut->limit = above;
            return *cut;
        }
    }
    return {.point = {rpm, 0},
            .limit = rpm < range_.rpm.from || rpm > range_.rpm.to ? CutLimit::Speed : above};
}

Advice Adviser::advise() const {
    Advice advice;
    for (std::size_t speed = 0; speed < rpm_.size(); ++speed)
        advice.bySpeed.push_back(deepestAt(speed, HUGE_VAL));
    std::vector<Condition> peaks;
    for (std::size_t i = 0; i < rpm_.size(); ++i) {
        // The chart has small steps, so a peak must top more than its two neighbours.
        const auto from = std::min<std::ptrdiff_t>(
            std::ranges::lower_bound(rpm_, (1 - peakReachShare) * rpm_[i]) - rpm_.begin(),
            std::max<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(i) - 1, 0));
        const auto to = std::max<std::ptrdiff_t>(
            std::ranges::upper_bound(rpm_, (1 + peakReachShare) * rpm_[i]) - rpm_.begin(),
            static_cast<std::ptrdiff_t>(std::min(i + 2, rpm_.size())));
        const Condition& here = advice.bySpeed[i];
        const auto isBetter = [&here](const Condition& other) {
            return other.removalMm3S > here.removalMm3S;
        };
        if (here.removalMm3S > 0 &&
            std::none_of(advice.bySpeed.begin() + from, advice.bySpeed.begin() + to, isBetter))
            peaks.push_back(here);
    }
    std::ranges::stable_sort(peaks, std::greater(), &Condition::removalMm3S);
    for (const Condition& peak : peaks) {
        const auto isNear = [&peak](const Condition& better) {
            return std::abs(peak.point.rpm / better.point.rpm - 1) < rankedApartShare;
        };
        if (advice.ranked.size() < mostRankedConditions && std::ranges::none_of(advice.ranked, isNear))
            advice.ranked.push_back(peak);
    }
    return advice;
}

std::optional<Condition> Adviser::stepFrom(const CutPoint& now) const {
    const Advice advice = advise();
    return advice.ranked.empty() ? std::nullopt : stepTowards(advice.ranked.front().point, now);
}

std::optional<Condition> Adviser::stepTowards(const CutPoint& goal, const CutPoint& now) const {
    std::optional<Condition> next;
    for (std::size_t speed = 0; speed < rpm_.size(); ++speed) {
        const double rpm = rpm_[speed];
        if (!(std::abs(rpm / now.rpm - 1) <= setup_.advice.speedStepPct / 100) ||
            (next && std::abs(rpm - goal.rpm) >= std::abs(next->point.rpm - goal.rpm)))
            continue;
        if (const Condition cut = deepestAt(speed, now.depthMm * (1 + setup_.advice.depthStepPct / 100));
            cut.point.depthMm > 0)
            next = cut;
    }
    return next;
}

}  // namespace sparkout

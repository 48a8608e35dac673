#include "job/methods/advice.h"

#include <algorithm>
#include <numbers>

namespace sparkout {

namespace {

constexpr std::size_t mostRankedConditions = 5;
constexpr double rankedApartShare = 0.04;
constexpr int depthHalvings = 24;
/// A test cut that chattered rules out the speeds this near, from this share of its depth on.
constexpr double knownChatterSpeedShare = 0.02;
constexpr double knownChatterDepthShare = 0.85;
constexpr double deepestWithoutLimitMm = 100;
/// Where a band starts at 0, the search starts at this share of its top.
constexpr double shallowestShare = 0.01;

}  // namespace

Adviser::Adviser(LobeSetup setup, KnowledgeModel model, std::vector<LearnedTable> tables, Evidence given,
                 const PushRange& range, const ShareReport& report)
    : setup_(setup.isTimeDomain() ? withFittedModes(std::move(setup)) : std::move(setup)),
      model_(std::move(model)), tables_(std::move(tables)), given_(std::move(given)), range_(range),
      ks_(model_.withRole(FactorRole::Ks).value_or(0)) {
    for (const FactorRole role : {FactorRole::Depth, FactorRole::Speed, FactorRole::Rpm}) {
        if (const auto factor = model_.withRole(role))
            chosen_.emplace_back(*factor, role);
    }
    if (const auto depth = model_.withRole(FactorRole::Depth)) {
        for (const FactorState& state : model_.factors[*depth].states)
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
    // What is judged must be what the machine will hold.
    std::vector<double> rpm = speedsOf(setup_);
    for (double& speed : rpm)
        speed = range.rpmResolution > 0
                    ? range.rpmResolution * std::max(std::round(speed / range.rpmResolution), 1.0)
                    : roundedToDigits(speed, 4);
    std::ranges::sort(rpm);
    rpm.erase(std::unique(rpm.begin(), rpm.end()), rpm.end());
    chart_ = worstChart(rpm, report);
}

StabilityChart Adviser::worstChart(const std::vector<double>& rpm, const ShareReport& report) const {
    StabilityChart chart = stabilityChart(setup_, rpm, report);
    // At grinding speeds, the lobes are too dense to aim between.
    if (grinds())
        std::ranges::fill(chart.critical, CriticalCut{chart.everySpeedNUm});
    for (const double side : {-1, 1}) {
        if (setup_.advice.speedTolerancePct == 0 || grinds())
            break;
        std::vector<double> off = rpm;
        for (double& speed : off)
            speed *= 1 + side * setup_.advice.speedTolerancePct / 100;
        for (std::size_t i = 0; const CriticalCut& critical : stabilityChart(setup_, off, report).critical) {
            chart.critical[i].stiffnessNUm = std::min(chart.critical[i].stiffnessNUm, critical.stiffnessNUm);
            ++i;
        }
    }
    return chart;
}

std::optional<Adviser::ChosenStates> Adviser::statesAt(const CutPoint& point) const {
    ChosenStates states{};
    for (std::size_t i = 0; const auto& [factor, role] : chosen_) {
        const double speed =
            role == FactorRole::Rpm ? point.rpm : std::numbers::pi * setup_.diameterMm * point.rpm / 1000;
        const auto state = model_.factors[factor].stateOf(role == FactorRole::Depth ? point.depthMm : speed);
        if (!state)
            return std::nullopt;
        states.at(i++) = *state;
    }
    return states;
}

Evidence Adviser::evidenceAt(const CutPoint& point) const {
    Evidence evidence = given_;
    const auto states = statesAt(point);
    for (std::size_t i = 0; states && i < chosen_.size(); ++i)
        evidence[chosen_[i].first] = states->at(i);
    return evidence;
}

const Adviser::KsBelief& Adviser::ksAt(const CutPoint& point) const {
    static const KsBelief unknown;
    const auto states = statesAt(point);
    if (!states)
        return unknown;
    const auto [entry, isNew] = beliefs_.try_emplace(*states);
    if (!isNew)
        return entry->second;
    if (const Belief belief = infer(model_, tables_, ks_, evidenceAt(point));
        belief.outcome == Belief::Outcome::Found)
        entry->second = {
            belief.probabilities, expectedValue(model_.factors[ks_], belief.probabilities),
            valuePassedWith(model_.factors[ks_], belief.probabilities, setup_.advice.riskPct / 100)};
    return entry->second;
}

int Adviser::cutsAt(const CutPoint& point) const {
    const Evidence evidence = evidenceAt(point);
    const std::vector<std::size_t>& parents = model_.factors[ks_].parents;
    int cuts = 0;
    for (std::size_t column = 0; column < tables_[ks_].cutsByColumn.size(); ++column) {
        const int count = tables_[ks_].cutsByColumn[column];
        const auto agrees = [&evidence](std::size_t parent, std::size_t state) {
            return !evidence.contains(parent) || evidence.at(parent) == state;
        };
        cuts +=
            count > 0 && std::ranges::equal(parents, model_.parentStates(ks_, column), agrees) ? count : 0;
    }
    return cuts;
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

CutLimit Adviser::brokenLimit(const Condition& cut, double criticalNUm) const {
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
          {(grinds() ? job.work.widthMm : point.depthMm) > limitMm(criticalNUm, cut.cautiousKsNMm2),
           CutLimit::Chatter},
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

Condition Adviser::judged(const CutPoint& point, double criticalNUm) const {
    const KsBelief& ks = ksAt(point);
    Condition cut = loadsAt(point, ks);
    cut.limit = brokenLimit(cut, criticalNUm);
    if (!ks.probabilities.empty())
        cut.chatterProbability =
            probabilityAbove(model_.factors[ks_], ks.probabilities,
                             1000 * criticalNUm / (grinds() ? setup_.advice.work.widthMm : point.depthMm));
    return cut;
}

Condition Adviser::judge(const CutPoint& point) const {
    return judged(point, worstChart({point.rpm}, {}).critical.front().stiffnessNUm);
}

Condition Adviser::judge(std::size_t speed, double depthMm) const {
    return judged({chart_.rpm[speed], depthMm}, chart_.critical[speed].stiffnessNUm);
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
    const double rpm = chart_.rpm[speed];
    upToMm = std::min(upToMm, range_.depthMm.to);
    // What blocks just above the band in hand.
    CutLimit above = upToMm < bandsMm_.front().to ? CutLimit::Depth : CutLimit::Knowledge;
    for (const StateRange& band : bandsMm_) {
        double high = std::min(band.to, upToMm);
        double low = std::max(band.from, range_.depthMm.from);
        low = low > 0 ? low : shallowestShare * std::min(high, 1.0);
        if (low > high)
            continue;
        const KsBelief& ks = ksAt({rpm, (band.from + band.to) / 2});
        const auto limitAt = [&](double depthMm) {
            return brokenLimit(loadsAt({rpm, depthMm}, ks), chart_.critical[speed].stiffnessNUm);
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
        for (int i = 0; i < depthHalvings && !whole; ++i)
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
    for (std::size_t speed = 0; speed < chart_.rpm.size(); ++speed)
        advice.bySpeed.push_back(deepestAt(speed, HUGE_VAL));
    std::vector<Condition> peaks;
    for (std::size_t i = 0; i < advice.bySpeed.size(); ++i) {
        const auto removal = [&advice](std::size_t at) {
            return at < advice.bySpeed.size() ? advice.bySpeed[at].removalMm3S : 0;
        };
        if (removal(i) > 0 && removal(i) >= removal(i - 1) && removal(i) >= removal(i + 1))
            peaks.push_back(advice.bySpeed[i]);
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
    std::optional<Condition> next;
    for (std::size_t speed = 0; speed < chart_.rpm.size() && !advice.ranked.empty(); ++speed) {
        const double bestRpm = advice.ranked.front().point.rpm;
        const double rpm = chart_.rpm[speed];
        if (!(std::abs(rpm / now.rpm - 1) <= setup_.advice.speedStepPct / 100) ||
            (next && std::abs(rpm - bestRpm) >= std::abs(next->point.rpm - bestRpm)))
            continue;
        if (const Condition cut = deepestAt(speed, now.depthMm * (1 + setup_.advice.depthStepPct / 100));
            cut.point.depthMm > 0)
            next = cut;
    }
    return next;
}

}  // namespace sparkout

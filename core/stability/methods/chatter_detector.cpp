#include "stability/methods/chatter_detector.h"

#include "signal/fourier.h"
#include "signal/statistics.h"

#include <algorithm>
#include <functional>
#include <numbers>
#include <numeric>
#include <utility>

namespace sparkout {

namespace {

/// Below this lie mains hum, rumble and the first harmonics.
constexpr double levelFromHz = 200;
constexpr double tonesFromHz = 30;
constexpr std::size_t levelBlocks = 4;
constexpr double alarmLevelRatio = 3;

constexpr double windowRevolutions = 8;
constexpr double shortestWindowS = 0.2;
constexpr double longestWindowS = 0.5;
constexpr std::size_t spectraPerWindow = 5;
/// A typed speed is often a nominal one. A line this near a harmonic of it, by both measures, is taken to be
/// that.
constexpr double nominalSpeedShare = 0.025;
constexpr double nominalSpacingShare = 0.06;
constexpr double chatterToneShare = 0.15;
/// Where the harmonics are too dense to tell, a line must be most of the signal.
constexpr double unresolvedToneShare = 0.5;
constexpr double highestPlainOrder = 16;
constexpr double likelyChanceShare = 0.1;
constexpr double mostlyForcedShare = 0.6;
/// Chatter stays at its frequency. A run-up's whine and a resonance that noise excites do not.
constexpr double toneMustHoldS = 0.3;
/// A line that is most of the signal is placed this much more finely than a bin. At the top of a lobe,
/// chatter lies only just off a harmonic.
constexpr double dominantLineSharpness = 10;
constexpr std::size_t fewestUsualBlocks = 50;
constexpr std::size_t mostUsualBlocks = 3000;
constexpr double usualToneShare = 0.75;
constexpr double steadyToneS = 2;
/// Of the line's highest power so far.
constexpr double fadedToneShare = 0.8;

/// One knock fills five blocks, which must not be enough.
constexpr std::size_t judgedBlocks = 10;
constexpr std::ptrdiff_t blocksForAlarm = 6;
constexpr double clearsAfterS = 0.5;
constexpr std::size_t sustainedBlocks = 50;
constexpr std::size_t fewestGoodBlocks = 10;
constexpr double mostUsefulWaves = 30;

}  // namespace

ChatterDetector::ChatterDetector(double rateHz, double speedReachShare, int teeth)
    : rateHz_(rateHz), speedReachShare_(speedReachShare), teeth_(teeth),
      lowestHz_(std::min(levelFromHz, rateHz / 8)),
      blockSamples_(static_cast<std::size_t>(std::max(1.0, std::round(blockS * rateHz)))) {
    // A sixth-order Butterworth filter.
    const double warped = std::tan(std::numbers::pi * lowestHz_ / rateHz);
    for (double pole = 1; HighPassStage & stage : highPass_) {
        const double damping = 2 * std::sin(std::exchange(pole, pole + 2) * std::numbers::pi / 12) * warped;
        stage.gain = 1 / (1 + damping + warped * warped);
        stage.feedback = {2 * (warped * warped - 1) * stage.gain,
                          (1 - damping + warped * warped) * stage.gain};
    }
}

void ChatterDetector::setMachine(double rpm, bool cutting) {
    toldHz_ = std::abs(rpm) > 0 ? std::abs(rpm) / 60 : gap;
    cutting_ = cutting && rpm != 0;
    if (!cutting_) {
        calmToneLevels_.clear();
        sawCutStart_ = true;
    }
}

std::size_t ChatterDetector::windowSamples() const {
    const double neededS = windowRevolutions / toldHz_;
    // A longer window would not part the harmonics of a slow spindle either, and would only be late.
    return quickFourierSize(static_cast<std::size_t>(
        rateHz_ * (neededS <= longestWindowS ? std::max(neededS, shortestWindowS) : shortestWindowS)));
}

std::optional<ChatterState> ChatterDetector::add(double timeS, double sample) {
    offset_ = isGap(offset_) ? sample : offset_;
    const double before = samples_.empty() ? 0 : samples_.back();
    samples_.push_back(isGap(sample) ? before : sample - offset_);
    double passed = samples_.back();
    for (HighPassStage& stage : highPass_) {
        const double input = stage.gain * passed;
        passed = input + stage.memory[0];
        stage.memory = {stage.memory[1] - 2 * input - stage.feedback[0] * passed,
                        input - stage.feedback[1] * passed};
    }
    blockPowers_.back() += passed * passed / static_cast<double>(blockSamples_);
    ++sinceSpectrum_;
    if (++inBlock_ < blockSamples_)
        return std::nullopt;

    inBlock_ = 0;
    state_.timeS = timeS;
    state_.level = std::sqrt(std::reduce(blockPowers_.begin(), blockPowers_.end()) /
                             static_cast<double>(blockPowers_.size()));
    if (blockPowers_.size() == levelBlocks)
        blockPowers_.pop_front();
    blockPowers_.push_back(0);
    if (samples_.size() >= windowSamples() && sinceSpectrum_ >= windowSamples() / spectraPerWindow)
        readSpectrum();
    if (!state_.spectrum)
        return std::nullopt;
    judge();
    return state_;
}

/// A line on a harmonic of the rotation is the cut's, wherever the mains may have one.
static bool isHumAmong(const SpectralLine& tone, const std::vector<SpectralLine>& all, double binHz,
                       double rotationHz) {
    return isMainsHum(tone, all, binHz) &&
           !(rotationHz > 4 * binHz && isHarmonic(tone.hz, rotationHz, binHz));
}

void ChatterDetector::followFreeTone(double lastFreeHz, double sinceS, double binHz) {
    const bool held =
        lines_.freeShare > chatterToneShare / 2 && std::abs(lines_.free.hz - lastFreeHz) < binHz;
    toneHeldS_ = held ? toneHeldS_ + sinceS : 0;
    const bool steady = held && lines_.free.power >= fadedToneShare * steadyTonePower_;
    steadyTonePower_ = std::max(lines_.free.power, steady ? steadyTonePower_ : 0);
    toneSteadyS_ = steady ? toneSteadyS_ + sinceS : 0;
}

void ChatterDetector::readSpectrum() {
    samples_.erase(samples_.begin(), samples_.end() - static_cast<std::ptrdiff_t>(windowSamples()));
    const double sinceS = static_cast<double>(std::exchange(sinceSpectrum_, 0)) / rateHz_;
    state_.spectrum = std::make_shared<const PowerSpectrum>(powerSpectrum(samples_, rateHz_));
    const PowerSpectrum& spectrum = *state_.spectrum;
    const std::vector<SpectralLine> all = findTones(spectrum, tonesFromHz);
    std::vector<SpectralLine> tones;
    double power = spectrum.powerBetween(tonesFromHz, rateHz_);
    for (const SpectralLine& tone : all) {
        if (isHumAmong(tone, all, spectrum.binHz, toldHz_))
            power -= tone.power;
        else
            tones.push_back(tone);
    }
    const bool spaced = toldHz_ > 4 * spectrum.binHz;
    if (const double foundHz = spaced ? findRotationHz(tones, toldHz_, speedReachShare_, spectrum.binHz) : 0;
        foundHz > 0)
        foundShare_ = foundHz / toldHz_;
    state_.rotationHz = foundShare_ * toldHz_;

    const auto isResolved = [&](double hz) {
        return spaced && 3 * harmonicToleranceHz(hz, spectrum.binHz) < state_.rotationHz;
    };
    const double lastFreeHz = lines_.free.hz;
    lines_ = {.resonanceHz = strongestResonanceHz(spectrum, lowestHz_)};
    for (const SpectralLine& tone : tones) {
        const bool nearNominal =
            speedReachShare_ > measuredSpeedReach &&
            std::abs(std::remainder(tone.hz, state_.rotationHz)) <
                std::min(nominalSpeedShare * tone.hz, nominalSpacingShare * state_.rotationHz);
        const bool dominant =
            speedReachShare_ <= measuredSpeedReach && tone.power > unresolvedToneShare * power;
        const double blurHz = spectrum.binHz / (dominant ? dominantLineSharpness : 1);
        const bool forced =
            isResolved(tone.hz) && (nearNominal || isHarmonic(tone.hz, state_.rotationHz, blurHz));
        const double order = std::round(tone.hz / state_.rotationHz);
        if (forced && order > highestPlainOrder && (teeth_ == 1 || std::fmod(order, teeth_) != 0) &&
            2 * harmonicToleranceHz(tone.hz, spectrum.binHz) > likelyChanceShare * state_.rotationHz) {
            lines_.doubtfulShare = std::max(lines_.doubtfulShare, tone.power / power);
            continue;
        }
        lines_.forcedShare += forced ? tone.power / power : 0;
        if (SpectralLine& strongest = forced ? lines_.forced : lines_.free; tone.power > strongest.power)
            strongest = tone;
    }
    lines_.freeShare = std::fmax(lines_.free.power / power, 0);
    lines_.resolved = isResolved(lines_.free.hz);
    lines_.hasOvertone = std::ranges::any_of(tones, [&](const SpectralLine& tone) {
        return std::abs(tone.hz - 2 * lines_.free.hz) < spectrum.binHz / 2 &&
               !(isResolved(tone.hz) && isHarmonic(tone.hz, state_.rotationHz, spectrum.binHz));
    });
    followFreeTone(lastFreeHz, sinceS, spectrum.binHz);
}

double ChatterDetector::toneIndex() const {
    double index = lines_.freeShare / (lines_.resolved ? chatterToneShare : unresolvedToneShare) *
                   std::min(toneHeldS_ / toneMustHoldS, 1.0);
    if (toneHeldS_ < toneMustHoldS)
        index = std::min(index, unsureFromIndex * toneHeldS_ / toneMustHoldS);
    // A line that is weaker than the whole of a good cut, or that a good cut has too, is no cause for alarm.
    if (good_)
        return std::min(index, state_.toneLevel / std::max(good_->level, alarmLevelRatio * good_->toneLevel));
    // A stable cut rings too, with a line that comes and goes. Chatter outgrows that, does not fade, or
    // lifts the tool out of the cut, which gives it overtones.
    if (index < 1 || state_.alarm || toneSteadyS_ >= steadyToneS || lines_.hasOvertone)
        return index;
    if (calmToneLevels_.size() < fewestUsualBlocks)
        return sawCutStart_ ? unsureFromIndex : index;
    const double usual = quantile({calmToneLevels_.begin(), calmToneLevels_.end()}, usualToneShare);
    return std::clamp(state_.toneLevel / (alarmLevelRatio * usual), unsureFromIndex, index);
}

void ChatterDetector::judge() {
    state_.toneLevel = std::sqrt(lines_.free.power);
    state_.levelRatio = good_ ? state_.level / good_->level : gap;
    const bool forced = lines_.forcedShare > mostlyForcedShare;
    const double levelIndex = std::fmax(state_.levelRatio / alarmLevelRatio, 0);
    state_.index = cutting_ ? std::max(toneIndex(), forced ? 0 : levelIndex) : 0;
    if (cutting_ && lines_.doubtfulShare > unresolvedToneShare && !(state_.levelRatio < 1))
        state_.index = std::max(state_.index, unsureFromIndex);

    indices_.push_back(state_.index);
    if (indices_.size() > judgedBlocks)
        indices_.pop_front();
    const auto blocksOver = [this](double index) {
        return std::ranges::count_if(indices_, [index](double each) { return each >= index; });
    };
    calmS_ = state_.index < unsureFromIndex ? calmS_ + blockS : 0;
    // Slow growth has shown that it is no knock long before it reaches the limit.
    const bool grewSlowly = good_ && state_.index >= 1 && blocksOver(unsureFromIndex) >= blocksForAlarm;
    state_.alarm = state_.alarm ? calmS_ < clearsAfterS : grewSlowly || blocksOver(1) >= blocksForAlarm;
    if (cutting_ && !state_.alarm)
        calmToneLevels_.push_back(state_.toneLevel);
    if (calmToneLevels_.size() > mostUsualBlocks)
        calmToneLevels_.pop_front();

    state_.frequencyHz = lines_.freeShare > chatterToneShare ? lines_.free.hz : lines_.resonanceHz;
    if (state_.alarm) {
        state_.verdict = ChatterVerdict::Chatter;
    } else if (!cutting_ || state_.level == 0) {
        state_.verdict = ChatterVerdict::Idle;
    } else if (forced && levelIndex >= 1) {
        state_.verdict = ChatterVerdict::Forced;
        state_.frequencyHz = lines_.forced.hz;
    } else {
        const bool noEvidence = !good_ && !(toldHz_ > 4 * state_.spectrum->binHz);
        state_.verdict = noEvidence || blocksOver(unsureFromIndex) >= blocksForAlarm ? ChatterVerdict::Unsure
                                                                                     : ChatterVerdict::Stable;
    }
}

std::optional<GoodCut> goodCutOf(const std::vector<ChatterState>& states) {
    std::vector<double> levels;
    std::vector<double> toneLevels;
    for (const ChatterState& state : states) {
        if (state.verdict != ChatterVerdict::Idle) {
            levels.push_back(state.level);
            toneLevels.push_back(isGap(state.rotationHz) ? 0 : state.toneLevel);
        }
    }
    if (levels.size() < fewestGoodBlocks)
        return std::nullopt;
    return GoodCut{quantile(levels, 0.5), quantile(toneLevels, 0.9)};
}

ChatterState worstSustained(const std::vector<ChatterState>& states) {
    const std::size_t count = std::min(sustainedBlocks, states.size());
    ChatterState worst{.index = -1};
    for (std::size_t from = 0; from + count <= states.size(); from += 1 + count / 10) {
        std::vector<ChatterState> second(states.begin() + static_cast<std::ptrdiff_t>(from),
                                         states.begin() + static_cast<std::ptrdiff_t>(from + count));
        std::ranges::sort(second, {},
                          [](const ChatterState& state) { return std::pair(state.index, state.level); });
        if (const ChatterState& middle = second[count / 2];
            std::pair(middle.index, middle.level) > std::pair(worst.index, worst.level)) {
            worst = middle;
            std::vector<double> frequenciesHz(count - count / 2);
            std::transform(second.begin() + static_cast<std::ptrdiff_t>(count / 2), second.end(),
                           frequenciesHz.begin(), std::mem_fn(&ChatterState::frequencyHz));
            worst.frequencyHz = quantile(frequenciesHz, 0.5);
        }
    }
    const auto blocksOf = [&](ChatterVerdict verdict) {
        return static_cast<std::size_t>(std::ranges::count(states, verdict, &ChatterState::verdict));
    };
    worst.alarm = blocksOf(ChatterVerdict::Chatter) > 0;
    if (worst.index >= 1) {
        worst.verdict = ChatterVerdict::Chatter;
    } else if (worst.alarm || worst.index >= ChatterDetector::unsureFromIndex ||
               2 * blocksOf(ChatterVerdict::Unsure) > states.size()) {
        worst.verdict = ChatterVerdict::Unsure;
    } else if (2 * blocksOf(ChatterVerdict::Forced) > count) {
        worst = *std::find_if(states.rbegin(), states.rend(), [](const ChatterState& state) {
            return state.verdict == ChatterVerdict::Forced;
        });
    } else if (worst.verdict != ChatterVerdict::Idle) {
        worst.verdict = ChatterVerdict::Stable;
    }
    return worst;
}

std::vector<double> speedsToTryRpm(double chatterHz, double rpm, int teeth) {
    const double waves = 60 * chatterHz / (rpm * teeth);
    std::vector<double> speeds;
    for (int step = 1; step >= -1 && waves <= mostUsefulWaves; --step) {
        if (const double whole = std::floor(waves) + step; whole >= 1)
            speeds.push_back(60 * chatterHz / (whole * teeth));
    }
    return speeds;
}

}  // namespace sparkout

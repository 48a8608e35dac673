#pragma once

#include "signal/series.h"
#include "stability/methods/vibration_spectrum.h"

#include <array>
#include <deque>
#include <memory>
#include <optional>

namespace sparkout {

/// How a cut that is known to be good sounds.
struct GoodCut {
    double level = 0;      ///< The rms above the lowest frequencies.
    double toneLevel = 0;  ///< The rms of its strongest line off the harmonics; 0 if not known.
};

enum class ChatterVerdict { Idle, Stable, Forced, Unsure, Chatter };

struct ChatterState {
    double timeS = 0;
    double level = 0;
    double levelRatio = gap;  ///< To the good cut's.
    double toneLevel = 0;
    double index = 0;  ///< 1 is chatter.
    bool alarm = false;
    ChatterVerdict verdict = ChatterVerdict::Idle;
    double frequencyHz = gap;  ///< Of the strongest vibration that is not forced or, for Forced, that is.
    double rotationHz = gap;   ///< As told, or as found in the signal.
    std::shared_ptr<const PowerSpectrum> spectrum;
};

/// Tells chatter from forced vibration and from a good cut, by a line off the rotation's harmonics and by the
/// level against that cut. A step function of its samples. docs/chatter.md has the method.
class ChatterDetector {
public:
    static constexpr double blockS = 0.02;
    static constexpr double unsureFromIndex = 2.0 / 3;
    static constexpr double slowestRateHz = 400;
    static constexpr double measuredSpeedReach = 0.02;

    /// It looks for the true speed within `speedReachShare` of the one that it is told.
    ChatterDetector(double rateHz, double speedReachShare, int teeth = 1);

    /// The speed whose harmonics are forced, which may be a gap.
    void setMachine(double rpm, bool cutting);
    void setGoodCut(std::optional<GoodCut> good) { good_ = good; }
    /// Returns a state after each block. A gap counts as the sample before.
    std::optional<ChatterState> add(double timeS, double sample);

private:
    struct Lines {
        SpectralLine free;  ///< The strongest off the harmonics.
        SpectralLine forced;
        double freeShare = 0;  ///< Of all power but the mains'.
        double forcedShare = 0;
        double doubtfulShare =
            0;                  ///< Of the strongest line that lies on a harmonic, but may do so by chance.
        bool resolved = false;  ///< The harmonics lie far enough apart to tell a line from them.
        double resonanceHz = gap;
        bool hasOvertone = false;  ///< The free line has one.
    };
    struct HighPassStage {
        std::array<double, 2> feedback{};
        double gain = 0;
        std::array<double, 2> memory{};
    };

    [[nodiscard]] std::size_t windowSamples() const;
    void readSpectrum();
    void followFreeTone(double lastFreeHz, double sinceS, double binHz);
    void judge();
    [[nodiscard]] double toneIndex() const;

    double rateHz_;
    double speedReachShare_;
    int teeth_;
    double lowestHz_;
    std::size_t blockSamples_;
    std::array<HighPassStage, 3> highPass_{};
    double offset_ = gap;
    double toldHz_ = gap;
    double foundShare_ = 1;
    bool cutting_ = true;
    std::optional<GoodCut> good_;
    std::vector<double> samples_;
    std::size_t inBlock_ = 0;
    std::size_t sinceSpectrum_ = 0;
    std::deque<double> blockPowers_{0};
    std::deque<double> indices_;
    std::deque<double> calmToneLevels_;  ///< Of the last minute of this cut without an alarm.
    Lines lines_;
    double toneHeldS_ = 0;
    double toneSteadyS_ = 0;
    double steadyTonePower_ = 0;
    bool sawCutStart_ = false;
    double calmS_ = 0;
    ChatterState state_;
};

/// The typical levels of some states. Empty if they are too few, or silent.
[[nodiscard]] std::optional<GoodCut> goodCutOf(const std::vector<ChatterState>& states);
/// The state that stands for a whole recording: its worst second.
[[nodiscard]] ChatterState worstSustained(const std::vector<ChatterState>& states);
/// Speeds near this one at which the passes meet the chatter's waves in step. None where the lobes are too
/// dense to aim between.
[[nodiscard]] std::vector<double> speedsToTryRpm(double chatterHz, double rpm, int teeth);

}  // namespace sparkout

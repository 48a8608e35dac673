#pragma once

#include <array>
#include <vector>

namespace sparkout {

/// Machine, wheel and blank, as far as a plunge feels them. Times are in revolutions of the work. As it
/// starts, it is the ideal machine: a linear force, no lags, and a gauge right behind the wheel.
struct PlungePlant {
    double stockUm = 0;
    double lagRev = 0;        ///< The deflection per µm of depth, at the reference depth: α/K.
    double signalLagRev = 0;  ///< From the gauge's reading to the change of feed.
    double referenceUm = 1;
    double exponent = 1;      ///< Of the depth, in the force.
    double dullingShare = 0;  ///< By which the force grows over the whole stock. `lagRev` holds at the end.
    double wearShare = 0;     ///< What the wheel loses of each µm that is removed.
    double servoRev = 0;
    double backlashUm = 0;
    double fingerRev = 0;          ///< From the wheel to the gauge's first finger.
    double secondFingerShare = 0;  ///< Of the finger opposite: a half, or none.
    double gaugeFilterRev = 0;
    double gaugeInUm = 0;                 ///< What must be removed before the gauge reads.
    double gapUm = 0;                     ///< From where the feed starts to the blank's mean surface.
    std::array<double, 2> offCentreUm{};  ///< The blank's eccentricity, as cosine and sine.
    double overrideShare = 1;
    // What rate control makes of the roughing.
    double roughShare = 1;
    double extraEntryUm = 0;

    [[nodiscard]] double deflectionUm(double depthUm) const;
};

/// The state at one moment after first contact.
struct CycleStep {
    double timeRev = 0;
    double slideUm = 0;    ///< As commanded.
    double removedUm = 0;  ///< At the place under the wheel.
    double depthUm = 0;
    double motorUm = 0;
    double wheelUm = 0;  ///< Behind the backlash.
    double bentUm = 0;   ///< The deflection or, where it is negative, the gap.
    double meanRemovedUm = 0;
    double feltUm = 0;          ///< The removal as the fingers feel it.
    double shownUm = 0;         ///< The same, after the gauge's filter.
    double logRunoutShare = 0;  ///< Of what is left of a small runout.
};

/// A first-order lag, exact for an input that is straight within each step.
class RampLag {
public:
    explicit RampLag(double timeConstantSteps);

    [[nodiscard]] double next(double output, double input, double nextInput) const {
        return kept_ * output + (behind_ - kept_) * input + (1 - behind_) * nextInput;
    }

private:
    double kept_;
    double behind_;
};

/// Turns the slide's command into cut and gauge reading, step by step. The work is a ring of radii.
class CutModel {
public:
    /// `approachUmRev` is the feed at which the wheel arrives.
    CutModel(const PlungePlant& plant, int stepsPerRev, double approachUmRev);

    const CycleStep& advance(double slideUm);
    /// Takes the latest step back.
    void retreat() { steps_.pop_back(); }

    [[nodiscard]] const std::vector<CycleStep>& steps() const { return steps_; }
    [[nodiscard]] std::vector<CycleStep> takeSteps() { return std::move(steps_); }
    [[nodiscard]] double nextRev() const { return static_cast<double>(steps_.size()) / stepsPerRev_; }
    /// Between the steps, and held before the first.
    [[nodiscard]] double at(double timeRev, double CycleStep::*value) const;
    /// Peak to valley round the part, at that time.
    [[nodiscard]] double spreadUm(double timeRev) const;

private:
    /// The force law is a polygon through these, which needs no power function in a step.
    struct Corner {
        double depthUm = 0;
        double bentUm = 0;
        double logDecay = 0;  ///< Of a form error in one revolution, between this corner and the next.
    };

    [[nodiscard]] double removedUmAt(std::ptrdiff_t step) const;
    [[nodiscard]] double feltUm(double behindRev) const;
    void cut(CycleStep& step, double overlapUm);

    PlungePlant plant_;
    int stepsPerRev_;
    RampLag servo_;
    RampLag gaugeFilter_;
    std::array<Corner, 42> law_;
    std::size_t corner_ = 0;
    std::vector<double> blankUm_;
    std::vector<CycleStep> steps_;
};

}  // namespace sparkout

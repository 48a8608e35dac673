#pragma once

#include "signal/series.h"

#include <optional>
#include <vector>

namespace sparkout {

/// Tells our own writes to an override from those of the operator, and from a PLC that lags or rounds.
class OverrideWatch {
public:
    enum class Finding {
        None,
        Operator,     ///< Someone else has set it, to `ownPct`.
        Rounds,       ///< The machine holds only steps of `stepPct`.
        Overwritten,  ///< Someone puts the same value back again and again.
        Ignored,      ///< It stays at another value than the one written.
    };

    /// `leastPct` is the lowest value that may be written.
    OverrideWatch(double foundPct, double leastPct);

    Finding observe(double readPct, double timeS);
    void onSent(double pct, double timeS);
    /// The last write was refused, or may have been lost.
    void onFailed();
    /// The user gives up a ceiling that arming found.
    void liftFoundCeiling(double toPct);

    /// The most that may be written now, of what is wanted.
    [[nodiscard]] double allowedPct(double wantedPct, double timeS) const;
    /// What the machine was last told, by us or by someone else.
    [[nodiscard]] double presentPct() const { return presentPct_; }
    [[nodiscard]] double heldPct() const { return heldPct_; }
    /// What the machine would have without us.
    [[nodiscard]] double ownPct() const { return std::fmin(ownPct_, suspectPct_); }
    /// A gap if there is none.
    [[nodiscard]] double ceilingPct() const;
    [[nodiscard]] bool hasFoundCeiling() const { return ceilingWasFound_; }
    [[nodiscard]] double stepPct() const { return stepPct_; }

private:
    struct Write {
        double pct = gap;
        double timeS = gap;
    };

    [[nodiscard]] bool explains(double sentPct, double readPct) const;
    Finding suspect(double readPct);
    Finding judgeProbe(double readPct, double timeS);
    Finding takeForeign(double pct, double timeS);

    double leastPct_;
    double heldPct_;
    double presentPct_;
    double ownPct_;
    double ceilingPct_ = gap;
    bool ceilingWasFound_ = false;
    std::vector<Write> unconfirmed_;
    Write lastSent_;
    int readsSinceSent_ = 0;
    double failedPct_ = gap;
    double stepPct_ = 0;
    /// A round value near ours is the knob or the PLC's rounding. A lower, odd value is written to tell
    /// which.
    double suspectPct_ = gap;
    double probePct_ = gap;
    bool probeSent_ = false;
    /// A knob on its way down can look like rounding once, but not twice.
    bool probeRepeats_ = false;
    Write lastForeign_;
    int foreignRepeats_ = 0;
};

}  // namespace sparkout

#pragma once

#include "signal/filters.h"
#include "signal/series.h"

namespace sparkout {

/// How a signal tells that a part is being cut.
struct SplitRule {
    double low = 0.5;  ///< The cut begins where the signal's magnitude is from `low` to `high`,
    double high = HUGE_VAL;
    double release = 0.5;  ///< and lasts until it is below this, or above `high`.
    double smoothS = 0;
    double pauseS = 0;  ///< A longer pause ends the part, as does a change of the counter.
    double shortestS = 0;
};

/// From contact to the end of the last cut.
struct PartSpan {
    double fromS = 0;
    double toS = 0;
    bool startSeen = true;
    bool endSeen = true;

    [[nodiscard]] double lengthS() const { return toS - fromS; }
};

class PartSplitter {
public:
    explicit PartSplitter(const SplitRule& rule) : rule_(rule) {}

    /// Returns a part that has ended, however short. A gap in either value changes nothing.
    std::optional<PartSpan> step(double timeS, double value, double counter);
    /// The part so far. Its end is seen if it is not being cut just now.
    [[nodiscard]] const std::optional<PartSpan>& open() const { return open_; }

private:
    SplitRule rule_;
    LowPass smoothing_;
    double lastS_ = gap;
    double counter_ = gap;
    bool cutting_ = false;
    std::optional<PartSpan> open_;
};

}  // namespace sparkout

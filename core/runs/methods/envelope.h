#pragma once

#include "runs/methods/part_splitter.h"

#include <span>

namespace sparkout {

/// A signal over one part, as its means in equal steps from contact.
class PartCurve {
public:
    static constexpr std::size_t mostSteps = 20'000;

    /// A `held` value lasts until the next.
    explicit PartCurve(double stepS = 1, bool held = false) : stepS_(stepS), held_(held) {}

    void add(double sinceContactS, double value);
    /// The steps that are whole by then. One without a sample is a gap.
    [[nodiscard]] std::vector<double> meansUntil(double sinceContactS) const;

private:
    struct Step {
        double sum = 0;
        double count = 0;
        double last = gap;
    };

    double stepS_;
    bool held_;
    double before_ = gap;
    std::vector<Step> steps_;
};

struct PartTrace {
    PartSpan span;
    std::vector<double> means;
};

struct Departure {
    enum class Kind { Above, Below, Longer, Shorter };

    Kind kind = Kind::Above;
    double sinceContactS = 0;
    double value = 0;  ///< Of the signal, or the part's length.
    double limit = 0;
};

/// The band that good parts keep to, from contact on.
struct Envelope {
    /// By how much a part may run ahead or behind, as a share of the time since contact.
    static constexpr double timeSlack = 0.05;

    double stepS = 0;
    std::vector<double> low;
    std::vector<double> high;
    double shortestS = 0;
    double longestS = 0;

    /// The first. A part whose end was not seen is never too short.
    [[nodiscard]] std::optional<Departure> departureOf(const PartTrace& part) const;
};

/// The extremes of the good parts, widened by a share of their whole range.
[[nodiscard]] Envelope envelopeOf(std::span<const PartTrace> good, double stepS, double marginPct);

/// Holds the parts of a live machine against an envelope.
class EnvelopeMonitor {
public:
    /// One for each part: as soon as it leaves the envelope, or else at its end.
    struct Verdict {
        int part = 0;
        double contactS = 0;
        std::optional<Departure> departure;
    };

    EnvelopeMonitor(const SplitRule& rule, Envelope envelope)
        : rule_(rule), splitter_(rule), envelope_(std::move(envelope)) {}

    /// Takes the signal that tells the parts apart.
    std::optional<Verdict> mark(double timeS, double value, double counter);
    /// Takes the signal that is watched.
    void add(double timeS, double value);

private:
    std::optional<Verdict> judge(const PartSpan& span, bool ended);

    SplitRule rule_;
    PartSplitter splitter_;
    Envelope envelope_;
    PartCurve curve_;
    double firstS_ = gap;
    double contactS_ = gap;
    double judgedS_ = 0;
    double firstCounter_ = gap;
    int parts_ = 0;
    bool watching_ = false;
};

}  // namespace sparkout

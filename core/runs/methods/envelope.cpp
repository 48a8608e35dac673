#include "runs/methods/envelope.h"

#include <algorithm>

namespace sparkout {
namespace {

/// Keeps a sample on the edge of a step from falling either way.
constexpr double stepRounding = 1e-6;
constexpr double slackSteps = 2;
constexpr double leastRangeShare = 0.5;

}  // namespace

void PartCurve::add(double sinceContactS, double value) {
    const double place = sinceContactS / stepS_ + stepRounding;
    if (place < 0)
        before_ = value;
    if (place < 0 || place >= mostSteps || isGap(value))
        return;
    const auto index = static_cast<std::size_t>(place);
    steps_.resize(std::max(steps_.size(), index + 1));
    steps_[index] = {steps_[index].sum + value, steps_[index].count + 1, value};
}

std::vector<double> PartCurve::meansUntil(double sinceContactS) const {
    std::vector<double> means(
        static_cast<std::size_t>(std::clamp<double>(sinceContactS / stepS_ + stepRounding, 0, mostSteps)));
    double lasting = held_ ? before_ : gap;
    for (std::size_t i = 0; i < means.size(); ++i) {
        const bool sampled = i < steps_.size() && steps_[i].count > 0;
        means[i] = sampled ? steps_[i].sum / steps_[i].count : lasting;
        lasting = sampled && held_ ? steps_[i].last : lasting;
    }
    return means;
}

std::optional<Departure> Envelope::departureOf(const PartTrace& part) const {
    for (std::size_t i = 0; i < std::min(part.means.size(), low.size()); ++i) {
        const double atS = static_cast<double>(i) * stepS;
        if (part.means[i] > high[i])
            return Departure{Departure::Kind::Above, atS, part.means[i], high[i]};
        if (part.means[i] < low[i])
            return Departure{Departure::Kind::Below, atS, part.means[i], low[i]};
    }
    const double lengthS = part.span.lengthS();
    if (lengthS > longestS)
        return Departure{Departure::Kind::Longer, longestS, lengthS, longestS};
    if (part.span.endSeen && lengthS < shortestS)
        return Departure{Departure::Kind::Shorter, lengthS, lengthS, shortestS};
    return std::nullopt;
}

Envelope envelopeOf(std::span<const PartTrace> good, double stepS, double marginPct) {
    Envelope envelope{.stepS = stepS, .shortestS = HUGE_VAL};
    std::vector<double> lowest;
    std::vector<double> highest;
    double least = gap;
    double most = gap;
    for (const PartTrace& part : good) {
        envelope.shortestS = std::min(envelope.shortestS,
                                      (1 - Envelope::timeSlack) * part.span.lengthS() - slackSteps * stepS);
        envelope.longestS =
            std::max(envelope.longestS, (1 + Envelope::timeSlack) * part.span.lengthS() + slackSteps * stepS);
        lowest.resize(std::max(lowest.size(), part.means.size()), gap);
        highest.resize(lowest.size(), gap);
        for (std::size_t i = 0; i < part.means.size(); ++i) {
            least = std::fmin(least, lowest[i] = std::fmin(lowest[i], part.means[i]));
            most = std::fmax(most, highest[i] = std::fmax(highest[i], part.means[i]));
        }
    }
    // A steady cut has next to no range, and would get no margin.
    const double margin =
        marginPct / 100 * std::max(most - least, leastRangeShare * std::max(std::abs(least), std::abs(most)));
    const auto count =
        static_cast<std::size_t>(std::min<double>(envelope.longestS / stepS, PartCurve::mostSteps));
    for (std::size_t i = 0; i < count; ++i) {
        const auto reach =
            static_cast<std::size_t>(slackSteps + Envelope::timeSlack * static_cast<double>(i));
        double low = gap;
        double high = gap;
        // A part that goes on for longer is held against the last stretch of the good ones.
        const std::size_t middle = std::min(i, lowest.size());
        for (std::size_t near = middle - std::min(middle, reach);
             near < std::min(i + reach + 1, lowest.size()); ++near) {
            low = std::fmin(low, lowest[near]);
            high = std::fmax(high, highest[near]);
        }
        envelope.low.push_back(low - margin);
        envelope.high.push_back(high + margin);
    }
    return envelope;
}

std::optional<EnvelopeMonitor::Verdict> EnvelopeMonitor::judge(const PartSpan& span, bool ended) {
    if (!watching_ || span.lengthS() < rule_.shortestS || (!ended && span.toS < judgedS_ + envelope_.stepS))
        return std::nullopt;
    judgedS_ = span.toS;
    const auto departure =
        envelope_.departureOf({{span.fromS, span.toS, true, ended}, curve_.meansUntil(span.lengthS())});
    if (!departure && !ended)
        return std::nullopt;
    watching_ = false;
    return Verdict{++parts_, span.fromS, departure};
}

std::optional<EnvelopeMonitor::Verdict> EnvelopeMonitor::mark(double timeS, double value, double counter) {
    firstS_ = std::fmin(firstS_, timeS);
    firstCounter_ = isGap(firstCounter_) ? counter : firstCounter_;
    const auto ended = splitter_.step(timeS, value, counter);
    std::optional<Verdict> verdict = ended ? judge(*ended, true) : std::nullopt;
    const auto& open = splitter_.open();
    if (open && open->fromS != contactS_) {
        contactS_ = open->fromS;
        curve_ = PartCurve(envelope_.stepS);
        // A part that was under way when the watch began cannot be aligned.
        watching_ = open->startSeen &&
                    (open->fromS - firstS_ > rule_.pauseS || std::abs(counter - firstCounter_) > 0);
    } else if (open) {
        verdict = judge(*open, false);
    }
    return verdict;
}

void EnvelopeMonitor::add(double timeS, double value) {
    if (watching_)
        curve_.add(timeS - contactS_, value);
}

}  // namespace sparkout

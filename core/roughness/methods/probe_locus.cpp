#include "roughness/methods/probe_locus.h"

#include <algorithm>
#include <cmath>
#include <future>

namespace sparkout {

namespace {

/// The upper halves of circles round a profile's points, and the tangents that join neighbours.
class Circles {
public:
    Circles(const Profile& profile, double radiusUm)
        : heightsUm_(profile.heightsUm), stepUm_(profile.stepUm), radiusUm_(radiusUm),
          count_(std::ssize(heightsUm_)),
          reach_(
              static_cast<std::ptrdiff_t>(std::min(radiusUm / stepUm_ + 1e-9, static_cast<double>(count_)))) {
    }

    /// Two equal arcs cross at most once, so each is the highest over one stretch, and the stretches are in
    /// order.
    void drawHighest(std::vector<double>& locusUm) const {
        struct Stretch {
            std::ptrdiff_t centre;
            std::ptrdiff_t from;
        };
        std::vector<Stretch> stretches;
        stretches.reserve(heightsUm_.size());
        for (std::ptrdiff_t centre = 0; centre < count_; ++centre) {
            std::ptrdiff_t from = 0;
            while (!stretches.empty()) {
                from = takesOverAt(stretches.back().centre, centre);
                if (from > stretches.back().from)
                    break;
                stretches.pop_back();
                from = 0;
            }
            if (from < count_)
                stretches.push_back({centre, from});
        }
        for (std::ptrdiff_t at = count_ - 1; at >= 0; --at) {
            if (at < stretches.back().from)
                stretches.pop_back();
            const double awayUm = static_cast<double>(at - stretches.back().centre) * stepUm_;
            const double riseUm = std::sqrt(std::max(0.0, radiusUm_ * radiusUm_ - awayUm * awayUm));
            locusUm[static_cast<std::size_t>(at)] =
                heightAt(stretches.back().centre) - awayUm * awayUm / (radiusUm_ + riseUm);
        }
    }

    /// A tangent is one step long, so it passes over one sample position.
    void drawTangents(std::vector<double>& locusUm) const {
        for (std::ptrdiff_t left = 0; left + 1 < count_; ++left) {
            const double riseUm = heightAt(left + 1) - heightAt(left);
            const double lengthUm = std::sqrt(stepUm_ * stepUm_ + riseUm * riseUm);
            const double from = static_cast<double>(left) - radiusUm_ * riseUm / (lengthUm * stepUm_);
            const double at = std::ceil(from);
            if (at < 0 || at >= static_cast<double>(count_))
                continue;
            double& highestUm = locusUm[static_cast<std::size_t>(at)];
            highestUm = std::max(highestUm, heightAt(left) + (at - from) * riseUm +
                                                radiusUm_ * (stepUm_ / lengthUm - 1));
        }
    }

private:
    [[nodiscard]] double heightAt(std::ptrdiff_t index) const {
        return heightsUm_[static_cast<std::size_t>(index)];
    }

    /// The first position from which the right arc is the higher one, or the only one.
    [[nodiscard]] std::ptrdiff_t takesOverAt(std::ptrdiff_t left, std::ptrdiff_t right) const {
        const std::ptrdiff_t earliest = right - reach_;
        const std::ptrdiff_t latest = left + reach_ + 1;
        const double runUm = static_cast<double>(right - left) * stepUm_;
        const double riseUm = heightAt(right) - heightAt(left);
        // The circles cross this many chord lengths off the middle of the chord between their centres.
        const double offChord =
            std::sqrt(std::max(0.0, radiusUm_ * radiusUm_ / (runUm * runUm + riseUm * riseUm) - 0.25));
        if (earliest >= latest || offChord * runUm < std::abs(riseUm) / 2)
            return riseUm > 0 ? earliest : latest;
        const double crossing = static_cast<double>(left + right) / 2 - offChord * riseUm / stepUm_;
        return static_cast<std::ptrdiff_t>(
            std::clamp(std::ceil(crossing), static_cast<double>(earliest), static_cast<double>(latest)));
    }

    const std::vector<double>& heightsUm_;
    double stepUm_;
    double radiusUm_;
    std::ptrdiff_t count_;
    std::ptrdiff_t reach_;  ///< The positions that an arc covers, to each side.
};

}  // namespace

Profile probeLocus(const Profile& profile, double radiusMm) {
    Profile locus{profile.startMm, profile.stepUm, std::vector<double>(profile.size())};
    const Circles circles(profile, 1000 * radiusMm);
    std::vector<double> tangentsUm(profile.size(), -std::numeric_limits<double>::infinity());
    auto tangents = std::async(profile.size() > 100'000 ? std::launch::async : std::launch::deferred,
                               [&] { circles.drawTangents(tangentsUm); });
    circles.drawHighest(locus.heightsUm);
    tangents.get();
    std::ranges::transform(locus.heightsUm, tangentsUm, locus.heightsUm.begin(),
                           [](double arc, double tangent) { return std::max(arc, tangent); });
    return locus;
}

}  // namespace sparkout

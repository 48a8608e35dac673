#include "wheel/methods/burn.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sparkout {
namespace {

constexpr int triedBases = 200;
constexpr double termSpreadForBase = 1.3;

struct Parting {
    BurnFit fit;
    double marginJMm3 = -1;  ///< To the nearest sample.

    [[nodiscard]] auto rank() const {
        return std::pair(2 * fit.burntCalledSound + fit.soundCalledBurnt, -marginJMm3);
    }
};

std::optional<Parting> bestPartingFor(const std::vector<BurnSample>& samples,
                                      const std::vector<double>& terms, double baseJMm3) {
    struct Edge {
        double factor;  ///< That puts the threshold on this sample.
        double term;
        bool burnt;
    };
    std::vector<Edge> edges;
    for (std::size_t i = 0; const BurnSample& sample : samples) {
        edges.push_back({(sample.energyJMm3 - baseJMm3) / terms[i], terms[i], sample.burnt});
        ++i;
    }
    std::ranges::sort(edges, {}, &Edge::factor);
    Parting tried{{.baseJMm3 = baseJMm3,
                   .soundCalledBurnt = static_cast<int>(std::ranges::count(edges, false, &Edge::burnt))}};
    std::optional<Parting> best;
    for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
        const Edge& below = edges[i];
        const Edge& above = edges[i + 1];
        tried.fit.burntCalledSound += below.burnt ? 1 : 0;
        tried.fit.soundCalledBurnt -= below.burnt ? 0 : 1;
        tried.fit.factor =
            (below.factor * below.term + above.factor * above.term) / (below.term + above.term);
        if (!(tried.fit.factor > 0 && above.factor > below.factor) ||
            (best && tried.rank().first > best->rank().first))
            continue;
        tried.marginJMm3 = (above.factor - tried.fit.factor) * above.term;
        for (const Edge& edge : edges)
            tried.marginJMm3 =
                std::min(tried.marginJMm3, std::abs(edge.factor - tried.fit.factor) * edge.term);
        if (!best || tried.rank() < best->rank())
            best = tried;
    }
    return best;
}

}  // namespace

std::optional<BurnFit> fitBurnThreshold(const GrindingCut& cut, const std::vector<BurnSample>& samples) {
    const auto burnt = std::ranges::count(samples, true, &BurnSample::burnt);
    if (burnt == 0 || burnt == std::ssize(samples))
        return std::nullopt;
    std::vector<double> terms;
    terms.reserve(samples.size());
    for (const BurnSample& sample : samples)
        terms.push_back(sample.burnTerm(cut));
    const bool keepBase = std::ranges::max(terms) < termSpreadForBase * std::ranges::min(terms);
    const double highestJMm3 = std::ranges::max(samples, {}, &BurnSample::energyJMm3).energyJMm3;
    std::optional<Parting> best = bestPartingFor(samples, terms, cut.wheel.burnBaseJMm3);
    for (int i = 0; i < triedBases && !keepBase; ++i) {
        const auto tried = bestPartingFor(samples, terms, highestJMm3 * i / triedBases);
        if (tried && (!best || tried->rank() < best->rank()))
            best = tried;
    }
    if (!best)
        return std::nullopt;
    best->fit.baseKept = keepBase;
    return best->fit;
}

}  // namespace sparkout

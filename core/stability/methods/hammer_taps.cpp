#include "stability/methods/hammer_taps.h"

#include "signal/fourier.h"
#include "signal/statistics.h"

#include <algorithm>
#include <numeric>

namespace sparkout {

namespace {

constexpr double hitShareOfStrongest = 0.2;
constexpr double hitOverNoise = 20;
constexpr double bounceShare = 0.05;
constexpr double bounceWithinS = 0.2;
constexpr double beforeHitS = 0.01;
constexpr double longestResponseS = 2;
constexpr double weakestForcePower = 1e-5;
constexpr double wellExcitedPower = 0.01;
constexpr double ringingShare = 0.1;

/// Without its offset, and with the hits upwards.
std::vector<double> hammerForceN(std::vector<double> forceN) {
    const double restN = quantile(forceN, 0.5);
    const double sign = std::ranges::max(forceN) - restN >= restN - std::ranges::min(forceN) ? 1 : -1;
    for (double& value : forceN)
        value = sign * (value - restN);
    return forceN;
}

void findHits(const std::vector<double>& forceN, std::size_t record, double rateHz, std::vector<Hit>& hits) {
    const double leastN =
        std::max(hitShareOfStrongest * std::ranges::max(forceN), hitOverNoise * quantile(forceN, 0.84));
    for (auto at = forceN.begin();
         (at = std::find_if(at, forceN.end(), [&](double n) { return n > leastN; })) != forceN.end();) {
        const auto end =
            at + std::min(static_cast<std::ptrdiff_t>(bounceWithinS * rateHz) + 1, forceN.end() - at);
        const auto peak = std::max_element(at, end);
        const auto pulseEnd = std::find_if(at, end, [&](double n) { return n < bounceShare * *peak / 2; });
        hits.push_back({record, static_cast<std::size_t>(peak - forceN.begin()),
                        std::any_of(pulseEnd, end, [&](double n) { return n > 2 * bounceShare * *peak; })});
        at = end;
    }
}

struct Stretch {
    std::span<const double> forceN;
    std::span<const double> accelerationMS2;
};

void estimateResponse(const std::vector<Stretch>& stretches, double rateHz, TapResult& result) {
    const std::size_t size =
        std::ranges::min(stretches, {}, [](const Stretch& each) { return each.forceN.size(); }).forceN.size();
    Spectrum cross(size / 2 + 1);
    std::vector<double> forcePower(cross.size());
    std::vector<double> responsePower(cross.size());
    for (const Stretch& stretch : stretches) {
        const auto response = stretch.accelerationMS2.first(size);
        result.stillRinging =
            result.stillRinging ||
            deviationOf(response.last(size / 10)) > ringingShare * deviationOf(response.first(size / 10));
        const Spectrum force = spectrumOf(stretch.forceN, size);
        const Spectrum answer = spectrumOf(response, size);
        for (std::size_t bin = 0; bin < cross.size(); ++bin) {
            cross[bin] += std::conj(force[bin]) * answer[bin];
            forcePower[bin] += std::norm(force[bin]);
            responsePower[bin] += std::norm(answer[bin]);
        }
    }
    const double strongest = std::ranges::max(forcePower);
    const double weakest = std::clamp(hitOverNoise * quantile(forcePower, 0.1), weakestForcePower * strongest,
                                      wellExcitedPower * strongest);
    const auto endBin = static_cast<std::size_t>(
        forcePower.rend() -
        std::find_if(forcePower.rbegin(), forcePower.rend(), [&](double power) { return power > weakest; }));
    Frf accelerance;
    double lagVote = 0;
    for (std::size_t bin = 1; bin < endBin; ++bin) {
        if (forcePower[bin] * responsePower[bin] > 0) {
            accelerance.append(static_cast<double>(bin) * rateHz / static_cast<double>(size),
                               cross[bin] / forcePower[bin]);
            result.coherence.push_back(std::norm(cross[bin]) / (forcePower[bin] * responsePower[bin]));
            result.wellExcitedToHz = forcePower[bin] > wellExcitedPower * strongest
                                         ? accelerance.frequenciesHz.back()
                                         : result.wellExcitedToHz;
            lagVote += cross[bin].imag();
        }
    }
    // Where it is struck, a structure can only take energy in.
    result.signTurned = lagVote < 0;
    for (std::complex<double>& value : accelerance.values)
        value *= result.signTurned ? -1 : 1;
    result.compliance = toCompliance(accelerance, FrfKind::Accelerance);
}

}  // namespace

TapResult analyseTaps(const std::vector<TapRecord>& records, double rateHz) {
    TapResult result;
    std::vector<std::vector<double>> forcesN;
    for (const TapRecord& record : records) {
        forcesN.push_back(hammerForceN(record.forceN));
        findHits(forcesN.back(), forcesN.size() - 1, rateHz, result.hits);
    }
    const bool anySingle = !std::ranges::all_of(result.hits, &Hit::doubled);
    const auto startOf = [rateHz](const Hit& hit) {
        return hit.peakSample - std::min(hit.peakSample, static_cast<std::size_t>(beforeHitS * rateHz));
    };
    std::vector<Stretch> stretches;
    for (std::size_t i = 0; i < result.hits.size(); ++i) {
        Hit& hit = result.hits[i];
        const bool followed = i + 1 < result.hits.size() && result.hits[i + 1].record == hit.record;
        const std::size_t count =
            std::min((followed ? startOf(result.hits[i + 1]) : forcesN[hit.record].size()) - startOf(hit),
                     static_cast<std::size_t>(longestResponseS * rateHz));
        hit.used = !(hit.doubled && anySingle) && count >= 64;
        if (hit.used)
            stretches.push_back(
                {std::span(forcesN[hit.record]).subspan(startOf(hit), count),
                 std::span(records[hit.record].accelerationMS2).subspan(startOf(hit), count)});
    }
    if (!stretches.empty())
        estimateResponse(stretches, rateHz, result);
    return result;
}

}  // namespace sparkout

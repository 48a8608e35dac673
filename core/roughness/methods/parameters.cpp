#include "roughness/methods/parameters.h"

#include "signal/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace sparkout {

namespace {

constexpr double leastElementHeight = 0.1;
constexpr double leastElementWidth = 0.01;
constexpr std::size_t jisPoints = 5;
constexpr std::size_t ratioSteps = 2000;
constexpr double coreSecantShare = 0.4;

/// A peak or a valley: a stretch on one side of the mean line.
struct Excursion {
    double from = 0;  ///< In samples; a gap if the profile starts within it.
    double heightUm = 0;
};

/// Peaks and valleys in turn. One that is too low or too narrow counts to its neighbour.
std::vector<Excursion> excursionsOf(std::span<const double> heightsUm, double leastPeakUm,
                                    double leastValleyUm, double leastSamples) {
    std::vector<Excursion> kept;
    for (std::size_t from = 0, to = 0; from < heightsUm.size(); from = to) {
        const bool isPeak = heightsUm[from] > 0;
        double farthestUm = 0;
        for (; to < heightsUm.size() && (heightsUm[to] > 0) == isPeak; ++to)
            farthestUm = std::max(farthestUm, std::abs(heightsUm[to]));
        if (farthestUm <= (isPeak ? leastPeakUm : leastValleyUm) ||
            static_cast<double>(to - from) < leastSamples)
            continue;
        const double crossing =
            from == 0 ? gap
                      : static_cast<double>(from) - heightsUm[from] / (heightsUm[from] - heightsUm[from - 1]);
        if (kept.empty() || (kept.back().heightUm > 0) != isPeak)
            kept.push_back({crossing, 0});
        kept.back().heightUm = std::max(std::abs(kept.back().heightUm), farthestUm) * (isPeak ? 1 : -1);
    }
    return kept;
}

/// Elements that start with a peak and those that start with a valley count alike.
double meanElementSamples(const std::vector<Excursion>& excursions) {
    std::vector<double> widths;
    for (std::size_t i = 2; i < excursions.size(); ++i)
        widths.push_back(excursions[i].from - excursions[i - 2].from);
    return meanOf(widths);
}

double tenPointHeightUm(std::vector<Excursion> excursions) {
    std::ranges::sort(excursions, {}, &Excursion::heightUm);
    if (excursions.size() < 2 * jisPoints)
        return gap;
    double sumUm = 0;
    for (std::size_t i = 0; i < jisPoints; ++i)
        sumUm += excursions[excursions.size() - 1 - i].heightUm - excursions[i].heightUm;
    return sumUm / jisPoints;
}

/// All but the spacing, with the stretch as one sampling length.
RoughnessParameters amplitudesOf(std::span<const double> heightsUm) {
    RoughnessParameters found{.ra = 0, .rq = 0, .rp = heightsUm[0], .rv = -heightsUm[0], .rsk = 0, .rku = 0};
    for (const double z : heightsUm) {
        found.ra += std::abs(z);
        found.rq += z * z;
        found.rsk += z * z * z;
        found.rku += z * z * z * z;
        found.rp = std::max(found.rp, z);
        found.rv = std::max(found.rv, -z);
    }
    const auto count = static_cast<double>(heightsUm.size());
    found.ra /= count;
    found.rq = std::sqrt(found.rq / count);
    found.rsk /= count * std::pow(found.rq, 3);
    found.rku /= count * std::pow(found.rq, 4);
    found.rz = found.rt = found.rp + found.rv;
    return found;
}

}  // namespace

std::span<const double> samplingLength(std::span<const double> heightsUm, int index, int count) {
    const auto edge = [&](int i) {
        return heightsUm.size() * static_cast<std::size_t>(i) / static_cast<std::size_t>(count);
    };
    return heightsUm.subspan(edge(index), edge(index + 1) - edge(index));
}

RoughnessParameters roughnessParameters(std::span<const double> heightsUm, double stepUm, int samplingLengths,
                                        RoughnessStandard standard) {
    using Parameters = RoughnessParameters;
    std::vector<Parameters> lengths;
    for (int i = 0; i < samplingLengths; ++i) {
        const auto piece = samplingLength(heightsUm, i, samplingLengths);
        Parameters& found = lengths.emplace_back(amplitudesOf(piece));
        const double leastUm = leastElementHeight * found.rz;
        const double leastSamples = leastElementWidth * static_cast<double>(piece.size());
        found.rsm = stepUm * meanElementSamples(excursionsOf(piece, leastUm, leastUm, leastSamples));
        found.rzJis = tenPointHeightUm(
            excursionsOf(piece, leastElementHeight * found.rp, leastElementHeight * found.rv, 0));
    }
    Parameters whole = amplitudesOf(heightsUm);
    std::vector averaged{&Parameters::rz, &Parameters::rp, &Parameters::rv, &Parameters::rzJis,
                         &Parameters::rsm};
    if (standard == RoughnessStandard::Iso4287)
        averaged.insert(averaged.end(), {&Parameters::rq, &Parameters::rsk, &Parameters::rku});
    for (const auto parameter : averaged) {
        std::vector<double> values(lengths.size());
        std::ranges::transform(lengths, values.begin(), parameter);
        whole.*parameter = meanOf(values);
    }
    if (standard == RoughnessStandard::Iso21920)
        whole.rsm = stepUm * meanElementSamples(excursionsOf(heightsUm, leastElementHeight * whole.rp,
                                                             leastElementHeight * whole.rv, 0));
    return whole;
}

std::vector<double> materialRatioCurve(std::span<const double> heightsUm) {
    std::vector<double> sortedUm(heightsUm.begin(), heightsUm.end());
    std::ranges::sort(sortedUm, std::greater());
    std::vector<double> curveUm;
    for (std::size_t step = 0; step <= ratioSteps; ++step)
        curveUm.push_back(sortedUm[((sortedUm.size() - 1) * step + ratioSteps / 2) / ratioSteps]);
    return curveUm;
}

CoreRoughness coreRoughness(std::span<const double> curveUm) {
    const auto steps = static_cast<double>(curveUm.size() - 1);
    const auto width = static_cast<std::size_t>(std::lround(coreSecantShare * steps));
    const auto fallUm = [&](std::size_t from) { return curveUm[from] - curveUm[from + width]; };
    std::size_t flattest = 0;
    for (std::size_t from = 1; from + width < curveUm.size(); ++from)
        flattest = fallUm(from) < fallUm(flattest) ? from : flattest;
    const double rk = fallUm(flattest) / coreSecantShare;
    const double topUm = curveUm[flattest] + rk * static_cast<double>(flattest) / steps;
    std::vector<double> peaksUm;
    std::vector<double> valleysUm;
    for (std::size_t i = 1; i < curveUm.size(); ++i) {
        const double heightUm = std::midpoint(curveUm[i - 1], curveUm[i]);
        if (heightUm > topUm)
            peaksUm.push_back(heightUm - topUm);
        else if (heightUm < topUm - rk)
            valleysUm.push_back(topUm - rk - heightUm);
    }
    // A triangle of the same area is twice as high as the mean.
    return {rk, std::fmax(2 * meanOf(peaksUm), 0), std::fmax(2 * meanOf(valleysUm), 0)};
}

}  // namespace sparkout

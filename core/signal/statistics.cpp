#include "signal/statistics.h"

#include "signal/series.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace sparkout {

double quantile(std::vector<double> values, double share) {
    std::erase_if(values, isGap);
    if (values.empty())
        return gap;
    const double rank = share * static_cast<double>(values.size() - 1);
    const auto below = values.begin() + static_cast<std::ptrdiff_t>(rank);
    std::nth_element(values.begin(), below, values.end());
    if (below + 1 == values.end())
        return *below;
    return std::lerp(*below, *std::min_element(below + 1, values.end()), rank - std::floor(rank));
}

double meanOf(std::span<const double> values) {
    double sum = 0;
    double count = 0;
    for (const double value : values) {
        if (!isGap(value)) {
            sum += value;
            ++count;
        }
    }
    return count > 0 ? sum / count : gap;
}

double deviationOf(std::span<const double> values) {
    const double mean = meanOf(values);
    double sum = 0;
    double count = 0;
    for (const double value : values) {
        if (!isGap(value)) {
            sum += (value - mean) * (value - mean);
            ++count;
        }
    }
    return count > 1 ? std::sqrt(sum / (count - 1)) : gap;
}

double studentFactor95(std::size_t degreesOfFreedom) {
    constexpr std::array few{gap, 12.706, 4.303, 3.182, 2.776};
    if (degreesOfFreedom < few.size())
        return few.at(degreesOfFreedom);
    // The Cornish-Fisher series.
    const double inverse = 1 / static_cast<double>(degreesOfFreedom);
    return 1.96 + inverse * (2.3723 + inverse * (2.8225 + inverse * 2.5558));
}

double typicalStepOf(std::span<const double> timesS) {
    std::vector<double> stepsS;
    for (std::size_t i = 1; i < timesS.size(); ++i) {
        if (timesS[i] > timesS[i - 1])
            stepsS.push_back(timesS[i] - timesS[i - 1]);
    }
    // The mean, because times are often rounded to a step or more.
    const double pauseS = 2.5 * quantile(stepsS, 0.5);
    double sumS = 0;
    double count = 0;
    for (std::size_t i = 1; i < timesS.size(); ++i) {
        if (timesS[i] - timesS[i - 1] <= pauseS) {
            sumS += timesS[i] - timesS[i - 1];
            ++count;
        }
    }
    return count > 0 ? sumS / count : gap;
}

double normalShareBelow(double deviations) {
    // Beyond this, there is less than a double can add to 1.
    constexpr double farDeviations = 8.3;
    constexpr double stepsPerDeviation = 256;
    static const std::vector<double> shares = [] {
        std::vector<double> table(static_cast<std::size_t>(2 * farDeviations * stepsPerDeviation) + 2);
        for (double step = 0; double& share : table)
            share = std::erfc((farDeviations - step++ / stepsPerDeviation) / std::numbers::sqrt2) / 2;
        return table;
    }();
    if (!(std::abs(deviations) < farDeviations))
        return deviations > 0 ? 1 : 0;
    const double steps = (deviations + farDeviations) * stepsPerDeviation;
    const auto below = static_cast<std::size_t>(steps);
    return shares[below] + (steps - static_cast<double>(below)) * (shares[below + 1] - shares[below]);
}

double normalDeviationsAt(double shareBelow) {
    double deviations = 0;
    for (int halvings = 0; halvings < 30; ++halvings)
        deviations += std::ldexp(normalShareBelow(deviations) < shareBelow ? 4 : -4, -halvings);
    return deviations;
}

}  // namespace sparkout

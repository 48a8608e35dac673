#include "stability/methods/compliance.h"

#include "signal/statistics.h"

#include <algorithm>
#include <numbers>

namespace sparkout {

std::complex<double> Mode::at(double hz) const {
    const double ratio = hz / frequencyHz;
    const std::complex dynamic(1 - ratio * ratio, 2 * dampingRatio * ratio);
    return std::conj(dynamic) / (stiffnessNUm * std::norm(dynamic));
}

std::complex<double> Frf::at(double hz) const {
    const auto right =
        static_cast<std::size_t>(std::ranges::upper_bound(frequenciesHz, hz) - frequenciesHz.begin());
    if (right == 0 || right == size())
        return right == 0 ? values.front() : values.back();
    const double share = (hz - frequenciesHz[right - 1]) / (frequenciesHz[right] - frequenciesHz[right - 1]);
    return values[right - 1] + share * (values[right] - values[right - 1]);
}

Frf Frf::within(double fromHz, double toHz) const {
    Frf part;
    for (std::size_t i = 0; i < size(); ++i) {
        if (frequenciesHz[i] >= fromHz && frequenciesHz[i] <= toHz)
            part.append(frequenciesHz[i], values[i]);
    }
    return part;
}

Frf toCompliance(const Frf& response, FrfKind kind) {
    Frf compliance;
    for (std::size_t i = 0; i < response.size(); ++i) {
        std::complex<double> value = 1e6 * response.values[i];
        for (int integration = 0; integration < static_cast<int>(kind); ++integration)
            value /= std::complex(0.0, 2 * std::numbers::pi * response.frequenciesHz[i]);
        if (response.frequenciesHz[i] > 0 || kind == FrfKind::Compliance)
            compliance.append(response.frequenciesHz[i], value);
    }
    return compliance;
}

double lowestUsableHz(const Frf& compliance) {
    // A true compliance is level or rises towards its first mode. Drift falls, so it ends at the first
    // trough.
    const std::size_t width = std::max<std::size_t>(1, compliance.size() / 200);
    const auto levelFrom = [&](std::size_t from) {
        std::vector<double> sizes;
        for (std::size_t i = from; i < from + width; ++i)
            sizes.push_back(std::abs(compliance.values[i]));
        return quantile(sizes, 0.5);
    };
    std::size_t from = 0;
    while (from + width < compliance.size() / 4 && levelFrom(from + width) < 0.95 * levelFrom(from))
        from += width;
    return compliance.frequenciesHz[from == 0 ? 0 : from + width / 2];
}

std::complex<double> Structure::at(double hz) const {
    if (measured.size() > 0)
        return measured.at(hz);
    std::complex<double> sum;
    for (const Mode& mode : modes)
        sum += mode.at(hz);
    return sum;
}

}  // namespace sparkout

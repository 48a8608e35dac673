#include "stability/methods/modal_fit.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <algorithm>
#include <numeric>

namespace sparkout {

namespace {

constexpr std::size_t mostFitPoints = 4000;
constexpr double strongPeakShare = 0.2;
constexpr double faintPeakShare = 0.02;
constexpr double explainedWithinPct = 5;
constexpr double anchorShare = 0.004;
constexpr int fitRounds = 30;

struct Peak {
    Mode mode;
    double prominence = 0;
};

/// Of the imaginary part, the most prominent first.
std::vector<Peak> findPeaks(const Frf& frf) {
    const auto count = std::ssize(frf.values);
    std::vector<double> heights(frf.size());
    for (std::size_t i = 1; i + 1 < frf.size(); ++i)
        heights[i] = std::abs((frf.values[i - 1] + 2.0 * frf.values[i] + frf.values[i + 1]).imag()) / 4;
    const auto at = [&](std::ptrdiff_t i) { return heights[static_cast<std::size_t>(i)]; };
    const auto hzAt = [&](std::ptrdiff_t i) { return frf.frequenciesHz[static_cast<std::size_t>(i)]; };
    std::vector<Peak> peaks;
    for (std::ptrdiff_t top = 2; top + 2 < count; ++top) {
        if (at(top) <= at(top - 1) || at(top) < at(top + 1))
            continue;
        double saddle = 0;
        double halfWidthHz = hzAt(top) / 4;
        for (const std::ptrdiff_t way : {-1, 1}) {
            double lowest = at(top);
            for (std::ptrdiff_t i = top + way; i > 0 && i + 1 < count && at(i) <= at(top); i += way) {
                lowest = std::min(lowest, at(i));
                if (lowest < at(top) / 2)
                    halfWidthHz = std::min(halfWidthHz, std::abs(hzAt(i) - hzAt(top)));
            }
            saddle = std::max(saddle, lowest);
        }
        peaks.push_back({{hzAt(top), std::min(halfWidthHz / hzAt(top), 0.1), 1}, at(top) - saddle});
    }
    std::ranges::sort(peaks, std::greater(), &Peak::prominence);
    return peaks;
}

/// Frequencies and dampings are searched by Levenberg and Marquardt's method. The stiffnesses follow from
/// them by linear least squares, beside two terms for the modes above and below the band.
class ModeRefiner {
public:
    ModeRefiner(const Frf& frf, std::vector<Mode> start, bool anchored)
        : frf_(frf), start_(std::move(start)), anchored_(anchored) {}

    /// Also returns the miss with the two outer terms, as a share.
    [[nodiscard]] std::pair<std::vector<Mode>, double> refine() const {
        Eigen::VectorXd changes = Eigen::VectorXd::Zero(2 * std::ssize(start_));
        std::vector<Mode> modes;
        Eigen::VectorXd miss = missAt(changes, modes);
        double damping = 1e-3;
        for (int round = 0; round < fitRounds && damping < 1e4; ++round) {
            Eigen::MatrixXd slopes(miss.size(), changes.size());
            for (Eigen::Index i = 0; i < changes.size(); ++i)
                slopes.col(i) =
                    (missAt(changes + 1e-6 * Eigen::VectorXd::Unit(changes.size(), i), modes) - miss) / 1e-6;
            Eigen::MatrixXd normal = slopes.transpose() * slopes;
            normal.diagonal() *= 1 + damping;
            const Eigen::VectorXd tried =
                changes - normal.ldlt().solve(slopes.transpose() * miss).cwiseMax(-1).cwiseMin(1);
            const Eigen::VectorXd triedMiss = missAt(tried, modes);
            const bool better = triedMiss.norm() < miss.norm();
            damping *= better ? 0.3 : 10;
            if (better) {
                changes = tried;
                miss = triedMiss;
            }
        }
        const double missed = missAt(changes, modes).norm();
        return {modes, missed / measured().norm()};
    }

private:
    template <typename Function>
    [[nodiscard]] Eigen::VectorXd sampled(Function valueAt) const {
        Eigen::VectorXd parts(2 * std::ssize(frf_.values));
        for (std::size_t i = 0; i < frf_.size(); ++i) {
            const std::complex<double> value = valueAt(i);
            parts.segment<2>(2 * static_cast<Eigen::Index>(i)) << value.real(), value.imag();
        }
        return parts;
    }

    [[nodiscard]] Eigen::VectorXd measured() const {
        return sampled([this](std::size_t i) { return frf_.values[i]; });
    }

    Eigen::VectorXd missAt(const Eigen::VectorXd& changes, std::vector<Mode>& modes) const {
        modes = start_;
        Eigen::MatrixXd terms(2 * std::ssize(frf_.values), std::ssize(modes) + 2);
        for (Eigen::Index i = 0; Mode & mode : modes) {
            const double reach =
                anchored_ ? std::max(anchorShare, mode.dampingRatio * mode.dampingRatio) : 0.3;
            mode.frequencyHz *= 1 + reach * std::tanh(changes[2 * i] * mode.dampingRatio / reach);
            mode.dampingRatio = std::clamp(mode.dampingRatio * std::exp(changes[2 * i + 1]), 1e-5, 0.7);
            terms.col(i++) = sampled([&](std::size_t point) { return mode.at(frf_.frequenciesHz[point]); });
        }
        const double lowestHz = frf_.frequenciesHz.front();
        terms.col(terms.cols() - 2) = sampled([](std::size_t /*point*/) { return 1.0; });
        terms.col(terms.cols() - 1) = sampled([&](std::size_t point) {
            return lowestHz > 0 ? std::pow(lowestHz / frf_.frequenciesHz[point], 2) : 0;
        });
        const Eigen::VectorXd target = measured();
        const Eigen::VectorXd weights = (terms.transpose() * terms).ldlt().solve(terms.transpose() * target);
        for (Eigen::Index i = 0; Mode & mode : modes)
            mode.stiffnessNUm = 1 / weights[i++];
        return terms * weights - target;
    }

    const Frf& frf_;
    std::vector<Mode> start_;
    bool anchored_;
};

Frf missOfModes(Frf frf, const std::vector<Mode>& modes) {
    const Structure structure{modes};
    for (std::size_t i = 0; i < frf.size(); ++i)
        frf.values[i] -= structure.at(frf.frequenciesHz[i]);
    return frf;
}

double powerOf(const Frf& frf) {
    return std::transform_reduce(frf.values.begin(), frf.values.end(), 0.0, std::plus(),
                                 [](auto value) { return std::norm(value); });
}

/// At the most prominent peaks and then, for modes that hide in a flank, at those of what is left.
std::vector<Mode> startingModes(const Frf& frf, const std::vector<Peak>& peaks, std::size_t count) {
    std::vector<Mode> modes;
    for (std::size_t i = 0;
         i < std::min(count, peaks.size()) && peaks[i].prominence >= faintPeakShare * peaks[0].prominence;
         ++i)
        modes.push_back(peaks[i].mode);
    while (modes.size() < count) {
        const std::vector<Peak> left =
            findPeaks(missOfModes(frf, ModeRefiner(frf, modes, true).refine().first));
        if (left.empty())
            break;
        modes.push_back(left.front().mode);
    }
    return modes;
}

}  // namespace

ModalFit fitModes(const Frf& compliance, int count) {
    Frf frf;
    for (std::size_t i = 0; i < compliance.size(); i += 1 + compliance.size() / (2 * mostFitPoints))
        frf.append(compliance.frequenciesHz[i], compliance.values[i]);
    const std::vector<Peak> peaks = findPeaks(frf);
    if (peaks.empty())
        return {};
    const auto peaksOver = [&](double share) {
        const auto found = std::ranges::count_if(
            peaks, [&](const Peak& peak) { return peak.prominence >= share * peaks[0].prominence; });
        return static_cast<std::size_t>(count > 0 ? count
                                                  : std::min<std::ptrdiff_t>(found, mostFittedModes / 2));
    };
    // Where a few modes explain the measurement, they are fitted freely. Where they cannot, a free mode would
    // slide between two peaks and belong to neither, so each is kept at its own.
    std::vector<Mode> modes;
    if (auto [free, miss] =
            ModeRefiner(frf, startingModes(frf, peaks, peaksOver(faintPeakShare)), false).refine();
        100 * miss < explainedWithinPct)
        modes = std::move(free);
    else
        modes = ModeRefiner(frf, startingModes(frf, peaks, peaksOver(strongPeakShare)), true).refine().first;
    std::erase_if(modes, [](const Mode& mode) { return isGap(mode.stiffnessNUm); });
    std::ranges::sort(modes, {}, &Mode::frequencyHz);
    return {modes, 100 * std::sqrt(powerOf(missOfModes(frf, modes)) / powerOf(frf))};
}

}  // namespace sparkout

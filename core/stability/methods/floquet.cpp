#include "stability/methods/floquet.h"

#include "stability/methods/milling_forces.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>
#include <algorithm>
#include <functional>
#include <numbers>
#include <utility>

namespace sparkout {

namespace {

using Eigen::Index;

constexpr double nodesPerWave = 3.6;
constexpr double sparePathNodes = 9;
constexpr Index leastKrylovSize = 10;
constexpr double widestDepthStep = 0.3;
constexpr double finestDepthStep = 0.04;
constexpr double depthTolerance = 2e-4;

/// A part of the tooth period in which the same teeth cut.
struct CutArc {
    double fromRad = 0;
    double toRad = 0;
    int teeth = 0;
    Index nodes = 0;  ///< None while no tooth cuts.
};

struct Oscillator {
    Mode mode;
    Index axis;  ///< Among the directions that are not rigid.
};

struct FlexibleAxes {
    std::vector<Oscillator> oscillators;
    std::vector<std::size_t> directions;  ///< 0 for x and 1 for y.
    double highestHz = 0;

    explicit FlexibleAxes(const LobeSetup& setup) {
        for (std::size_t place = 0; place < setup.structures.size(); ++place) {
            for (const Mode& mode : setup.structures.at(place).modes) {
                if (directions.empty() || directions.back() != place / 2)
                    directions.push_back(place / 2);
                oscillators.push_back({mode, std::ssize(directions) - 1});
                highestHz = std::max(highestHz, mode.frequencyHz);
            }
        }
    }
};

std::vector<CutArc> cutArcsOf(const LobeSetup& setup, double rpm, double highestHz) {
    const auto [entryRad, exitRad] = engagementOf(setup);
    const double pitchRad = 2 * std::numbers::pi / setup.teeth;
    const auto always = static_cast<int>((exitRad - entryRad) / pitchRad + 1e-9);
    const double leavesRad = exitRad - always * pitchRad;
    std::vector<CutArc> arcs{{entryRad, leavesRad, always + 1}, {leavesRad, entryRad + pitchRad, always}};
    std::erase_if(arcs, [](const CutArc& arc) { return arc.toRad - arc.fromRad < 1e-8; });
    for (CutArc& arc : arcs) {
        const double waves = (arc.toRad - arc.fromRad) / (2 * std::numbers::pi) * (highestHz * 60 / rpm + 2);
        arc.nodes =
            arc.teeth > 0 ? static_cast<Index>(std::min(nodesPerWave * waves + sparePathNodes, 1e6)) : 0;
    }
    return arcs;
}

/// The Chebyshev points from 0 to 1.
Eigen::ArrayXd chebyshevPoints(Index count) {
    return (1 - Eigen::ArrayXd::LinSpaced(count, 0, std::numbers::pi).cos()) / 2;
}

Eigen::MatrixXd differentiation(const Eigen::ArrayXd& points) {
    const Index count = points.size();
    const auto weight = [count](Index i) {
        return (i % 2 == 0 ? 1.0 : -1.0) * (i == 0 || i == count - 1 ? 0.5 : 1);
    };
    Eigen::MatrixXd slopes = Eigen::MatrixXd::NullaryExpr(count, count, [&](Index row, Index column) {
        return row == column ? 0 : weight(column) / weight(row) / (points[row] - points[column]);
    });
    slopes.diagonal() = -slopes.rowwise().sum();
    return slopes;
}

/// The largest eigenvalue's size, by Arnoldi's method: only a few of them are far from zero.
double largestEigenvalue(const std::function<Eigen::VectorXd(const Eigen::VectorXd&)>& apply, Index size,
                         Index steps) {
    Eigen::MatrixXd basis(size, steps + 1);
    Eigen::MatrixXd small = Eigen::MatrixXd::Zero(steps + 1, steps);
    basis.col(0) =
        apply(Eigen::ArrayXd::LinSpaced(size, 1, static_cast<double>(size)).square().sin()).normalized();
    Index done = 0;
    while (done < steps && (done == 0 || small(done, done - 1) > 1e-10)) {
        Eigen::VectorXd next = apply(basis.col(done));
        for (int pass = 0; pass < 2; ++pass) {
            const Eigen::VectorXd along = basis.leftCols(done + 1).transpose() * next;
            next -= basis.leftCols(done + 1) * along;
            small.col(done).head(done + 1) += along;
        }
        small(done + 1, done) = next.norm();
        basis.col(++done) = next.normalized();
    }
    return Eigen::EigenSolver<Eigen::MatrixXd>(small.topLeftCorner(done, done), false)
        .eigenvalues()
        .cwiseAbs()
        .maxCoeff();
}

/// One tooth period at one speed, as linear maps. Its inputs are the forces at the nodes and each mode's
/// state at the start; its outputs are the displacements at the nodes and each mode's state at the end.
class ToothPeriod {
public:
    ToothPeriod(const LobeSetup& setup, double rpm)
        : axes_(setup), arcs_(cutArcsOf(setup, rpm, axes_.highestHz)), radS_(rpm * std::numbers::pi / 30) {
        for (const CutArc& arc : arcs_)
            nodes_ += arc.nodes;
        paths_ = nodes_ * std::ssize(axes_.directions);
        const Index size = paths_ + 2 * std::ssize(axes_.oscillators);
        Eigen::MatrixXd response = Eigen::MatrixXd::Zero(size, size);
        for (Index state = paths_; const Oscillator& oscillator : axes_.oscillators)
            addOscillator(response, oscillator, std::exchange(state, state + 2));
        const Eigen::MatrixXd cutting = cuttingAtNodes(setup);
        byChip_ = response.leftCols(paths_) * cutting;
        byState_ = response.rightCols(size - paths_);
        double compliance = 0;
        for (const Oscillator& each : axes_.oscillators)
            compliance += 0.5 / (each.mode.stiffnessNUm * each.mode.dampingRatio);
        const auto [entryRad, exitRad] = engagementOf(setup);
        const double teethInCut = (exitRad - entryRad) * setup.teeth / (2 * std::numbers::pi);
        surelyStableNUm_ = 0.5 / (compliance * std::hypot(1, setup.knOverKt) * teethInCut);
    }

    [[nodiscard]] double growth(double stiffnessNUm) const {
        const Index states = byState_.cols();
        const Eigen::PartialPivLU<Eigen::MatrixXd> chipFor(Eigen::MatrixXd::Identity(paths_, paths_) +
                                                           stiffnessNUm * byChip_.topRows(paths_));
        const auto nextPeriod = [&](const Eigen::VectorXd& last) {
            Eigen::VectorXd next = byState_ * last.tail(states);
            const Eigen::VectorXd chip = chipFor.solve(next.head(paths_) - last.head(paths_));
            next.head(paths_) = last.head(paths_) + chip;
            next.tail(states) -= stiffnessNUm * (byChip_.bottomRows(states) * chip);
            return next;
        };
        return largestEigenvalue(nextPeriod, paths_ + states,
                                 std::min(paths_ + states, leastKrylovSize + states + nodes_ / 6));
    }

    /// By the small-gain theorem, for the mean force.
    [[nodiscard]] double surelyStableNUm() const { return surelyStableNUm_; }

private:
    /// A mode is y' = p·y + g·F with a complex y, whose imaginary part is the displacement.
    void addOscillator(Eigen::MatrixXd& response, const Oscillator& oscillator, Index state) const {
        const Mode& mode = oscillator.mode;
        const double naturalRadS = 2 * std::numbers::pi * mode.frequencyHz;
        const std::complex pole =
            naturalRadS *
            std::complex(-mode.dampingRatio, std::sqrt(1 - mode.dampingRatio * mode.dampingRatio));
        const double gain = naturalRadS * naturalRadS / (mode.stiffnessNUm * pole.imag());
        Eigen::RowVectorXcd now = Eigen::RowVectorXcd::Zero(response.cols());
        now.segment<2>(state) << 1, std::complex(0.0, 1.0);
        for (Index first = oscillator.axis * nodes_; const CutArc& arc : arcs_) {
            const double lengthS = (arc.toRad - arc.fromRad) / radS_;
            if (arc.nodes == 0) {
                now *= std::exp(pole * lengthS);
                continue;
            }
            Eigen::MatrixXcd equations = differentiation(chebyshevPoints(arc.nodes)) / lengthS;
            equations.diagonal().array() -= pole;
            equations.row(0) = Eigen::RowVectorXcd::Unit(arc.nodes, 0) / lengthS;
            const Eigen::MatrixXcd solved = equations.inverse();
            Eigen::MatrixXcd atNodes = solved.col(0) / lengthS * now;
            atNodes.middleCols(first + 1, arc.nodes - 1) += gain * solved.rightCols(arc.nodes - 1);
            response.middleRows(first, arc.nodes) += atNodes.imag();
            now = atNodes.bottomRows<1>();
            first += arc.nodes;
        }
        response.row(state) = now.real();
        response.row(state + 1) = now.imag();
    }

    [[nodiscard]] Eigen::MatrixXd cuttingAtNodes(const LobeSetup& setup) const {
        Eigen::MatrixXd cutting = Eigen::MatrixXd::Zero(paths_, paths_);
        const auto addTooth = [&](Index node, double angleRad) {
            const Directions directions = toothDirections(angleRad, setup.knOverKt);
            for (std::size_t row = 0; row < axes_.directions.size(); ++row) {
                for (std::size_t column = 0; column < axes_.directions.size(); ++column)
                    cutting(static_cast<Index>(row) * nodes_ + node,
                            static_cast<Index>(column) * nodes_ + node) +=
                        directions.at(2 * axes_.directions[row] + axes_.directions[column]);
            }
        };
        for (Index node = 0; const CutArc& arc : arcs_) {
            for (const double share : chebyshevPoints(arc.nodes)) {
                for (int tooth = 0; tooth < arc.teeth; ++tooth)
                    addTooth(node, std::lerp(arc.fromRad, arc.toRad, share) +
                                       2 * std::numbers::pi * tooth / setup.teeth);
                ++node;
            }
        }
        return cutting;
    }

    FlexibleAxes axes_;
    std::vector<CutArc> arcs_;
    double radS_;
    Index nodes_ = 0;
    Index paths_ = 0;  ///< Nodes times flexible directions.
    Eigen::MatrixXd byChip_;
    Eigen::MatrixXd byState_;
    double surelyStableNUm_ = 0;
};

struct TriedCut {
    double stiffnessNUm;
    double logGrowth;
};

/// False position, with the end that stays put weighted down.
double crossingBetween(const ToothPeriod& period, TriedCut stable, TriedCut unstable) {
    double foundNUm = stable.stiffnessNUm;
    for (int round = 0, side = 0; round < 40; ++round) {
        const double triedNUm = std::lerp(stable.stiffnessNUm, unstable.stiffnessNUm,
                                          stable.logGrowth / (stable.logGrowth - unstable.logGrowth));
        if (std::abs(triedNUm - std::exchange(foundNUm, triedNUm)) < depthTolerance * triedNUm && round > 0)
            break;
        const TriedCut tried{triedNUm, std::log(period.growth(triedNUm))};
        const int newSide = tried.logGrowth < 0 ? -1 : 1;
        if (std::exchange(side, newSide) == newSide)
            (newSide < 0 ? unstable : stable).logGrowth /= 2;
        (newSide < 0 ? stable : unstable) = tried;
    }
    return foundNUm;
}

}  // namespace

int floquetSize(const LobeSetup& setup, double rpm) {
    const FlexibleAxes axes(setup);
    Index nodes = 0;
    for (const CutArc& arc : cutArcsOf(setup, rpm, axes.highestHz))
        nodes += arc.nodes;
    return static_cast<int>(nodes * std::ssize(axes.directions));
}

double floquetGrowth(const LobeSetup& setup, double rpm, double stiffnessNUm) {
    return ToothPeriod(setup, rpm).growth(stiffnessNUm);
}

CriticalCut floquetLimit(const LobeSetup& setup, double rpm, double highestNUm) {
    const ToothPeriod period(setup, rpm);
    TriedCut stable{0, std::log(period.growth(0))};
    const double freeDecay = stable.logGrowth;
    for (double nextNUm = period.surelyStableNUm(); stable.stiffnessNUm < highestNUm;) {
        const double triedNUm = std::min(nextNUm, highestNUm);
        const TriedCut tried{triedNUm, std::log(period.growth(triedNUm))};
        if (!(tried.logGrowth < 0))
            return {crossingBetween(period, stable, tried)};
        stable = tried;
        // Smaller steps near the boundary, so that a narrow island of instability is not stepped over.
        nextNUm =
            triedNUm * (1 + std::clamp(0.5 * tried.logGrowth / freeDecay, finestDepthStep, widestDepthStep));
    }
    return {};
}

}  // namespace sparkout

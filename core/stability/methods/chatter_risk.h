#pragma once

#include "stability/methods/stability_chart.h"

#include <map>

namespace sparkout {

/// A cut that was seen to chatter or not, with the logarithm of its cutting stiffness in N/µm.
struct KnownCut {
    double rpm = 0;
    double logNUm = 0;
    double deviation = 0;
    bool chattered = false;
};

/// Where the limit of stability may lie, given how far the modes may be off and how known cuts have gone. It
/// keeps a probability for each shift of the frequencies, each damping and each level.
class ChatterRisk {
public:
    struct Limit {
        double logNUm = 0;
        double probability = 0;
    };

    /// `sharedDeviation` is an error of Ks that all cuts have in common, which is learned with the level. The
    /// charts are made for `rpm` at once, and for any other speed when it is asked for.
    ChatterRisk(LobeSetup setup, const std::vector<double>& rpm, const std::vector<KnownCut>& cuts,
                double sharedDeviation, const ShareReport& report);

    /// The lowest first. They hold until the next call.
    [[nodiscard]] const std::vector<Limit>& limitsAt(double rpm) const;

private:
    struct Node {
        double value = 0;
        double probability = 0;
    };

    [[nodiscard]] static std::vector<Node> normalNodes(double deviation, int eachSide, double reach);
    [[nodiscard]] double shifted(double rpm, const Node& shift) const;
    void chart(const std::vector<double>& rpm, const ShareReport& report) const;
    void takeIn(const KnownCut& cut, double deviation);
    /// Returns how likely the most surprising chatter was.
    double weigh(const std::vector<KnownCut>& cuts, double levelDeviation);

    LobeSetup setup_;
    std::vector<Node> shifts_;
    std::vector<Node> dampings_;
    std::vector<Node> levels_;
    std::vector<double> probabilities_;  ///< The level changes fastest, and then the damping.
    mutable std::map<double, std::vector<double>> logLimitsByRpm_;  ///< For each damping.
    mutable double limitsRpm_ = 0;
    mutable std::vector<Limit> limits_;
};

}  // namespace sparkout

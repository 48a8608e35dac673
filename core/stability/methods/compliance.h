#pragma once

#include <complex>
#include <vector>

namespace sparkout {

struct Mode {
    double frequencyHz = 500;
    double dampingRatio = 0.03;
    double stiffnessNUm = 20;  ///< Negative where a cross response moves against the force.

    /// In µm/N.
    [[nodiscard]] std::complex<double> at(double hz) const;

    bool operator==(const Mode&) const = default;
};

/// A response function at rising frequencies. A compliance is in µm/N.
struct Frf {
    std::vector<double> frequenciesHz;
    std::vector<std::complex<double>> values;

    [[nodiscard]] std::size_t size() const { return values.size(); }
    /// On the straight line between its points, and level beyond them.
    [[nodiscard]] std::complex<double> at(double hz) const;
    [[nodiscard]] Frf within(double fromHz, double toHz) const;
    void append(double hz, std::complex<double> value) {
        frequenciesHz.push_back(hz);
        values.push_back(value);
    }

    bool operator==(const Frf&) const = default;
};

enum class FrfKind { Compliance, Mobility, Accelerance };

/// From a response in SI units. A point at 0 Hz is kept only for a compliance.
[[nodiscard]] Frf toCompliance(const Frf& response, FrfKind kind);
/// Where the drift that integration leaves at the lowest frequencies ends.
[[nodiscard]] double lowestUsableHz(const Frf& compliance);

/// The tool or the work in one direction: measured, or else as modes. With neither, it is rigid.
struct Structure {
    std::vector<Mode> modes;
    Frf measured;

    [[nodiscard]] bool isRigid() const { return modes.empty() && measured.size() == 0; }
    [[nodiscard]] std::complex<double> at(double hz) const;

    bool operator==(const Structure&) const = default;
};

}  // namespace sparkout

#pragma once

#include "machine/methods/reading_checks.h"
#include "machine/rule.h"

namespace sparkout {

/// Turns each reading that cannot be true into a gap, so that no rule acts on it.
class TrustedReadings {
public:
    TrustedReadings(const MachinePoints& machine, EventReport report);

    /// The result holds until the next call.
    std::span<const double> of(std::span<const double> values, double timeS);

private:
    struct Checked {
        std::size_t signal = 0;
        bool onlyInCut = false;  ///< A gauge reads anything while it is swung out.
        std::vector<double> endValues;
        FreezeWatch freeze;
        double doubtedS = gap;
    };

    [[nodiscard]] QString doubtOf(Checked& checked, double timeS);
    void tell(Checked& checked, const QString& cause, double timeS);

    const MachinePoints& machine_;
    EventReport report_;
    std::vector<Checked> checked_;
    std::optional<Checked> life_;
    qsizetype stage_;
    std::vector<double> values_;
};

}  // namespace sparkout

#pragma once

#include "plots/plot.h"
#include "runs/methods/envelope.h"

namespace sparkout {

/// Parts over each other from their contact on, against an envelope.
class PartOverlay : public Plot {
    Q_OBJECT

public:
    PartOverlay();

    /// Of very many parts, it draws an even choice, and always the chosen one.
    void showParts(const QString& label, double stepS, const std::vector<const PartTrace*>& parts,
                   const std::optional<Envelope>& envelope, int chosen);

private:
    QCPGraph* addCurve(double stepS, const std::vector<double>& values);

    QCPLegend* key_;
};

}  // namespace sparkout

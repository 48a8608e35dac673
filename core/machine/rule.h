#pragma once

#include "base/run_records.h"
#include "links/machine_profile.h"

#include <functional>
#include <span>

namespace sparkout {

/// What a control made of one poll. What does not apply to it is a gap.
struct ControlStep {
    bool hasInputs = false;  ///< False if a value that the override depends on was a gap.
    double overridePct = gap;
    QString why;  ///< For the audit log.
    double loadPct = gap;
    double touching = gap;
    double entering = gap;
    double depthUm = gap;
    double targetDepthUm = gap;
    double forceN = gap;
};

using ControlReport =
    std::function<void(Severity, const QString& kind, const QString& text, const QJsonObject& data)>;

/// The decisions of a station: an override table, or a plunge job.
class Control {
public:
    Control() = default;
    Q_DISABLE_COPY_MOVE(Control)
    virtual ~Control() = default;

    /// `values` are the signals and then the settings.
    virtual ControlStep step(double timeS, std::span<const double> values) = 0;
};

}  // namespace sparkout

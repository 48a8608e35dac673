#pragma once

#include "base/run_records.h"
#include "machine/machine_points.h"

#include <functional>
#include <span>

namespace sparkout {

using EventReport =
    std::function<void(Severity, const QString& kind, const QString& text, const QJsonObject& data)>;

/// What a rule sees of one poll.
struct RuleInputs {
    double timeS = 0;
    std::span<const double> values;  ///< The signals and then the settings.
    bool armed = false;
    bool mayPush = false;
    bool timeWaits = false;  ///< It is simulated, so slow work need not run beside the polls.
    bool heldBack = false;   ///< The overrides are kept low by something else, and may rise only from there.
};

/// What rules work out on the way, for the run to record. What does not apply is a gap.
struct RuleReadings {
    double loadPct = gap;
    double touching = gap;
    double entering = gap;
    double depthUm = gap;
    double targetDepthUm = gap;
    double forceN = gap;
    bool inCut = false;
};

/// At most this override, on these settings.
struct OverrideWish {
    QStringList settings;
    double atMostPct = gap;  ///< A gap if the rule cannot trust its inputs.
    QString why;             ///< For the audit log. It starts with the rule's name.
    bool mayRaise = true;
    bool holds = false;  ///< At 0 %, whatever the setting's least value and the other rules' inputs.
};

struct PushWish {
    std::vector<SettingChange> changes;
    QString why;
};

struct Wishes {
    OverrideWish limit;
    std::optional<PushWish> push;  ///< Only where the inputs allow it.
};

/// One reason to slow a machine or to send it values. It only asks, and is a step function of its inputs.
class Rule {
public:
    Rule() = default;
    Q_DISABLE_COPY_MOVE(Rule)
    virtual ~Rule() = default;

    virtual Wishes step(const RuleInputs& inputs, RuleReadings& readings) = 0;
    /// The user lets it go on after it has held something back.
    virtual void release() {}
    /// No more polls will come.
    virtual void finish() {}
};

}  // namespace sparkout

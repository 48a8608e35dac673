#include "machine/trusted_readings.h"

#include "base/text.h"
#include "machine/methods/stage.h"

namespace sparkout {
namespace {

constexpr double lifeStoppedAfterS = 2;
/// A doubt is told again only after the signal has been sound for this long.
constexpr double doubtQuietS = 5;
/// Devices that count in floating point tell a fault by a number of this size.
constexpr double largestReading = 1e30;

/// Analogue inputs tell a broken wire or an overflow by the ends of their type.
std::vector<double> endValuesOf(const Signal& signal) {
    const RawFormat& format = signal.format;
    if (format.precision != RawFormat::Precision::Whole || format.max < 32767 || signal.inverted8Bit)
        return {};
    if (format.min < 0)
        return {signal.valueOf(format.min), signal.valueOf(format.max)};
    return {signal.valueOf(format.max)};
}

}  // namespace

TrustedReadings::TrustedReadings(const MachinePoints& machine, EventReport report)
    : machine_(machine), report_(std::move(report)), stage_(machine.signalNames().indexOf("stage")) {
    const QStringList measured =
        QStringList{machine.roles.load, "diameter", "infeed_force", "spindle_power"} +
        machine.roles.otherMotors;
    for (std::size_t i = 0; i < machine.signals.size(); ++i) {
        const Signal& signal = machine.signals[i];
        if (signal.name == machine.lifeCounter)
            life_ = Checked{i};
        else if (measured.contains(signal.name) || signal.valid || !signal.overloadAction.isEmpty())
            checked_.push_back({i, signal.name == "diameter", endValuesOf(signal)});
    }
}

QString TrustedReadings::doubtOf(Checked& checked, double timeS) {
    const Signal& signal = machine_.signals[checked.signal];
    const double value = values_[checked.signal];
    if (std::abs(value) > largestReading || std::ranges::count(checked.endValues, value) > 0)
        return Text::tr("%1 is the end of its type, which tells of a fault").arg(shown(value));
    if (signal.valid && (value < signal.valid->first || value > signal.valid->second))
        return Text::tr("%1 is outside its valid range").arg(shown(value));
    // An axis that has stopped may well read the same for good.
    if (checked.freeze.isFrozen(value, timeS) && !machine_.roles.otherMotors.contains(signal.name))
        return Text::tr("it was noisy and now stands still");
    return {};
}

void TrustedReadings::tell(Checked& checked, const QString& cause, double timeS) {
    const QString& name = machine_.signals[checked.signal].name;
    if (!(timeS - std::exchange(checked.doubtedS, timeS) < doubtQuietS))
        report_(Severity::Warning, "bad_reading", Text::tr("%1 is not trusted: %2.").arg(name, cause),
                {{"signal", name}});
}

std::span<const double> TrustedReadings::of(std::span<const double> values, double timeS) {
    values_.assign(values.begin(), values.end());
    const double stage = stage_ < 0 ? gap : values[static_cast<std::size_t>(stage_)];
    const bool inCut =
        stage >= static_cast<int>(PlungeStage::Rough) && stage <= static_cast<int>(PlungeStage::SparkOut);
    for (Checked& checked : checked_) {
        if (checked.onlyInCut && !inCut) {
            checked.freeze = {};
        } else if (const QString cause = doubtOf(checked, timeS); !cause.isEmpty()) {
            values_[checked.signal] = gap;
            tell(checked, cause, timeS);
        }
    }
    if (life_) {
        static_cast<void>(life_->freeze.isFrozen(values[life_->signal], timeS));
        if (!(life_->freeze.stillS(timeS) < lifeStoppedAfterS)) {
            std::fill_n(values_.begin(), machine_.signals.size(), gap);
            tell(*life_, Text::tr("the PLC has stopped counting, so all its signals are stale"), timeS);
        }
    }
    return values_;
}

}  // namespace sparkout

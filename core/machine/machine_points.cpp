#include "machine/machine_points.h"

#include "base/error.h"
#include "base/text.h"

namespace sparkout {
namespace {

template <typename Item>
QStringList namesOf(const std::vector<Item>& points) {
    QStringList names;
    for (const Point& point : points)
        names.append(point.name);
    return names;
}

}  // namespace

std::optional<std::size_t> MachinePoints::findSetting(const QString& settingName) const {
    const qsizetype index = settingNames().indexOf(settingName);
    return index < 0 ? std::nullopt : std::optional(static_cast<std::size_t>(index));
}

QStringList MachinePoints::signalNames() const {
    return namesOf(signals);
}

QStringList MachinePoints::settingNames() const {
    return namesOf(settings);
}

bool MachinePoints::isPlungeGrinder() const {
    return signalNames().contains("stage") && signalNames().contains("diameter");
}

std::vector<SettingChange> checkPush(const MachinePoints& profile, std::vector<SettingChange> changes) {
    const auto refuse = [](const QString& cause) {
        throw Error(Text::tr("The push is refused, and nothing was written: %1.").arg(cause),
                    Error::Kind::Machine);
    };
    QStringList seen;
    for (SettingChange& change : changes) {
        const auto index = profile.findSetting(change.name);
        if (!index)
            refuse(Text::tr("%1 names no setting %2 (it has: %3)")
                       .arg(profile.source, inQuotes(change.name), profile.settingNames().join(", ")));
        const Setting& setting = profile.settings[index.value()];
        if (!setting.isWithinLimits(change.newValue))
            refuse(Text::tr("%1 = %2 is outside the limits in %3, %4 to %5")
                       .arg(change.name, shown(change.newValue, 10), profile.source, shown(setting.min),
                            shown(setting.max)));
        if (seen.contains(change.name))
            throw Error(Text::tr("%1 is given twice.").arg(change.name));
        seen.append(change.name);
        change.newValue = setting.clamped(change.newValue).value;
    }
    return changes;
}

}  // namespace sparkout

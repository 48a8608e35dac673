#include "job/advice_push.h"

#include "base/error.h"
#include "base/text.h"
#include "text/length_unit.h"

namespace sparkout {

namespace {

struct AdvisedSetting {
    std::size_t index = 0;
    const Setting* setting = nullptr;
    double factor = 1;  ///< From its unit to rpm or mm.
};

/// The speed, and the depth.
std::array<AdvisedSetting, 2> advisedSettings(const MachinePoints& profile, const AdviceJob& job) {
    if (takesCyclesOnly(profile, job))
        throw Error({profile.source},
                    Text::tr("this grinder takes whole cycles, so advice reaches it through a plunge job"));
    const auto find = [&profile](const std::string& wanted, bool isDepth) {
        const QString name = QString::fromStdString(wanted);
        const auto index = profile.findSetting(name);
        if (!index)
            throw Error({profile.source}, Text::tr("there is no setting %1 to take the advice (it has: %2); "
                                                   "the job's speed_setting and depth_setting name them")
                                              .arg(inQuotes(name), profile.settingNames().join(", ")));
        if (isDepth && name.contains("width", Qt::CaseInsensitive))
            throw Error({profile.source, 0, "settings." + name},
                        Text::tr("it is a width, and cannot take the advised depth or infeed"));
        const QString unit = profile.settings[*index].unit;
        const auto microns = micronsPer(QString(unit).remove("/rev"));
        if (isDepth ? !microns
                    : !QStringList{"rpm", "1/min", "min-1", "r/min"}.contains(unit, Qt::CaseInsensitive))
            throw Error({profile.source, 0, "settings." + name + ".unit"},
                        Text::tr("to take advice, it must be %1, not %2")
                            .arg(isDepth ? Text::tr("a length such as mm") : "rpm", inQuotes(unit)));
        return AdvisedSetting{*index, &profile.settings[*index], microns.value_or(1000) / 1000};
    };
    return {find(job.speedSetting, false), find(job.depthSetting, true)};
}

}  // namespace

PushRange pushRangeOf(const MachinePoints& profile, const AdviceJob& job) {
    const auto [speed, depth] = advisedSettings(profile, job);
    return {{speed.setting->min, speed.setting->max},
            {depth.factor * depth.setting->min, depth.factor * depth.setting->max},
            speed.setting->resolution(),
            depth.factor * depth.setting->resolution()};
}

std::vector<SettingChange> changesFor(const MachinePoints& profile, const AdviceJob& job,
                                      const CutPoint& point) {
    const auto [speed, depth] = advisedSettings(profile, job);
    return {{speed.setting->name, point.rpm},
            {depth.setting->name, roundedToDigits(point.depthMm / depth.factor, 12)}};
}

CutPoint heldPointOf(const MachinePoints& profile, const AdviceJob& job, std::span<const double> values) {
    const auto [speed, depth] = advisedSettings(profile, job);
    const auto settings = values.subspan(profile.signals.size());
    return {settings[speed.index], depth.factor * settings[depth.index]};
}

bool takesCyclesOnly(const MachinePoints& profile, const AdviceJob& job) {
    return profile.findSetting("cycle_rough_um_rev") &&
           (job.depthSetting.starts_with("cycle_") ||
            !profile.findSetting(QString::fromStdString(job.depthSetting)));
}

QString takeWidth(LobeSetup& job, const MachinePoints& profile, std::span<const double> values) {
    double widthMm = gap;
    const auto take = [&](const auto& point) {
        if (const auto microns = micronsPer(point.unit);
            microns && (point.name == "width" || point.name == "width_mm") && values.front() > 0)
            widthMm = std::fmax(widthMm, roundedToDigits(values.front() * *microns / 1000, 3));
        values = values.subspan(1);
    };
    std::ranges::for_each(profile.signals, take);
    std::ranges::for_each(profile.settings, take);
    if (job.process != CuttingProcess::Grinding || !(std::abs(widthMm / job.advice.work.widthMm - 1) > 0.01))
        return {};
    return Text::tr("The machine grinds a width of %1 mm, which is used in place of the job's %2 mm.")
        .arg(shown(widthMm), shown(std::exchange(job.advice.work.widthMm, widthMm)));
}

QString whyOfAdvice(const QString& job, const QString& model, const Condition& condition) {
    return QString("advice, chatter %1 %: %2, %3")
        .arg(shownFixed(100 * condition.chatterProbability, 1), job, model);
}

}  // namespace sparkout

#include "stability/files/advice_job_file.h"

#include "base/text.h"

#include <QDir>

namespace sparkout {

namespace {

struct AdviceNumber {
    const char* key;
    double AdviceJob::*value;
    double min;
    double max;
};

constexpr std::array adviceNumbers{AdviceNumber{"risk_pct", &AdviceJob::riskPct, 0.001, 50},
                                   AdviceNumber{"min_depth_mm", &AdviceJob::minDepthMm, 0, 1e4},
                                   AdviceNumber{"max_depth_mm", &AdviceJob::maxDepthMm, 0, 1e4},
                                   AdviceNumber{"force_limit_n", &AdviceJob::forceLimitN, 0, 1e7},
                                   AdviceNumber{"speed_tolerance_pct", &AdviceJob::speedTolerancePct, 0, 2},
                                   AdviceNumber{"width_mm", &AdviceJob::widthMm, 0.01, 1e4},
                                   AdviceNumber{"wheel_diameter_mm", &AdviceJob::wheelDiameterMm, 0.1, 1e4},
                                   AdviceNumber{"wheel_speed_m_s", &AdviceJob::wheelSpeedMS, 0.1, 500},
                                   AdviceNumber{"force_ratio", &AdviceJob::forceRatio, 0.01, 2},
                                   AdviceNumber{"burn_u0_j_mm3", &AdviceJob::burnBaseJMm3, 0, 1e4},
                                   AdviceNumber{"burn_b", &AdviceJob::burnFactor, 0.001, 1e4},
                                   AdviceNumber{"ra_limit_um", &AdviceJob::raLimitUm, 0, 1e3},
                                   AdviceNumber{"ra_at_100_nm_um", &AdviceJob::raAt100NmUm, 0.001, 1e3},
                                   AdviceNumber{"ra_exponent", &AdviceJob::raExponent, 0, 2},
                                   AdviceNumber{"speed_step_pct", &AdviceJob::speedStepPct, 0.1, 1000},
                                   AdviceNumber{"depth_step_pct", &AdviceJob::depthStepPct, 0.1, 10'000}};

}  // namespace

AdviceJob readAdviceJob(const JsonReader& json, const QString& setupPath) {
    QStringList keys{"model", "given", "internal", "speed_setting", "depth_setting"};
    for (const AdviceNumber& number : adviceNumbers)
        keys.append(number.key);
    json.allowOnly(keys);
    AdviceJob job;
    for (const AdviceNumber& number : adviceNumbers)
        job.*number.value = json.number(number.key, job.*number.value);
    const QString model = json.text("model", "");
    const QFileInfo beside(QFileInfo(setupPath).dir(), model);
    job.model =
        (QFileInfo(setupPath).isFile() && beside.isFile() ? beside.absoluteFilePath() : model).toStdString();
    job.internal = json.flag("internal", false);
    job.speedSetting = json.text("speed_setting", QString::fromStdString(job.speedSetting)).toStdString();
    job.depthSetting = json.text("depth_setting", QString::fromStdString(job.depthSetting)).toStdString();
    for (const QString& name : json.has("given") ? json.object("given").keys() : QStringList()) {
        const JsonReader given = json.object("given");
        job.given[name.toStdString()] =
            (given.holdsNumber(name) ? shown(given.number(name), 12) : given.text(name)).toStdString();
    }
    return job;
}

std::optional<KeyProblem> findProblem(const AdviceJob& job) {
    for (const auto& [key, value, min, max] : adviceNumbers) {
        if (!(job.*value >= min && job.*value <= max))
            return KeyProblem{
                key,
                Text::tr("%1 is not between %2 and %3").arg(shown(job.*value), shown(min), shown(max, 10))};
    }
    if (job.maxDepthMm > 0 && job.maxDepthMm < job.minDepthMm)
        return KeyProblem{"max_depth_mm", Text::tr("it is below the least depth")};
    return std::nullopt;
}

QJsonObject toJson(const AdviceJob& job) {
    QJsonObject given;
    for (const auto& [name, text] : job.given)
        given[QString::fromStdString(name)] = QString::fromStdString(text);
    QJsonObject json{{"model", QString::fromStdString(job.model)},
                     {"given", given},
                     {"internal", job.internal},
                     {"speed_setting", QString::fromStdString(job.speedSetting)},
                     {"depth_setting", QString::fromStdString(job.depthSetting)}};
    for (const AdviceNumber& number : adviceNumbers)
        json[number.key] = job.*number.value;
    return json;
}

}  // namespace sparkout

#include "stability/files/advice_job_file.h"

#include "base/text.h"
#include "wheel/files/wheel_keys.h"

namespace sparkout {

namespace {

Keys<AdviceJob> modeErrorKeys() {
    const QString tip = Text::tr("One standard deviation. Test cuts narrow it.");
    return {
        {&AdviceJob::frequencyErrorPct, {"frequency_error_pct", Text::tr("Frequency"), "%", 0, 10, 0.1, tip}},
        {&AdviceJob::dampingErrorPct, {"damping_error_pct", Text::tr("Damping"), "%", 0, 100, 5, tip}},
        {&AdviceJob::stiffnessErrorPct, {"stiffness_error_pct", Text::tr("Stiffness"), "%", 0, 100, 5, tip}}};
}

}  // namespace

Keys<AdviceJob> adviceKeys() {
    using Job = AdviceJob;
    return Keys<Job>{{&Job::riskPct, {"risk_pct", Text::tr("Risk of chatter"), "%", 0.001, 50}},
                     {&Job::minDepthMm, {"min_depth_mm", Text::tr("Least depth"), "mm", 0, 1e4, 0.1}},
                     {&Job::maxDepthMm, {"max_depth_mm", Text::tr("Most depth"), "mm", 0, 1e4, 0.1}},
                     {&Job::forceLimitN, {"force_limit_n", Text::tr("Thrust"), "N", 0, 1e7, 10}},
                     {&Job::speedTolerancePct,
                      {"speed_tolerance_pct", Text::tr("Speed tolerance"), "%", 0, 2, 0.1,
                       Text::tr("How far the speed or the natural frequency may be off.")}},
                     {&Job::raLimitUm, {"ra_limit_um", Text::tr("Ra limit"), "µm", 0, 1e3, 0.05}},
                     {&Job::raAt100NmUm,
                      {"ra_at_100_nm_um", Text::tr("Ra at 0.1 µm"), "µm", 0.001, 1e3, 0.05,
                       Text::tr("Measured at that equivalent chip thickness.")}},
                     {&Job::raExponent, {"ra_exponent", Text::tr("Ra exponent"), {}, 0, 2, 0.05}},
                     {&Job::speedStepPct,
                      {"speed_step_pct", Text::tr("Speed step"), "%", 0.1, 1000, 5,
                       Text::tr("The largest change from one part to the next.")}},
                     {&Job::depthStepPct,
                      {"depth_step_pct", Text::tr("Depth step"), "%", 0.1, 1e4, 5,
                       Text::tr("The largest rise from one part to the next.")}}}
        .add(std::identity(), modeErrorKeys())
        .add(&Job::work, workKeys())
        .add(&Job::wheel, wheelKeys());
}

AdviceJob readAdviceJob(const JsonReader& json, const QString& setupPath) {
    const Keys<AdviceJob> keys = adviceKeys();
    json.allowOnly(QStringList{"model", "given", "speed_setting", "depth_setting"} + keys.names());
    AdviceJob job;
    keys.read(json, job);
    job.model = fileBesideOr(setupPath, json.text("model", "")).toStdString();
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
    if (auto problem = adviceKeys().findProblem(job))
        return problem;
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

                     {"speed_setting", QString::fromStdString(job.speedSetting)},
                     {"depth_setting", QString::fromStdString(job.depthSetting)}};
    adviceKeys().write(json, job);
    // Without them, a workstation with the first release reads the job.
    for (const Key<AdviceJob>& key : modeErrorKeys()) {
        if (key.get(job) == key.get({}))
            json.remove(key.name);
    }
    return json;
}

}  // namespace sparkout

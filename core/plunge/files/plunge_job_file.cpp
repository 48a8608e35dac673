#include "plunge/files/plunge_job_file.h"

#include "base/error.h"
#include "base/text.h"
#include "plunge/files/adapt_keys.h"
#include "plunge/methods/plunge_planner.h"
#include "wheel/files/wheel_keys.h"

#include <QFileInfo>

namespace sparkout {
namespace {

constexpr double mostRevolutions = 5000;
constexpr std::size_t mostBurnSamples = 2000;
constexpr double defaultBoreWheelShare = 0.8;

QList<std::pair<QString, QString>> modeChoices() {
    return {{"compensated", Text::tr("Compensated")},
            {"conventional", Text::tr("Conventional")},
            {"rate", Text::tr("Rate control")}};
}

/// They are written only where they are used, so that a workstation with the first release reads the other
/// jobs.
Keys<PlungeJob> laterJobKeys() {
    return {{&PlungeJob::lagRatio,
             {"lag_ratio",
              Text::tr("Ratio α/K"),
              {},
              0,
              1000,
              0.1,
              Text::tr("As found from the power alone. It takes the place of α and K. 0 is none.")}},
            {&PlungeJob::formToleranceUm,
             {"form_tolerance_um", Text::tr("Round within"), "µm", 0, 1000, 0.5,
              Text::tr("Peak to valley. 0 is the size tolerance.")}},
            {&PlungeJob::runoutUm,
             {"runout_um", Text::tr("Runout of the blank"), "µm", 0, 1e4, 5,
              Text::tr("For the plan that is shown and exported. A machine measures its own.")}},
            {&PlungeJob::raLimitUm,
             {"ra_limit_um", Text::tr("Ra at most"), "µm", 0, 100, 0.05, Text::tr("0 is no limit.")}},
            {&PlungeJob::powerLimitW,
             {"power_limit_w", Text::tr("Power limit"), "W", 0, 1e6, 100,
              Text::tr("With the idle power. 0 is the warning limit in the machine's profile.")}},
            {&PlungeJob::rateSample,
             {.name = "rate_sample",
              .label = Text::tr("Measure depth over"),
              .choices = {{"revolution", Text::tr("One revolution")},
                          {"stroke", Text::tr("One double stroke")},
                          {"time", Text::tr("A time step")}}}},
            {&PlungeJob::rateSampleS, {"rate_sample_s", Text::tr("Time step"), "s", 0.02, 60, 0.1}}};
}

/// With their ratio, a job may leave α and K unknown.
Keys<PlungeJob> jobKeysFor(bool hasRatio) {
    Keys<PlungeJob> keys = plungeJobKeys();
    for (KeySpec& key : keys) {
        if (hasRatio && (key.name == "stiffness_n_um" || key.name == "sharpness_n_um")) {
            key.needed = false;
            key.min = 0;
        }
    }
    return keys;
}

std::optional<KeyProblem> findCycleProblem(const PlungeJob& job) {
    if (job.fineUmRev > job.roughUmRev)
        return KeyProblem{"fine_um_rev", Text::tr("the fine depth, %1 µm, is above the rough one, %2 µm")
                                             .arg(shown(job.fineUmRev), shown(job.roughUmRev))};
    if (job.semiUmRev != 0 && (job.semiUmRev < job.fineUmRev || job.semiUmRev > job.roughUmRev))
        return KeyProblem{"semi_um_rev",
                          Text::tr("the semi-finish depth must lie between the fine and the rough one")};
    if (job.work.stockUm < std::max(job.minFineStockUm, job.fineUmRev))
        return KeyProblem{"stock_um", Text::tr("the stock is less than the fine stage needs, %1 µm")
                                          .arg(shown(std::max(job.minFineStockUm, job.fineUmRev)))};
    if (job.work.internal && job.wheel.diameterMm >= job.work.diameterMm - job.work.stockUm / 500)
        return KeyProblem{"wheel_diameter_mm", Text::tr("the wheel does not fit into the bore")};
    if (roughRevolutionCount(job) > mostRevolutions)
        return KeyProblem{
            job.lagRev() > job.work.stockUm / job.roughUmRev ? "stiffness_n_um" : "stock_um",
            Text::tr("the cycle would take over %1 revolutions; check the units").arg(mostRevolutions)};
    return std::nullopt;
}

std::optional<KeyProblem> findRateProblem(const PlungeJob& job) {
    if (job.mode != PlungeMode::Rate)
        return std::nullopt;
    if (job.forceLimitN <= job.coolantForceN + job.contactForceN)
        return KeyProblem{"force_limit_n",
                          Text::tr("rate control needs a force limit above the coolant and contact forces")};
    if (job.lowestRoughUm() < job.fineUmRev)
        return KeyProblem{
            "rate_steps",
            Text::tr("the last step, %1 µm, is below the fine depth").arg(shown(job.lowestRoughUm()))};
    return std::nullopt;
}

std::optional<KeyProblem> findBurnProblem(const PlungeJob& job) {
    if (job.burnSamples.size() > mostBurnSamples)
        return KeyProblem{"burn_parts", Text::tr("there are more than %1 of them").arg(mostBurnSamples)};
    for (int number = 1; const BurnSample& sample : job.burnSamples) {
        if (!(sample.depthUm > 0 && sample.workSpeedMS > 0 && sample.energyJMm3 > 0))
            return KeyProblem{"burn_parts",
                              Text::tr("part %1 needs a depth, speed and energy above 0").arg(number)};
        ++number;
    }
    return std::nullopt;
}

std::vector<BurnSample> readBurnSamples(const JsonReader& json) {
    std::vector<BurnSample> samples;
    for (const auto& item : json.has("burn_parts") ? json.array("burn_parts") : QJsonArray()) {
        const QJsonArray cells = item.toArray();
        if (cells.size() != 4 || !cells[3].isBool())
            json.fail("burn_parts", Text::tr("part %1 is not [depth, work speed, energy, true or false]")
                                        .arg(samples.size() + 1));
        samples.push_back({cells[0].toDouble(), cells[1].toDouble(), cells[2].toDouble(), cells[3].toBool()});
    }
    return samples;
}

}  // namespace

QString keyOf(PlungeMode mode) {
    return modeChoices().at(static_cast<int>(mode)).first;
}

QString wordFor(PlungeMode mode) {
    return modeChoices().at(static_cast<int>(mode)).second;
}

Keys<PlungeJob> plungeJobKeys() {
    using Job = PlungeJob;
    Keys<Job> keys{
        {&Job::workSpeedMS, needed({"work_speed_m_s", Text::tr("Work speed"), "m/s", 1e-4, 50, 0.01})},
        {&Job::mode, {.name = "mode", .label = Text::tr("Cycle to run"), .choices = modeChoices()}},
        {&Job::roughUmRev, needed({"rough_um_rev", Text::tr("Rough"), "µm/rev", 0.01, 5000})},
        {&Job::semiUmRev,
         {"semi_um_rev", Text::tr("Semi-finish"), "µm/rev", 0, 5000, 1,
          Text::tr("Of the conventional cycle. 0 is a fifth of the way from fine to rough.")}},
        {&Job::fineUmRev, needed({"fine_um_rev", Text::tr("Fine"), "µm/rev", 0.01, 5000, 0.1})},
        {&Job::backOff, {"back_off", Text::tr("Back off at spark-out")}},
        {&Job::stiffnessNUm, needed({"stiffness_n_um", Text::tr("Stiffness K"), "N/µm", 0.001, 1e5, 0.2,
                                     Text::tr("Of wheel, work and machine in series.")})},
        {&Job::stiffnessErrorPct,
         {"stiffness_error_pct", Text::tr("K may be off by"), "%", 0, 90, 5,
          Text::tr("Allowed for on the machine, until K has been fitted.")}},
        {&Job::fitStiffness, {"fit_stiffness", Text::tr("Fit K from slide and gauge")}},
        {&Job::sharpnessNUm,
         needed({"sharpness_n_um", Text::tr("Sharpness α"), "N/µm", 0.001, 1e5, 0.25,
                 Text::tr("Normal force per µm of depth. It grows as the wheel dulls.")})},
        {&Job::uncertaintyPct,
         {"uncertainty_pct", Text::tr("α may be off by"), "%", 0, 90, 1,
          Text::tr("The fine stock is planned to allow for this.")}},
        {&Job::coolantForceN, {"coolant_force_n", Text::tr("Coolant force β"), "N", 0, 1e5}},
        {&Job::gaugeLagS, {"gauge_lag_s", Text::tr("Gauge lag"), "s", 0, 10, 0.001}},
        {&Job::forceLimitN,
         {"force_limit_n", Text::tr("Limit"), "N", 0, 1e6, 5,
          Text::tr("The wheel is dressed before the normal force passes this. 0 is no limit.")}},
        {&Job::forceFromPower, {"force_from_power", Text::tr("Take it from spindle power")}},
        {&Job::contactForceN,
         {"contact_force_n", Text::tr("Contact at"), "N", 0.01, 1e5, 1,
          Text::tr("Over the coolant's force. The gauge is trusted from here on.")}},
        {&Job::rateStepUmRev,
         {"rate_step_um_rev", Text::tr("Step down by"), "µm/rev", 0, 5000, 0.1,
          Text::tr("0 is 15 % of the rough depth.")}},
        {&Job::rateSteps, {"rate_steps", Text::tr("Steps"), {}, 0, 1000}},
        {&Job::rateWaitRev, {"rate_wait_rev", Text::tr("Settling wait"), "rev", 1, 1000}},
        {&Job::rateContinuous,
         {.name = "rate_continuous",
          .label = Text::tr("Fall continuously"),
          .tip = Text::tr("Only as far as the force needs, down to the last step.")}},
        {&Job::minFineStockUm, {"min_fine_stock_um", Text::tr("Least fine stock"), "µm", 0, 5e4}},
        {&Job::fineTolerancePct,
         {"fine_tolerance_pct", Text::tr("Fine depth within"), "%", 1, 500, 5,
          Text::tr("Before spark-out starts.")}},
        {&Job::stepUm,
         {"step_um", Text::tr("Step left"), "µm", 0.001, 1000, 0.05,
          Text::tr("Spark-out ends when the depth has fallen to this.")}},
        {&Job::sizeToleranceUm, {"size_tolerance_um", Text::tr("Radius within ±"), "µm", 0, 1000, 0.5}}};
    return Keys<Job>()
        .add(&Job::work, blankKeys())
        .add(std::identity(), keys)
        .add(&Job::work, workKeys())
        .add(&Job::wheel, wheelKeys())
        .add(&Job::wheel, dressingKeys())
        .add(std::identity(), laterJobKeys());
}

std::vector<JobText> plungeJobTexts() {
    return {{&PlungeJob::material, "material", Text::tr("Material"),
             Text::tr("What is learned holds for this material.")},
            {&PlungeJob::wheelName, "wheel", Text::tr("Wheel"),
             Text::tr("What is learned holds for the wheel of this name.")},
            {&PlungeJob::calibration, "calibration", Text::tr("Calibration"),
             Text::tr("Of the roughness gauge: its name in the workspace, or a file.")},
            {&PlungeJob::stability, "stability", Text::tr("Stability setup"),
             Text::tr("It tells where chatter begins: its name in the workspace, or a file.")},
            {&PlungeJob::model, "model", Text::tr("Knowledge model"),
             Text::tr("It learns each part when the run ends. A new name starts a new model.")}};
}

std::optional<KeyProblem> findProblem(const PlungeJob& job) {
    if (job.work.stockUm <= 0)
        return KeyProblem{"stock_um", Text::tr("there is no stock to grind")};
    if (auto problem = jobKeysFor(job.lagRatio > 0).findProblem(job))
        return problem;
    if (auto problem = Keys<PlungeJob>().add(&PlungeJob::adapt, adaptKeys(), "adapt.").findProblem(job))
        return problem;
    for (const auto find : {findCycleProblem, findRateProblem, findBurnProblem, findAdaptProblem}) {
        if (auto problem = find(job))
            return problem;
    }
    return std::nullopt;
}

void requireUsable(const QString& source, const PlungeJob& job) {
    if (const auto problem = findProblem(job))
        throw Error({source, 0, problem->key}, problem->cause);
}

QString titleOf(const NamedJob& job) {
    return withVersion(job.name, job.version);
}

NamedJob parsePlungeJob(const DecodedText& text) {
    const JsonDocument document = parseJson(text);
    const JsonReader json(document);
    const Keys<PlungeJob> keys = jobKeysFor(json.has("lag_ratio"));
    QStringList names = QStringList{"name", "burn_parts", "adapt"} + keys.names();
    std::ranges::transform(plungeJobTexts(), std::back_inserter(names), &JobText::key);
    json.allowOnly(names);
    PlungeJob job{.stiffnessNUm = 0, .sharpnessNUm = 0};
    keys.read(json, job);
    if (job.work.internal && !json.has("wheel_diameter_mm"))
        job.wheel.diameterMm = defaultBoreWheelShare * job.work.diameterMm;
    job.burnSamples = readBurnSamples(json);
    job.adapt = readAdaptation(json);
    for (const JobText& field : plungeJobTexts())
        job.*field.member = json.text(field.key, "").toStdString();
    for (std::string* named : {&job.calibration, &job.stability})
        *named = fileBesideOr(text.name, QString::fromStdString(*named)).toStdString();
    if (const auto problem = findProblem(job))
        json.fail(problem->key, problem->cause);
    return {json.text("name", QFileInfo(text.name).completeBaseName()), job};
}

QJsonObject toJson(const PlungeJob& job) {
    // Every value is written, so that a stored job does not follow the defaults of a later release.
    QJsonObject json{{"version", 1}};
    plungeJobKeys().write(json, job);
    for (const Key<PlungeJob>& key : laterJobKeys()) {
        if (key.get(job) == key.get({}))
            json.remove(key.name);
    }
    for (const JobText& field : plungeJobTexts()) {
        if (!(job.*field.member).empty())
            json[field.key] = QString::fromStdString(job.*field.member);
    }
    if (job.adapt.on)
        json["adapt"] = toJson(job.adapt);
    QJsonArray samples;
    for (const BurnSample& sample : job.burnSamples)
        samples.append(QJsonArray{sample.depthUm, sample.workSpeedMS, sample.energyJMm3, sample.burnt});
    if (!samples.isEmpty())
        json["burn_parts"] = samples;
    return json;
}

QByteArray jobFileText(const NamedJob& job) {
    QJsonObject file = toJson(job.job);
    file["name"] = job.name;
    return jsonText(file);
}

}  // namespace sparkout

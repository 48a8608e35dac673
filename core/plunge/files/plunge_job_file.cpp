#include "plunge/files/plunge_job_file.h"

#include "base/error.h"
#include "base/text.h"
#include "plunge/methods/plunge_planner.h"
#include "text/json_reader.h"

#include <QFileInfo>

namespace sparkout {
namespace {

constexpr double mostRevolutions = 5000;
constexpr int mostRateSteps = 1000;
constexpr std::size_t mostBurnSamples = 2000;
constexpr double defaultBoreWheelShare = 0.8;

struct JobNumber {
    const char* key;
    double PlungeJob::*value;
    double min;
    double max;
    bool needed = false;
};

constexpr std::array jobNumbers{
    JobNumber{"diameter_mm", &PlungeJob::diameterMm, 0.1, 10'000, true},
    JobNumber{"work_speed_m_s", &PlungeJob::workSpeedMS, 0.0001, 50, true},
    JobNumber{"stock_um", &PlungeJob::stockUm, 0.1, 50'000, true},
    JobNumber{"rough_um_rev", &PlungeJob::roughUmRev, 0.01, 5000, true},
    JobNumber{"fine_um_rev", &PlungeJob::fineUmRev, 0.01, 5000, true},
    JobNumber{"stiffness_n_um", &PlungeJob::stiffnessNUm, 0.001, 100'000, true},
    JobNumber{"sharpness_n_um", &PlungeJob::sharpnessNUm, 0.001, 100'000, true},
    JobNumber{"width_mm", &PlungeJob::widthMm, 0.01, 5000},
    JobNumber{"semi_um_rev", &PlungeJob::semiUmRev, 0, 5000},
    JobNumber{"min_fine_stock_um", &PlungeJob::minFineStockUm, 0, 50'000},
    JobNumber{"fine_tolerance_pct", &PlungeJob::fineTolerancePct, 1, 500},
    JobNumber{"step_um", &PlungeJob::stepUm, 0.001, 1000},
    JobNumber{"size_tolerance_um", &PlungeJob::sizeToleranceUm, 0, 1000},
    JobNumber{"coolant_force_n", &PlungeJob::coolantForceN, 0, 100'000},
    JobNumber{"uncertainty_pct", &PlungeJob::uncertaintyPct, 0, 90},
    JobNumber{"stiffness_error_pct", &PlungeJob::stiffnessErrorPct, 0, 90},
    JobNumber{"gauge_lag_s", &PlungeJob::gaugeLagS, 0, 10},
    JobNumber{"wheel_diameter_mm", &PlungeJob::wheelDiameterMm, 0.05, 5000},
    JobNumber{"wheel_speed_m_s", &PlungeJob::wheelSpeedMS, 0.1, 500},
    JobNumber{"force_ratio", &PlungeJob::forceRatio, 0.01, 2},
    JobNumber{"dresser_width_mm", &PlungeJob::dresserWidthMm, 0.001, 1000},
    JobNumber{"dress_lead_mm_rev", &PlungeJob::dressLeadMmRev, 0.0001, 100},
    JobNumber{"force_limit_n", &PlungeJob::forceLimitN, 0, 1'000'000},
    JobNumber{"rate_step_um_rev", &PlungeJob::rateStepUmRev, 0, 5000},
    JobNumber{"rate_wait_rev", &PlungeJob::rateWaitRev, 1, 1000},
    JobNumber{"contact_force_n", &PlungeJob::contactForceN, 0.01, 100'000},
    JobNumber{"burn_u0_j_mm3", &PlungeJob::burnBaseJMm3, 0, 10'000},
    JobNumber{"burn_b", &PlungeJob::burnFactor, 0.0001, 100'000},
};

constexpr std::array<std::pair<const char*, bool PlungeJob::*>, 5> jobFlags{
    {{"internal", &PlungeJob::internal},
     {"back_off", &PlungeJob::backOff},
     {"fit_stiffness", &PlungeJob::fitStiffness},
     {"force_from_power", &PlungeJob::forceFromPower},
     {"rate_continuous", &PlungeJob::rateContinuous}}};

QStringList modeKeys() {
    return {"compensated", "conventional", "rate"};
}

std::optional<KeyProblem> findCycleProblem(const PlungeJob& job) {
    if (job.fineUmRev > job.roughUmRev)
        return KeyProblem{"fine_um_rev", Text::tr("the fine depth, %1 µm, is above the rough one, %2 µm")
                                             .arg(shown(job.fineUmRev), shown(job.roughUmRev))};
    if (job.semiUmRev != 0 && (job.semiUmRev < job.fineUmRev || job.semiUmRev > job.roughUmRev))
        return KeyProblem{"semi_um_rev",
                          Text::tr("the semi-finish depth must lie between the fine and the rough one")};
    if (job.stockUm < std::max(job.minFineStockUm, job.fineUmRev))
        return KeyProblem{"stock_um", Text::tr("the stock is less than the fine stage needs, %1 µm")
                                          .arg(shown(std::max(job.minFineStockUm, job.fineUmRev)))};
    if (job.internal && job.wheelDiameterMm >= job.diameterMm - job.stockUm / 500)
        return KeyProblem{"wheel_diameter_mm", Text::tr("the wheel does not fit into the bore")};
    if (roughRevolutionCount(job) > mostRevolutions)
        return KeyProblem{
            job.sharpnessNUm / job.stiffnessNUm > job.stockUm / job.roughUmRev ? "stiffness_n_um"
                                                                               : "stock_um",
            Text::tr("the cycle would take over %1 revolutions; check the units").arg(mostRevolutions)};
    return std::nullopt;
}

std::optional<KeyProblem> findRateProblem(const PlungeJob& job) {
    if (job.rateSteps < 0 || job.rateSteps > mostRateSteps)
        return KeyProblem{"rate_steps",
                          Text::tr("%1 is not between 0 and %2").arg(job.rateSteps).arg(mostRateSteps)};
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
    return modeKeys().at(static_cast<int>(mode));
}

std::optional<KeyProblem> findProblem(const PlungeJob& job) {
    if (job.stockUm <= 0)
        return KeyProblem{"stock_um", Text::tr("there is no stock to grind")};
    for (const JobNumber& number : jobNumbers) {
        const double value = job.*number.value;
        if (value <= 0 && number.min > 0)
            return KeyProblem{number.key, Text::tr("it must be above 0, not %1").arg(shown(value))};
        if (!(value >= number.min && value <= number.max))
            return KeyProblem{number.key, Text::tr("%1 is not between %2 and %3")
                                              .arg(shown(value), shown(number.min), shown(number.max))};
    }
    for (const auto find : {findCycleProblem, findRateProblem, findBurnProblem}) {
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
    QStringList keys{"name", "mode", "rate_steps", "burn_parts"};
    for (const JobNumber& number : jobNumbers)
        keys.append(number.key);
    for (const auto& [key, flag] : jobFlags)
        keys.append(key);
    json.allowOnly(keys);

    PlungeJob job;
    for (const JobNumber& number : jobNumbers)
        job.*number.value =
            json.number(number.key, number.needed ? std::nullopt : std::optional(job.*number.value));
    for (const auto& [key, flag] : jobFlags)
        job.*flag = json.flag(key, job.*flag);
    if (job.internal && !json.has("wheel_diameter_mm"))
        job.wheelDiameterMm = defaultBoreWheelShare * job.diameterMm;
    job.mode = static_cast<PlungeMode>(json.choice("mode", modeKeys(), 0));
    job.rateSteps = json.whole("rate_steps", 0, mostRateSteps, job.rateSteps);
    job.burnSamples = readBurnSamples(json);
    if (const auto problem = findProblem(job))
        json.fail(problem->key, problem->cause);
    return {json.text("name", QFileInfo(text.name).completeBaseName()), job};
}

QJsonObject toJson(const PlungeJob& job) {
    // Every value is written, so that a stored job does not follow the defaults of a later release.
    QJsonObject json{{"version", 1}, {"mode", keyOf(job.mode)}, {"rate_steps", job.rateSteps}};
    for (const JobNumber& number : jobNumbers)
        json[number.key] = job.*number.value;
    for (const auto& [key, flag] : jobFlags)
        json[key] = job.*flag;
    QJsonArray samples;
    for (const BurnSample& sample : job.burnSamples)
        samples.append(QJsonArray{sample.depthUm, sample.workSpeedMS, sample.energyJMm3, sample.burnt});
    if (!samples.isEmpty())
        json["burn_parts"] = samples;
    return json;
}

}  // namespace sparkout

#include "plunge/job_form.h"

#include "plunge/files/plunge_job_file.h"
#include "plunge/plunge_report.h"

namespace sparkout {

JobForm::JobForm() : form_([this](const PlungeJob& job) { Q_EMIT edited(job); }) {
    setLayout(column({partSection(),
                      cycleSection(),
                      machineSection(),
                      forceSection(),
                      qualitySection(),
                      wheelSection(),
                      {}}));
}

void JobForm::addFlag(const Field& field, bool PlungeJob::*flag) {
    form_.addFlag(field, std::mem_fn(flag), [flag](PlungeJob& job, bool on) { job.*flag = on; });
}

QWidget* JobForm::partSection() {
    QGridLayout* section = form_.startSection();
    form_.addNumber({"diameter_mm", tr("Diameter"), tr("When finished.")}, "mm", 1, &PlungeJob::diameterMm);
    form_.addNumber({"width_mm", tr("Width")}, "mm", 1, &PlungeJob::widthMm);
    form_.addNumber({"stock_um", tr("Radial stock")}, "µm", 10, &PlungeJob::stockUm);
    form_.addNumber({"work_speed_m_s", tr("Work speed")}, "m/s", 0.01, &PlungeJob::workSpeedMS);
    addFlag({"internal", tr("It is a bore")}, &PlungeJob::internal);
    return group(tr("Part"), section);
}

QWidget* JobForm::cycleSection() {
    QGridLayout* section = form_.startSection();
    form_.addChoice(
        {"mode", tr("Cycle to run")},
        {wordFor(PlungeMode::Compensated), wordFor(PlungeMode::Conventional), wordFor(PlungeMode::Rate)},
        [](const PlungeJob& job) { return static_cast<int>(job.mode); },
        [](PlungeJob& job, int mode) { job.mode = static_cast<PlungeMode>(mode); });
    form_.addNumber({"rough_um_rev", tr("Rough")}, "µm/rev", 1, &PlungeJob::roughUmRev);
    form_.addNumber({"semi_um_rev", tr("Semi-finish"),
                     tr("Of the conventional cycle. 0 is a fifth of the way from fine to rough.")},
                    "µm/rev", 1, &PlungeJob::semiUmRev);
    form_.addNumber({"fine_um_rev", tr("Fine")}, "µm/rev", 0.1, &PlungeJob::fineUmRev);
    addFlag({"back_off", tr("Back off at spark-out")}, &PlungeJob::backOff);
    return group(tr("Cycle"), section);
}

QWidget* JobForm::machineSection() {
    QGridLayout* section = form_.startSection();
    form_.addNumber({"stiffness_n_um", tr("Stiffness K"), tr("Of wheel, work and machine in series.")},
                    "N/µm", 0.2, &PlungeJob::stiffnessNUm);
    form_.addNumber({"stiffness_error_pct", tr("K may be off by"),
                     tr("Allowed for on the machine, until K has been fitted.")},
                    "%", 5, &PlungeJob::stiffnessErrorPct);
    addFlag({"fit_stiffness", tr("Fit K from slide and gauge")}, &PlungeJob::fitStiffness);
    form_.addNumber({"sharpness_n_um", tr("Sharpness α"),
                     tr("Normal force per µm of depth. It grows as the wheel dulls.")},
                    "N/µm", 0.25, &PlungeJob::sharpnessNUm);
    form_.addNumber(
        {"uncertainty_pct", tr("α may be off by"), tr("The fine stock is planned to allow for this.")}, "%",
        1, &PlungeJob::uncertaintyPct);
    form_.addNumber({"coolant_force_n", tr("Coolant force β")}, "N", 1, &PlungeJob::coolantForceN);
    form_.addNumber({"gauge_lag_s", tr("Gauge lag")}, "s", 0.001, &PlungeJob::gaugeLagS);
    return group(tr("Machine and wheel"), section);
}

QWidget* JobForm::forceSection() {
    const auto isRate = [](const PlungeJob& job) { return job.mode == PlungeMode::Rate; };
    QGridLayout* section = form_.startSection();
    form_.addNumber({"force_limit_n", tr("Limit"),
                     tr("The wheel is dressed before the normal force passes this. 0 is no limit.")},
                    "N", 5, &PlungeJob::forceLimitN);
    addFlag({"force_from_power", tr("Take it from spindle power")}, &PlungeJob::forceFromPower);
    form_.addNumber({"force_ratio", tr("Force ratio"), tr("Tangential over normal force.")}, {}, 0.05,
                    &PlungeJob::forceRatio);
    form_.addNumber({"contact_force_n", tr("Contact at"),
                     tr("Over the coolant's force. The gauge is trusted from here on.")},
                    "N", 1, &PlungeJob::contactForceN);
    form_.onlyIf(isRate);
    form_.addNumber({"rate_step_um_rev", tr("Step down by"), tr("0 is 15 % of the rough depth.")}, "µm/rev",
                    0.1, &PlungeJob::rateStepUmRev);
    form_.onlyIf(isRate);
    form_.addNumber({"rate_steps", tr("Steps")}, {}, 1, &PlungeJob::rateSteps);
    form_.onlyIf(isRate);
    form_.addNumber({"rate_wait_rev", tr("Settling wait")}, "rev", 1, &PlungeJob::rateWaitRev);
    form_.onlyIf(isRate);
    addFlag({"rate_continuous", tr("Fall continuously"),
             tr("Only as far as the force needs, down to the last step.")},
            &PlungeJob::rateContinuous);
    form_.onlyIf(isRate);
    return group(tr("Force"), section);
}

QWidget* JobForm::qualitySection() {
    QGridLayout* section = form_.startSection();
    form_.addNumber({"min_fine_stock_um", tr("Least fine stock")}, "µm", 1, &PlungeJob::minFineStockUm);
    form_.addNumber({"fine_tolerance_pct", tr("Fine depth within"), tr("Before spark-out starts.")}, "%", 5,
                    &PlungeJob::fineTolerancePct);
    form_.addNumber({"step_um", tr("Step left"), tr("Spark-out ends when the depth has fallen to this.")},
                    "µm", 0.05, &PlungeJob::stepUm);
    form_.addNumber({"size_tolerance_um", tr("Radius within ±")}, "µm", 0.5, &PlungeJob::sizeToleranceUm);
    return group(tr("Quality"), section);
}

QWidget* JobForm::wheelSection() {
    QGridLayout* section = form_.startSection();
    form_.addNumber({"wheel_diameter_mm", tr("Wheel diameter")}, "mm", 5, &PlungeJob::wheelDiameterMm);
    form_.addNumber({"wheel_speed_m_s", tr("Wheel speed")}, "m/s", 1, &PlungeJob::wheelSpeedMS);
    form_.addNumber({"dresser_width_mm", tr("Dresser width")}, "mm", 0.1, &PlungeJob::dresserWidthMm);
    form_.addNumber({"dress_lead_mm_rev", tr("Dressing lead")}, "mm/rev", 0.01, &PlungeJob::dressLeadMmRev);
    form_.addNumber({"burn_u0_j_mm3", tr("Burn constant u0")}, "J/mm³", 0.5, &PlungeJob::burnBaseJMm3);
    form_.addNumber({"burn_b", tr("Burn constant B"), tr("In J/(mm²·√s).")}, {}, 0.5, &PlungeJob::burnFactor);
    return group(tr("Wheel, dressing and burn"), section);
}

QString JobForm::showJob(const PlungeJob& job) {
    const auto problem = findProblem(job);
    form_.show(job, problem ? problem->key : QString());
    return problem ? form_.labelOf(problem->key) + ": " + problem->cause : QString();
}

}  // namespace sparkout

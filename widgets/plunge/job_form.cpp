#include "plunge/job_form.h"

#include "plunge/files/plunge_job_file.h"

namespace sparkout {

JobForm::JobForm() : form_([this](const PlungeJob& job) { Q_EMIT edited(job); }) {
    const Keys<PlungeJob> keys = plungeJobKeys();
    const auto section = [&](const QString& title, const QStringList& names) {
        QGridLayout* fields = form_.startSection();
        form_.addKeys(keys, names);
        return group(title, fields);
    };
    QBoxLayout* all =
        column({section(tr("Part"), {"diameter_mm", "width_mm", "stock_um", "work_speed_m_s", "internal"}),
                section(tr("Cycle"), {"mode", "rough_um_rev", "semi_um_rev", "fine_um_rev", "back_off"}),
                section(tr("Machine and wheel"),
                        {"stiffness_n_um", "stiffness_error_pct", "fit_stiffness", "sharpness_n_um",
                         "lag_ratio", "uncertainty_pct", "coolant_force_n", "gauge_lag_s"}),
                section(tr("Force"), {"force_limit_n", "force_from_power", "force_ratio"})});
    form_.addKeys(keys,
                  {"contact_force_n", "rate_step_um_rev", "rate_steps", "rate_wait_rev", "rate_continuous"},
                  [](const PlungeJob& job) { return job.mode == PlungeMode::Rate; });
    all->addWidget(section(tr("Quality"), {"min_fine_stock_um", "fine_tolerance_pct", "step_um",
                                           "size_tolerance_um", "form_tolerance_um", "runout_um"}));
    all->addWidget(
        section(tr("Wheel, dressing and burn"), {"wheel_diameter_mm", "wheel_speed_m_s", "dresser_width_mm",
                                                 "dress_lead_mm_rev", "burn_u0_j_mm3", "burn_b"}));
    all->addStretch();
    setLayout(all);
}

QString JobForm::showJob(const PlungeJob& job) {
    return form_.show(job, findProblem(job));
}

}  // namespace sparkout

#include "plunge/job_form.h"

#include "plunge/files/adapt_keys.h"
#include "plunge/files/plunge_job_file.h"

#include <QRegularExpression>

namespace sparkout {

JobForm::JobForm() : form_([this](const PlungeJob& job) { Q_EMIT edited(job); }) {
    const Keys<PlungeJob> keys = plungeJobKeys().add(&PlungeJob::adapt, adaptKeys(), "adapt.");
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
                section(tr("Force"), {"force_limit_n", "power_limit_w", "force_from_power", "force_ratio"})});
    form_.addKeys(keys,
                  {"contact_force_n", "rate_step_um_rev", "rate_steps", "rate_wait_rev", "rate_continuous",
                   "rate_sample"},
                  [](const PlungeJob& job) { return job.mode == PlungeMode::Rate; });
    form_.addKeys(keys, {"rate_sample_s"}, [](const PlungeJob& job) {
        return job.mode == PlungeMode::Rate && job.rateSample == RateSample::Time;
    });
    all->insertWidget(2, section(tr("From part to part"), {"adapt.on"}));
    form_.addKeys(keys, keys.names().filter(QRegularExpression(R"(^adapt\.(?!on$))")),
                  [](const PlungeJob& job) { return job.adapt.on; });
    all->addWidget(
        section(tr("Quality"), {"min_fine_stock_um", "fine_tolerance_pct", "step_um", "size_tolerance_um",
                                "form_tolerance_um", "ra_limit_um", "runout_um"}));
    all->addWidget(
        section(tr("Wheel, dressing and burn"), {"wheel_diameter_mm", "wheel_speed_m_s", "dresser_width_mm",
                                                 "dress_lead_mm_rev", "burn_u0_j_mm3", "burn_b"}));
    all->addWidget(section(tr("Names"), {}));
    for (const JobText& field : plungeJobTexts())
        form_.addText(
            {field.key, field.label, field.tip}, tr("none"),
            [member = field.member](const PlungeJob& job) { return QString::fromStdString(job.*member); },
            [member = field.member](PlungeJob& job, const QString& text) {
                job.*member = text.trimmed().toStdString();
            });
    all->addStretch();
    setLayout(all);
}

QString JobForm::showJob(const PlungeJob& job) {
    return form_.show(job, findProblem(job));
}

}  // namespace sparkout

#include "job/advice_form.h"

#include "common/choices.h"
#include "knowledge/model_report.h"
#include "stability/files/advice_job_file.h"
#include "stability/files/lobe_setup_rules.h"

#include <QGroupBox>

namespace sparkout {

AdviceForm::AdviceForm()
    : form_([this](const LobeSetup& setup) { Q_EMIT edited(setup); }), model_(choiceBox("model", 16)),
      given_(new QFormLayout) {
    keys_.add(&LobeSetup::advice, adviceKeys());
    model_->setPlaceholderText(tr("Choose a model"));
    given_->setVerticalSpacing(4);
    QWidget* limits = limitSection();
    QGridLayout* errors = form_.startSection();
    form_.addKeys(keys_, {"frequency_error_pct", "damping_error_pct", "stiffness_error_pct"});
    grinding_ = grindingSection();
    setLayout(column({group(tr("Model, tool and work"), column({model_, given_})),
                      limits,
                      group(tr("The modes may be off by"), errors),
                      grinding_,
                      pushSection(),
                      {}}));
    connect(model_, &QComboBox::textActivated, this, [this](const QString& name) {
        LobeSetup setup = form_.value();
        if (std::exchange(setup.advice.model, name.toStdString()) != name.toStdString())
            setup.advice.given.clear();
        Q_EMIT edited(setup);
    });
}

QWidget* AdviceForm::limitSection() {
    QGridLayout* section = form_.startSection();
    form_.addKeys(keys_, {"risk_pct"});
    form_.addKeys(setupKeys(), {"feed_mm"},
                  [](const LobeSetup& setup) { return setup.process != CuttingProcess::Grinding; });
    form_.addKeys(setupKeys(), {"diameter_mm"});
    form_.addKeys(keys_, {"min_depth_mm", "max_depth_mm", "force_limit_n"});
    form_.addKeys(setupKeys(), {"power_kw"});
    form_.addKeys(keys_, {"speed_tolerance_pct"});
    return group(tr("Job and limits (0 is none)"), section);
}

QWidget* AdviceForm::grindingSection() {
    QGridLayout* section = form_.startSection();
    form_.addKeys(keys_, {"width_mm", "internal", "wheel_diameter_mm", "wheel_speed_m_s", "force_ratio",
                          "burn_u0_j_mm3", "burn_b", "ra_limit_um", "ra_at_100_nm_um", "ra_exponent"});
    return group(tr("Grinding"), section);
}

QWidget* AdviceForm::pushSection() {
    QGridLayout* section = form_.startSection();
    form_.addKeys(keys_, {"speed_step_pct", "depth_step_pct"});
    for (const auto& [key, label, part] :
         {std::tuple{"speed_setting", tr("Speed setting"), &AdviceJob::speedSetting},
          {"depth_setting", tr("Depth setting"), &AdviceJob::depthSetting}})
        form_.addText(
            {key, label, tr("Its name in the machine's profile.")}, {},
            [member = part](const LobeSetup& setup) { return QString::fromStdString(setup.advice.*member); },
            [member = part](LobeSetup& setup, const QString& text) {
                setup.advice.*member = text.trimmed().toStdString();
            });
    return group(tr("On the machine"), section);
}

void AdviceForm::showGiven(const AdviceJob& job, const KnowledgeModel& model) {
    std::vector<const Factor*> factors;
    QStringList names;
    for (const Factor& factor : model.factors) {
        if (factor.role == FactorRole::None) {
            factors.push_back(&factor);
            names.append(nameOf(factor));
        }
    }
    if (std::exchange(givenAreFor_, names) != names) {
        while (given_->rowCount() > 0)
            given_->removeRow(0);
        for (const QString& name : names) {
            QComboBox* box = choiceBox("given " + name, 8);
            given_->addRow(new Label(name), box);
            connect(box, &QComboBox::activated, this, [this, box, key = name.toStdString()](int index) {
                LobeSetup setup = form_.value();
                setup.advice.given[key] = box->currentText().toStdString();
                if (index == 0)
                    setup.advice.given.erase(key);
                Q_EMIT edited(setup);
            });
        }
    }
    for (int row = 0; const Factor* factor : factors) {
        const auto given = job.given.find(factor->name);
        QStringList choices = QStringList{tr("not known")} + stateNames(*factor);
        const QString chosen =
            given == job.given.end() ? choices.front() : QString::fromStdString(given->second);
        showChoices(qobject_cast<QComboBox*>(given_->itemAt(row++, QFormLayout::FieldRole)->widget()),
                    choices.contains(chosen) ? choices : choices << chosen, chosen);
    }
}

void AdviceForm::showJob(const LobeSetup& setup, const QStringList& modelNames, const KnowledgeModel& model) {
    form_.show(setup, findProblem(setup.advice));
    grinding_->setVisible(setup.process == CuttingProcess::Grinding);
    const QString name = QString::fromStdString(setup.advice.model);
    showChoices(model_,
                name.isEmpty() || modelNames.contains(name) ? modelNames : modelNames + QStringList{name},
                name);
    showGiven(setup.advice, model);
}

}  // namespace sparkout

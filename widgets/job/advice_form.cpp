#include "job/advice_form.h"

#include "common/choices.h"
#include "knowledge/model_report.h"
#include "stability/files/advice_job_file.h"

#include <QGroupBox>

namespace sparkout {

AdviceForm::AdviceForm()
    : form_([this](const LobeSetup& setup) { Q_EMIT edited(setup); }), model_(choiceBox("model", 16)),
      given_(new QFormLayout) {
    model_->setPlaceholderText(tr("Choose a model"));
    given_->setVerticalSpacing(4);
    QWidget* limits = limitSection();
    grinding_ = grindingSection();
    setLayout(column(
        {group(tr("Model, tool and work"), column({model_, given_})), limits, grinding_, pushSection(), {}}));
    connect(model_, &QComboBox::textActivated, this, [this](const QString& name) {
        LobeSetup setup = form_.value();
        if (std::exchange(setup.advice.model, name.toStdString()) != name.toStdString())
            setup.advice.given.clear();
        Q_EMIT edited(setup);
    });
}

void AdviceForm::addNumber(const ValueForm<LobeSetup>::Field& field, const QString& unit, double step,
                           double AdviceJob::*part) {
    form_.addNumber(
        field, unit, step, [part](auto& setup) -> auto& { return setup.advice.*part; });
}

QWidget* AdviceForm::limitSection() {
    QGridLayout* section = form_.startSection();
    addNumber({"risk_pct", tr("Risk of chatter")}, "%", 1, &AdviceJob::riskPct);
    form_.addNumber({"feed_mm", tr("Feed"), tr("Per revolution or, in milling, per tooth.")}, "mm", 0.01,
                    &LobeSetup::feedMm);
    form_.onlyIf([](const LobeSetup& setup) { return setup.process != CuttingProcess::Grinding; });
    form_.addNumber({"diameter_mm", tr("Diameter"), tr("Of the work or, in milling, the cutter.")}, "mm", 1,
                    &LobeSetup::diameterMm);
    addNumber({"min_depth_mm", tr("Least depth")}, "mm", 0.1, &AdviceJob::minDepthMm);
    addNumber({"max_depth_mm", tr("Most depth")}, "mm", 0.1, &AdviceJob::maxDepthMm);
    addNumber({"force_limit_n", tr("Thrust")}, "N", 10, &AdviceJob::forceLimitN);
    form_.addNumber({"power_kw", tr("Power")}, "kW", 0.5, &LobeSetup::powerKw);
    addNumber({"speed_tolerance_pct", tr("Speed tolerance"),
               tr("How far the speed or the natural frequency may be off.")},
              "%", 0.1, &AdviceJob::speedTolerancePct);
    return group(tr("Job and limits (0 is none)"), section);
}

QWidget* AdviceForm::grindingSection() {
    QGridLayout* section = form_.startSection();
    addNumber({"width_mm", tr("Width")}, "mm", 1, &AdviceJob::widthMm);
    form_.addFlag(
        {"internal", tr("In a bore")}, [](const LobeSetup& setup) { return setup.advice.internal; },
        [](LobeSetup& setup, bool on) { setup.advice.internal = on; });
    addNumber({"wheel_diameter_mm", tr("Wheel diameter")}, "mm", 5, &AdviceJob::wheelDiameterMm);
    addNumber({"wheel_speed_m_s", tr("Wheel speed")}, "m/s", 5, &AdviceJob::wheelSpeedMS);
    addNumber({"force_ratio", tr("Force ratio"), tr("Tangential over normal.")}, {}, 0.05,
              &AdviceJob::forceRatio);
    addNumber({"burn_u0_j_mm3", tr("Burn u₀"), tr("As fitted on the Plunge page.")}, "J/mm³", 0.5,
              &AdviceJob::burnBaseJMm3);
    addNumber({"burn_b", tr("Burn B"), tr("As fitted on the Plunge page.")}, {}, 0.5, &AdviceJob::burnFactor);
    addNumber({"ra_limit_um", tr("Ra limit")}, "µm", 0.05, &AdviceJob::raLimitUm);
    addNumber({"ra_at_100_nm_um", tr("Ra at 0.1 µm"), tr("Measured at that equivalent chip thickness.")},
              "µm", 0.05, &AdviceJob::raAt100NmUm);
    addNumber({"ra_exponent", tr("Ra exponent")}, {}, 0.05, &AdviceJob::raExponent);
    return group(tr("Grinding"), section);
}

QWidget* AdviceForm::pushSection() {
    QGridLayout* section = form_.startSection();
    addNumber({"speed_step_pct", tr("Speed step"), tr("The largest change from one part to the next.")}, "%",
              5, &AdviceJob::speedStepPct);
    addNumber({"depth_step_pct", tr("Depth step"), tr("The largest rise from one part to the next.")}, "%", 5,
              &AdviceJob::depthStepPct);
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
    form_.show(setup, findProblem(setup.advice).value_or(KeyProblem()).key);
    grinding_->setVisible(setup.process == CuttingProcess::Grinding);
    const QString name = QString::fromStdString(setup.advice.model);
    showChoices(model_,
                name.isEmpty() || modelNames.contains(name) ? modelNames : modelNames + QStringList{name},
                name);
    showGiven(setup.advice, model);
}

}  // namespace sparkout

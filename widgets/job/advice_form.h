#pragma once

#include "common/value_form.h"
#include "knowledge/methods/knowledge_model.h"
#include "stability/methods/lobe_setup.h"

#include <QFormLayout>

namespace sparkout {

/// What a setup needs for advice: the model, the tool and work, the risk and the limits.
class AdviceForm : public QWidget {
    Q_OBJECT

public:
    AdviceForm();

    /// `model` is the job's, or one without factors.
    void showJob(const LobeSetup& setup, const QStringList& modelNames, const KnowledgeModel& model);

Q_SIGNALS:
    void edited(const sparkout::LobeSetup& setup);

private:
    QWidget* limitSection();
    QWidget* grindingSection();
    QWidget* pushSection();
    void showGiven(const AdviceJob& job, const KnowledgeModel& model);

    Keys<LobeSetup> keys_;  ///< Those of its advice.
    ValueForm<LobeSetup> form_;
    QComboBox* model_;
    QFormLayout* given_;
    QWidget* grinding_ = nullptr;
    QStringList givenAreFor_;
};

}  // namespace sparkout

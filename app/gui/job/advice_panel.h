#pragma once

#include "common/grid.h"
#include "gui/shell/shelf.h"
#include "job/advice_form.h"
#include "job/advice_map.h"
#include "job/advice_report.h"

namespace sparkout {

/// Advice for the chosen lobe setup, and its way to the machine.
class AdvicePanel : public QWidget {
    Q_OBJECT

public:
    AdvicePanel(Workbench& bench, Drafts& setups);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* pushRow();
    [[nodiscard]] NamedSetup job() const;
    void showJob();
    void advise(const NamedSetup& job);
    void showAdvice(std::shared_ptr<const Adviser> adviser, Advice advice);
    void showProblem(const QString& text, Tone tone);
    void showChosen();
    void showMachine();
    void pushChosen();
    void exchangeWithJob();
    void adviseJob(const NamedJob& plunge);
    /// With the width and the known cuts of the machine in view.
    [[nodiscard]] NamedSetup onMachine(NamedSetup job);
    void report();
    void switchAutomatic(bool on);
    void openExample();

    Workbench& bench_;
    Drafts& setups_;
    AdviceForm* form_;
    AdviceMap* map_;
    Grid* ranked_;
    Label* reasons_;
    Label* live_;
    QCheckBox* automatic_;
    QWidget* example_;
    QWidget* toJob_;
    NamedModel model_;
    std::shared_ptr<const Adviser> adviser_;  ///< Null while there is no advice for the job in view.
    Advice advice_;
    QString machineNote_;
    int asked_ = 0;  ///< Counts the jobs shown, so that a late answer is known.
    bool waitsForTask_ = false;
};

}  // namespace sparkout

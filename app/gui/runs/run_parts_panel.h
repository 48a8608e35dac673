#pragma once

#include "common/grid.h"
#include "common/labels.h"
#include "common/number_box.h"
#include "gui/shell/latest_task.h"
#include "gui/shell/workbench.h"
#include "runs/part_overlay.h"
#include "runs/part_review.h"

#include <QCheckBox>
#include <QComboBox>

namespace sparkout {

/// A run's parts, laid over each other and held against the envelope of the good ones.
class RunPartsPanel : public QWidget {
    Q_OBJECT

public:
    explicit RunPartsPanel(Workbench& bench);

    /// `listed` are the runs that it may be compared with.
    void showRun(const RunInfo& run, const std::vector<RunInfo>& listed);

Q_SIGNALS:
    void split(const sparkout::PartSet& set);
    void partWanted(const sparkout::RunPart& part);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listEnvelopes(const QString& chosen);
    [[nodiscard]] SplitChoice choice() const;
    void splitAnew();
    void showSet(PartSet set);
    void judge();
    void draw();
    void saveEnvelope();

    Workbench& bench_;
    RunInfo run_;
    std::vector<qint64> others_;
    bool outdated_ = false;
    bool ticking_ = false;
    PartSet set_;
    std::optional<NamedEnvelope> envelope_;
    QComboBox* channel_;
    QComboBox* splitBy_;
    NumberBox* threshold_;
    NumberBox* pause_;
    QComboBox* with_;
    QCheckBox* wholeRuns_;
    QComboBox* source_;
    NumberBox* margin_;
    PartOverlay* overlay_;
    Grid* parts_;
    Label* summary_;
    LatestTask task_;
};

}  // namespace sparkout

#pragma once

#include "common/grid.h"
#include "common/labels.h"
#include "common/number_box.h"
#include "gui/runs/run_chooser.h"
#include "gui/shell/drafts.h"
#include "gui/shell/workbench.h"
#include "knowledge/cut_mapping.h"

namespace sparkout {

/// Teaches the chosen model the cuts of a table, a run or the connected machine, or makes a new one from a
/// table.
class LearnPanel : public QWidget {
    Q_OBJECT

public:
    LearnPanel(Workbench& bench, Drafts& drafts);

    void openFile(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum class Source { None, File, Run, Machine };

    QLayout* sourceRow();
    QLayout* actionRow();
    void useSource(Source source, CutTable table);
    void listMapping();
    void showPreview();
    void showState();
    [[nodiscard]] CutMapping mapping() const;
    void learn();
    void askForFit();

    Workbench& bench_;
    Drafts& drafts_;
    RunChooser* run_;
    Label* title_;
    QTableWidget* mapping_;
    QTableWidget* preview_;
    NumberBox* weight_;
    Label* verdict_;
    Label* live_;
    QPushButton* learn_ = nullptr;
    QPushButton* fit_ = nullptr;
    QPushButton* stop_ = nullptr;
    Source source_ = Source::None;
    CutTable table_;  ///< Of a run or machine, only its channels.
    qint64 runId_ = 0;
    QStringList keys_;
};

}  // namespace sparkout

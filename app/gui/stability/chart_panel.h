#pragma once

#include "gui/shell/shelf.h"
#include "stability/chart_view.h"
#include "stability/setup_form.h"

#include <QStackedWidget>

namespace sparkout {

/// Edits lobe setups, by their numbers and on the chart.
class ChartPanel : public QWidget {
    Q_OBJECT

public:
    explicit ChartPanel(Workbench& bench);

    void openFile(const QString& path) { drafts_.addFile(path); }
    [[nodiscard]] Drafts& drafts() { return drafts_; }
    void putStructure(const Structure& structure, std::size_t place, double fitErrorPct);

private:
    QWidget* editor();
    [[nodiscard]] LobeSetup draft() const { return drafts_.value<LobeSetup>(); }
    void edit(const LobeSetup& setup) { drafts_.edit(QVariant::fromValue(setup)); }
    void showDraft();
    void showSetup(const LobeSetup& setup);
    void chartInBackground();
    void showMachine();
    void markTestCut(bool chattered);
    void refit();
    void exportTo(const QString& path);

    Workbench& bench_;
    Drafts drafts_;
    Shelf* shelf_;
    SetupForm* form_;
    ChartView* view_;
    Label* verdict_;
    Label* summary_;
    QStackedWidget* views_;
    std::optional<LobeSetup> charted_;  ///< What of a setup the chart follows from.
    StabilityChart chart_;
    std::optional<LobeSetup> wanted_;  ///< The same, of a chart that is still to be worked out.
};

}  // namespace sparkout

#pragma once

#include "common/figure_list.h"
#include "gui/plunge/identify_panel.h"
#include "gui/shell/page.h"
#include "gui/shell/shelf.h"
#include "plunge/burn_editor.h"
#include "plunge/cycle_view.h"
#include "plunge/job_form.h"

#include <QStackedWidget>

namespace sparkout {

/// Edits plunge jobs. An edit reaches the machine only through "Use on machine".
class PlungePage : public Page {
    Q_OBJECT

public:
    explicit PlungePage(Workbench& bench);

    void openFile(const QString& path) override { drafts_.addFile(path); }

private:
    QWidget* editor();
    QLayout* burnTab();
    [[nodiscard]] PlungeJob draft() const { return drafts_.value<PlungeJob>(); }
    void edit(const PlungeJob& job) { drafts_.edit(QVariant::fromValue(job)); }
    void showDraft();
    void showPlans(const PlungeJob& job);
    void showMachine();
    void useOnMachine();
    void takeFit(const PlungeFit& fit);
    void fitBurnConstants();
    void addBurnFile(const QString& path);

    Drafts drafts_;
    Shelf* shelf_;
    JobForm* form_;
    CycleView* cycles_;
    IdentifyPanel* identify_;
    BurnEditor* burn_;
    FigureList* figures_;
    Label* verdict_;
    Label* warnings_;
    Label* inUse_;
    QPushButton* use_;
    QStackedWidget* views_;
};

}  // namespace sparkout

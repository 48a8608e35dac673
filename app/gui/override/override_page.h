#pragma once

#include "gui/shell/page.h"
#include "gui/shell/shelf.h"
#include "override/curve_editor.h"
#include "override/table_form.h"

#include <QStackedWidget>

namespace sparkout {

/// Edits override tables. An edit reaches the machine only through "Use on machine".
class OverridePage : public Page {
    Q_OBJECT

public:
    explicit OverridePage(Workbench& bench);

    void openFile(const QString& path) override { drafts_.addFile(path); }

private:
    QWidget* editor();
    void showDraft();
    void showMachine();
    void showProblem(const OverrideTable& draft);
    void showPlc(const OverrideTable& draft);
    void useOnMachine();
    void pushToPlc();
    void propose();

    Drafts drafts_;
    QString fault_;  ///< Of the draft.
    Shelf* shelf_;
    TableForm* form_;
    CurveEditor* curve_;
    Label* problem_;
    Badge* command_;
    Label* inUse_;
    QPushButton* use_;
    Label* onPlc_;
    QPushButton* push_;
    QStackedWidget* views_;
};

}  // namespace sparkout

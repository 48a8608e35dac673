#pragma once

#include "common/grid.h"
#include "gui/shell/drafts.h"
#include "gui/shell/workbench.h"
#include "knowledge/methods/knowledge_model.h"

#include <QPlainTextEdit>

namespace sparkout {

/// The saved versions of a model: how they differ, and the way back to one.
class VersionsPanel : public QWidget {
    Q_OBJECT

public:
    VersionsPanel(Workbench& bench, Drafts& drafts);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listVersions();
    [[nodiscard]] KnowledgeModel modelInRow(int row) const;
    void compare();

    Workbench& bench_;
    Drafts& drafts_;
    Grid* versions_;
    QPlainTextEdit* changes_;
};

}  // namespace sparkout

#pragma once

#include "gui/knowledge/learn_panel.h"
#include "gui/shell/page.h"
#include "gui/shell/shelf.h"
#include "knowledge/model_view.h"

#include <QStackedWidget>
#include <QTabWidget>

namespace sparkout {

/// Edits, asks and teaches knowledge models. Advice uses the saved version.
class KnowledgePage : public Page {
    Q_OBJECT

public:
    explicit KnowledgePage(Workbench& bench);

    /// Delimited text is a table of cuts.
    void openFile(const QString& path) override;

private:
    QWidget* editor();
    void showDraft();
    void chooseFactor(std::size_t index);
    void askForExport();

    Drafts drafts_;
    Shelf* shelf_;
    QComboBox* factor_;
    LearnPanel* learn_;
    Label* state_;
    QTabWidget* tabs_ = nullptr;
    QStackedWidget* views_;
    std::vector<ModelView*> modelViews_;
    std::shared_ptr<const ShownModel> shown_;
};

}  // namespace sparkout

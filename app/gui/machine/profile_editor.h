#pragma once

#include "gui/machine/link_browser.h"
#include "gui/machine/link_form.h"
#include "gui/machine/point_grid.h"
#include "gui/shell/shelf.h"

#include <QCheckBox>
#include <QStackedWidget>

namespace sparkout {

/// Edits machine profiles in a form or as text, checks them as they change, and connects.
class ProfileEditor : public QWidget {
    Q_OBJECT

public:
    explicit ProfileEditor(Workbench& bench);

    void openFile(const QString& path) { drafts_.addFile(path); }

private:
    QWidget* editor();
    QLayout* startRow();
    [[nodiscard]] MachineProfile draftProfile() const;
    /// Takes the changed JSON that `edit` gives, and shows why if it throws.
    void change(const std::function<QJsonObject()>& edit);
    void showDraft();

    Workbench& bench_;
    Drafts drafts_;
    Shelf* shelf_;
    LinkForm* link_;
    LinkBrowser* browser_;
    PointGrid* points_;
    QCheckBox* asText_;
    QPlainTextEdit* text_;
    Label* verdict_;
    QPushButton* connect_;
    QStackedWidget* editors_;
    QStackedWidget* views_;
    QJsonObject json_;
};

}  // namespace sparkout

#pragma once

#include "common/labels.h"
#include "gui/shell/drafts.h"
#include "gui/shell/workbench.h"

#include <QComboBox>

namespace sparkout {

/// The bar above an editor: it chooses, saves, undoes and manages the items of one library.
class Shelf : public QWidget {
    Q_OBJECT

public:
    /// `blank` is the value of a new item.
    Shelf(Workbench& bench, Drafts& drafts, const QString& caption, QVariant blank);

    [[nodiscard]] Drafts& drafts() const { return drafts_; }
    void askForNew();
    void askForFile();
    /// For items that come in other files than JSON.
    void openFilesWith(const QString& filter, std::function<void(const QString& path)> open);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QPushButton* moreButton();
    /// Makes a callback that attempts `action` with the user's answer.
    std::function<void(const QString&)> attempted(std::function<void(const QString&)> action);
    void showState();

    Workbench& bench_;
    Drafts& drafts_;
    QVariant blank_;
    QString filter_ = tr("JSON files (*.json);;All files (*)");
    std::function<void(const QString&)> open_ = [this](const QString& path) { drafts_.addFile(path); };
    QComboBox* choice_;
    Label* state_;
    QPushButton* save_;
    QPushButton* undo_;
    QPushButton* redo_;
};

}  // namespace sparkout

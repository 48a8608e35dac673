#pragma once

#include "gui/shell/page.h"

#include <QListWidget>
#include <QSplitter>
#include <QStackedWidget>

namespace sparkout {

/// The frame around the pages. The workbench must outlive it.
class MainWindow : public QWidget {
    Q_OBJECT

public:
    explicit MainWindow(Workbench& bench);

    /// Throws an Error that lists the names.
    void showPage(const QString& name);
    /// On the page for its kind.
    void openFile(const QString& path);

    // The size, the page and the dividers, in the user's settings.
    void saveLayout() const;
    void restoreLayout();

protected:
    void customEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QLayout* sideBar();
    [[nodiscard]] QList<QSplitter*> splitters() const;

    Workbench& bench_;
    QListWidget* pageList_;
    QStackedWidget* pages_;
    bool closeConfirmed_ = false;
};

}  // namespace sparkout

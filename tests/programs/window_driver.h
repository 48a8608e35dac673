#pragma once

#include "common/grid.h"
#include "common/labels.h"
#include "gui/shell/main_window.h"
#include "support/files.h"

namespace sparkout::test {

/// The real window, worked with mouse and keys. It finds only what is in view, and throws where a user could
/// not go on.
class WindowDriver {
public:
    explicit WindowDriver(const Folder& folder);

    template <typename Widget = QWidget>
    [[nodiscard]] Widget* find(const QString& name) const {
        auto* widget = qobject_cast<Widget*>(waitForVisible(name));
        if (widget == nullptr)
            throw Error(name + " is another kind of widget");
        return widget;
    }

    void goTo(const QString& pageTitle) const;
    void openTab(const QString& title, const QString& tabs = "tabs") const;
    void click(const QString& name) const;
    void type(const QString& name, const QString& text) const;
    void typeInCell(const QString& name, int row, int column, const QString& text) const;
    void choose(const QString& name, const QString& textStart) const;
    void chooseFile(const QString& path) const;
    /// Of a label or a number box.
    [[nodiscard]] QString text(const QString& name) const { return find(name)->property("text").toString(); }
    [[nodiscard]] QString message() const;
    /// The one that is open, or null.
    [[nodiscard]] QWidget* dialog() const;
    /// Saves a picture of the window if SPARKOUT_TEST_SHOTS names a folder.
    void snap(const QString& name);

    [[nodiscard]] Workbench& bench() { return bench_; }
    [[nodiscard]] MainWindow& window() { return window_; }

private:
    [[nodiscard]] QWidget* waitForVisible(const QString& name) const;

    Workbench bench_;
    MainWindow window_;
};

}  // namespace sparkout::test

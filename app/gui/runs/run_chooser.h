#pragma once

#include "gui/shell/workbench.h"

#include <QComboBox>

namespace sparkout {

/// The workspace's runs, newest first. It lists them anew whenever it comes into view.
class RunChooser : public QComboBox {
    Q_OBJECT

public:
    explicit RunChooser(Workbench& bench);

    /// Keeps the choice, except that a run which is new since the last listing is chosen.
    void reload();
    [[nodiscard]] bool hasRun() const { return currentIndex() >= 0; }
    /// Throws if there is none.
    [[nodiscard]] const RunInfo& run() const;

Q_SIGNALS:
    /// Also after each listing, because the run may have grown.
    void chosen();

protected:
    void showEvent(QShowEvent* event) override;

private:
    Workbench& bench_;
    std::vector<RunInfo> runs_;
};

}  // namespace sparkout

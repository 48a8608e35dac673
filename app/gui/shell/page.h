#pragma once

#include "gui/shell/workbench.h"

namespace sparkout {

/// One entry of the side bar.
class Page : public QWidget {
    Q_OBJECT

public:
    /// `name` is the page's word on the command line.
    Page(Workbench& bench, const QString& name, QString title) : bench_(bench), title_(std::move(title)) {
        setObjectName(name);
    }

    [[nodiscard]] const QString& title() const { return title_; }

    /// For a file of the kind that the page shows.
    virtual void openFile(const QString& /*path*/) {}

protected:
    [[nodiscard]] Workbench& bench() const { return bench_; }
    [[nodiscard]] LiveMachine& machine() const { return bench_.machine(); }

private:
    Workbench& bench_;
    QString title_;
};

}  // namespace sparkout

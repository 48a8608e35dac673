#pragma once

#include "common/grid.h"
#include "common/labels.h"
#include "common/number_box.h"
#include "gui/shell/workbench.h"
#include "plots/stacked_plot.h"
#include "stability/files/frf_file.h"
#include "stability/methods/modal_fit.h"

#include <QComboBox>
#include <QStackedWidget>

namespace sparkout {

/// A measured compliance, from a file or from taps, with the modes that fit it.
class FrfPanel : public QWidget {
    Q_OBJECT

public:
    explicit FrfPanel(Workbench& bench);

    /// Asks for the kind where the file leaves it open.
    void openFile(const QString& path);

Q_SIGNALS:
    /// `place` is one of a setup's.
    void taken(const sparkout::Structure& structure, std::size_t place, double fitErrorPct);

protected:
    /// Beside a virtual machine, an example takes the place of the empty page.
    void showEvent(QShowEvent* event) override;

private:
    QWidget* viewer();
    QBoxLayout* openButtons();
    void openAs(const FrfFile& file, std::optional<FrfKind> kind, int function);
    void openTaps(const QStringList& paths);
    void take(const QString& title, Frf compliance, std::vector<double> coherence, const QStringList& notes);
    void fit();
    void useModes();
    [[nodiscard]] Frf inBand() const { return compliance_.within(fromHz_->value(), toHz_->value()); }

    Workbench& bench_;
    Frf compliance_;
    std::vector<double> coherence_;
    ModalFit fit_;
    Label* title_;
    NumberBox* fromHz_;
    NumberBox* toHz_;
    NumberBox* count_;
    QComboBox* place_;
    Grid* modes_;
    StackedPlot* plot_;
    Label* error_;
    Label* notes_;
    QStackedWidget* views_;
};

}  // namespace sparkout

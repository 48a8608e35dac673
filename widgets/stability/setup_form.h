#pragma once

#include "common/grid.h"
#include "common/value_form.h"
#include "stability/methods/lobe_setup.h"

namespace sparkout {

/// A lobe setup as numbers.
class SetupForm : public QWidget {
    Q_OBJECT

public:
    SetupForm();

    /// Marks the field that keeps the chart from being drawn, and returns why; empty if there is none.
    QString showSetup(const LobeSetup& setup);

Q_SIGNALS:
    void edited(const sparkout::LobeSetup& setup);
    /// An entry could not be read, and changed nothing.
    void refused(const QString& cause);

private:
    QWidget* cutSection();
    QWidget* structureSection();
    QWidget* bandSection();
    QWidget* chartSection();
    QWidget* machineSection();
    void change(const std::function<void(LobeSetup&)>& edit);
    /// Hands on each cell's number, unless one is none.
    void editCells(const std::vector<Grid::Cell>& cells,
                   const std::function<void(LobeSetup&, std::size_t row, int column, double number)>& edit);
    [[nodiscard]] Structure& structureIn(LobeSetup& setup) const {
        return setup.structures.at(static_cast<std::size_t>(place_->currentIndex()));
    }

    ValueForm<LobeSetup> form_;
    QComboBox* place_;
    Grid* modes_;
    Label* measured_;
    Grid* bands_;
};

/// In the order of a setup's structures.
[[nodiscard]] QStringList structureNames();

}  // namespace sparkout

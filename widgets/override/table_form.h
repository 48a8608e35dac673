#pragma once

#include "common/grid.h"
#include "common/value_form.h"
#include "override/methods/override_table.h"

namespace sparkout {

/// An override table as numbers.
class TableForm : public QWidget {
    Q_OBJECT

public:
    TableForm();

    /// Marks the field that keeps the table from being used, and returns why; empty if there is none.
    QString showTable(const OverrideTable& table);

Q_SIGNALS:
    void edited(const sparkout::OverrideTable& table);
    /// An entry could not be read, and changed nothing.
    void refused(const QString& cause);

private:
    QWidget* curveSection();
    QWidget* loadSection();
    QWidget* entrySection();
    void editPoints(const std::vector<Grid::Cell>& cells);
    void addPoint();
    void removePoints();

    Keys<OverrideTable> keys_;
    ValueForm<OverrideTable> form_;
    Grid* points_;
    QWidget* pointEditor_ = nullptr;
};

}  // namespace sparkout

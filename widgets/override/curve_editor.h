#pragma once

#include "override/methods/override_table.h"
#include "plots/plot.h"

namespace sparkout {

/// The override curve, with handles to drag and the machine's working point.
class CurveEditor : public Plot {
    Q_OBJECT

public:
    CurveEditor();

    void showTable(const OverrideTable& table);
    /// The latest point is last; the ones before it make its trail. None hides it.
    void showWorkingPoints(const std::vector<CurvePoint>& points);

    [[nodiscard]] QPoint pixelOf(CurvePoint point) const;

Q_SIGNALS:
    /// During a drag.
    void previewed(const sparkout::OverrideTable& table);
    /// At its end, so that one drag is one step to undo.
    void edited(const sparkout::OverrideTable& table);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] std::optional<std::size_t> handleAt(QPoint pixel) const;
    void drawTable(const OverrideTable& table);
    void fitAxes();

    OverrideTable table_;
    std::optional<OverrideTable> dragged_;
    std::optional<std::size_t> handle_;
    double highestLoadPct_ = 0;
    QCPGraph* curve_;
    QCPGraph* entry_;
    QCPGraph* trail_;
    QCPGraph* handles_;
    QCPGraph* workingPoint_;
    QCPLegend* key_;
};

}  // namespace sparkout

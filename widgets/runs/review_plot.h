#pragma once

#include "plots/stacked_plot.h"
#include "runs/timeline.h"

#include <optional>

namespace sparkout {

/// Stacked plots under a timeline, with a cursor that follows the pointer and a selection between two more.
class ReviewPlot : public StackedPlot {
    Q_OBJECT

public:
    ReviewPlot();

    void showTimeline(Timeline timeline);
    [[nodiscard]] const std::optional<QCPRange>& selection() const { return selection_; }
    void select(std::optional<QCPRange> range);
    void zoomTo(const QCPRange& range);
    /// The texts of the marks at the cursor.
    [[nodiscard]] QStringList marksAtCursor() const;
    /// A gap while there is none.
    [[nodiscard]] double cursorS() const { return cursorS_; }

Q_SIGNALS:
    void cursorMoved();
    void selected();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QCPAxis* timeAxis() const { return axisRect(0)->axis(QCPAxis::atBottom); }
    [[nodiscard]] QRect lanesArea() const { return axisRect(0)->rect() | axisRects().back()->rect(); }
    [[nodiscard]] double timeAt(const QMouseEvent* event) const;
    /// The selection's other edge, if the pointer is on one.
    [[nodiscard]] double edgeOpposite(const QMouseEvent* event) const;
    void moveCursor(double timeS);
    void paintCursors(QPainter& painter) const;

    Timeline timeline_;
    std::optional<QCPRange> selection_;
    double cursorS_ = gap;
    double anchorS_ = gap;  ///< The edge that stays, while the other is dragged.
};

}  // namespace sparkout

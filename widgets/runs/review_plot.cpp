#include "runs/review_plot.h"

#include "base/text.h"

namespace sparkout {
namespace {

constexpr double grabPx = 5;

class PaintedLayer : public QCPLayerable {
public:
    PaintedLayer(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), paint_(std::move(paint)) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(false); }
    void draw(QCPPainter* painter) override {
        painter->setFont(parentPlot()->font());
        if (parentPlot()->axisRectCount() > 0)
            paint_(*painter);
    }

private:
    std::function<void(QPainter&)> paint_;
};

}  // namespace

ReviewPlot::ReviewPlot() : StackedPlot(true) {
    setFocusPolicy(Qt::StrongFocus);
    // Thousands of steep lines are slow to smooth, and gain nothing by it.
    setNotAntialiasedElements(QCP::aePlottables);
    setPlottingHint(QCP::phFastPolylines);
    new PaintedLayer(this, "axes", [this](QPainter& painter) {
        timeline_.paint(painter, lanesArea(),
                        [this](double timeS) { return timeAxis()->coordToPixel(timeS); });
    });
    new PaintedLayer(this, "overlay", [this](QPainter& painter) { paintCursors(painter); });
}

void ReviewPlot::showTimeline(Timeline timeline) {
    timeline_ = std::move(timeline);
    plotLayout()->setAutoMargins(QCP::msNone);
    plotLayout()->setMargins({0, timeline_.height(fontMetrics()), 0, 0});
    for (QCPAxisRect* area : axisRects())
        area->setMinimumMargins({timeline_.tracks.empty() ? 64 : 84, 6, 14, 2});
}

void ReviewPlot::paintCursors(QPainter& painter) const {
    const QRect area = lanesArea();
    painter.setClipRect(area.adjusted(-1, -area.top(), 1, 0));
    const auto pixelOf = [&](double timeS) {
        return std::clamp<double>(timeAxis()->coordToPixel(timeS), area.left() - 9, area.right() + 9);
    };
    if (selection_) {
        QColor tint = colourOf(Tone::Active);
        painter.setPen(tint);
        tint.setAlpha(35);
        painter.setBrush(tint);
        painter.drawRect(QRectF(QPointF(pixelOf(selection_->lower), -2),
                                QPointF(pixelOf(selection_->upper), area.bottom() + 2)));
    }
    if (!isGap(cursorS_)) {
        painter.setPen(QPen(colourOf(Tone::Plain), 1, Qt::DotLine));
        painter.drawLine(QLineF(pixelOf(cursorS_), 0, pixelOf(cursorS_), area.bottom()));
    }
}

void ReviewPlot::select(std::optional<QCPRange> range) {
    selection_ = range && range->size() > 0 ? range : std::nullopt;
    layer("overlay")->replot();
    Q_EMIT selected();
}

void ReviewPlot::zoomTo(const QCPRange& range) {
    moveView(range, true);
    refresh();
}

QStringList ReviewPlot::marksAtCursor() const {
    QStringList texts;
    const double reachS = grabPx * visibleRange().size() / std::max(width(), 1);
    for (const Timeline::Mark& mark : timeline_.marks) {
        if (std::abs(mark.timeS - cursorS_) <= reachS)
            texts.prepend(mark.text);
    }
    return texts;
}

double ReviewPlot::timeAt(const QMouseEvent* event) const {
    return std::clamp(timeAxis()->pixelToCoord(event->position().x()), wholeRange().lower,
                      wholeRange().upper);
}

double ReviewPlot::edgeOpposite(const QMouseEvent* event) const {
    const auto isAt = [&](double timeS) {
        return std::abs(timeAxis()->coordToPixel(timeS) - event->position().x()) <= grabPx;
    };
    if (selection_ && isAt(selection_->upper))
        return selection_->lower;
    return selection_ && isAt(selection_->lower) ? selection_->upper : gap;
}

void ReviewPlot::moveCursor(double timeS) {
    cursorS_ = timeS;
    layer("overlay")->replot();
    Q_EMIT cursorMoved();
}

void ReviewPlot::mousePressEvent(QMouseEvent* event) {
    if (axisRectCount() == 0)
        return;
    anchorS_ = edgeOpposite(event);
    if (isGap(anchorS_) &&
        (event->button() == Qt::RightButton || event->modifiers().testFlag(Qt::ShiftModifier) ||
         event->position().y() < lanesArea().top()))
        anchorS_ = timeAt(event);
    if (isGap(anchorS_))
        StackedPlot::mousePressEvent(event);
}

void ReviewPlot::mouseMoveEvent(QMouseEvent* event) {
    if (axisRectCount() == 0)
        return;
    if (isGap(anchorS_))
        StackedPlot::mouseMoveEvent(event);
    else
        selection_ = QCPRange(anchorS_, timeAt(event));
    setCursor(isGap(edgeOpposite(event)) ? Qt::ArrowCursor : Qt::SizeHorCursor);
    moveCursor(timeAt(event));
}

void ReviewPlot::mouseReleaseEvent(QMouseEvent* event) {
    if (isGap(anchorS_))
        return StackedPlot::mouseReleaseEvent(event);
    select(QCPRange(std::exchange(anchorS_, gap), timeAt(event)));
}

void ReviewPlot::keyPressEvent(QKeyEvent* event) {
    const QCPRange view = visibleRange();
    const double atS = view.contains(cursorS_) ? cursorS_ : view.center();
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        const double toS = std::clamp(atS + (key == Qt::Key_Left ? -0.01 : 0.01) * view.size(),
                                      wholeRange().lower, wholeRange().upper);
        if (!view.contains(toS))
            zoomTo(view + (toS - view.center()));
        moveCursor(toS);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomTo((view - atS) * (key == Qt::Key_Minus ? 2 : 0.5) + atS);
    } else if (key == Qt::Key_BracketLeft) {
        select(QCPRange(atS, selection_.value_or(view).upper));
    } else if (key == Qt::Key_BracketRight) {
        select(QCPRange(selection_.value_or(view).lower, atS));
    } else if (key == Qt::Key_Return && selection_) {
        zoomTo(*selection_);
    } else if (key == Qt::Key_Home) {
        zoomTo(wholeRange());
    } else if (key == Qt::Key_Delete) {
        select(std::nullopt);
    } else {
        StackedPlot::keyPressEvent(event);
    }
}

}  // namespace sparkout

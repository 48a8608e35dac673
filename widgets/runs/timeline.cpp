#include "runs/timeline.h"

namespace sparkout {
namespace {

void paintMarks(QPainter& painter, const std::vector<Timeline::Mark>& marks, const QRect& row,
                const QRect& lanes, const std::function<double(double)>& pixelOf) {
    const Timeline::Mark* last = nullptr;
    double lastX = 0;
    double textEnd = 0;
    for (const Timeline::Mark& mark : marks) {
        const double x = std::round(pixelOf(mark.timeS));
        if (x < row.left() - 1 || x > row.right() + 1 ||
            (last != nullptr && last->shape == mark.shape && last->tone == mark.tone &&
             std::abs(x - lastX) < 2))
            continue;
        last = &mark;
        lastX = x;
        const QColor colour = colourOf(mark.tone);
        const double bottom = row.bottom();
        painter.setPen(colour);
        painter.setBrush(colour);
        if (mark.shape == Timeline::Mark::Shape::Write) {
            painter.drawLine(QLineF(x, bottom - 3, x, bottom));
        } else if (mark.shape == Timeline::Mark::Shape::Note) {
            painter.drawRect(QRectF(x - 1, 3, 2, bottom - 3));
            const QString text =
                painter.fontMetrics().elidedText(mark.text.simplified(), Qt::ElideRight, 200);
            if (x > textEnd) {
                painter.drawText(QRectF(x + 5, 0, 200, row.height() - 3), Qt::AlignVCenter, text);
                textEnd = x + 5 + painter.fontMetrics().horizontalAdvance(text);
            }
        } else {
            const double half = mark.tone == Tone::Alarm ? 6 : 4;
            painter.drawPolygon(
                QPolygonF({{x - half, bottom - 2 * half}, {x + half, bottom - 2 * half}, {x, bottom}}));
        }
        if (mark.tone == Tone::Alarm) {
            painter.setPen(QColor(colour.red(), colour.green(), colour.blue(), 110));
            painter.drawLine(QLineF(x, lanes.top(), x, lanes.bottom()));
        }
    }
}

void paintBands(QPainter& painter, const Timeline::Track& track, const QRectF& row,
                const std::function<double(double)>& pixelOf) {
    const Series& codes = track.codes;
    const auto edgeAt = [&](std::size_t i) {
        return i < codes.size() ? std::clamp(pixelOf(codes.timesS[i]), row.left(), row.right()) : row.right();
    };
    painter.setPen(colourOf(Tone::Plain));
    for (std::size_t i = 0, next = 0; i < codes.size(); i = next) {
        for (next = i + 1; next < codes.size() && codes.values[next] == codes.values[i];)
            ++next;
        const QRectF band(QPointF(edgeAt(i), row.top()), QPointF(edgeAt(next), row.bottom()));
        if (isGap(codes.values[i]) || band.width() <= 0)
            continue;
        const auto code = static_cast<int>(std::clamp(codes.values[i], 0.0, 1e6));
        QColor tint = seriesColour(code);
        tint.setAlpha(80);
        painter.fillRect(band, tint);
        if (band.width() > 24)
            painter.drawText(band, Qt::AlignCenter,
                             painter.fontMetrics().elidedText(track.labels.value(code), Qt::ElideRight,
                                                              static_cast<int>(band.width()) - 2));
    }
}

}  // namespace

void Timeline::paint(QPainter& painter, const QRect& lanes,
                     const std::function<double(double)>& pixelOf) const {
    const int rowPx = rowHeight(painter.fontMetrics());
    paintMarks(painter, marks, QRect(lanes.left(), 0, lanes.width(), rowPx), lanes, pixelOf);
    for (int top = rowPx; const Track& track : tracks) {
        painter.setPen(colourOf(Tone::Muted));
        painter.drawText(QRect(2, top, lanes.left() - 6, rowPx), Qt::AlignRight | Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(track.name, Qt::ElideRight, lanes.left() - 6));
        paintBands(painter, track, QRectF(lanes.left(), top + 1, lanes.width(), rowPx - 2), pixelOf);
        top += rowPx;
    }
}

}  // namespace sparkout

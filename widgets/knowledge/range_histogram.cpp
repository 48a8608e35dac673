#include "knowledge/range_histogram.h"

#include "knowledge/methods/knowledge_model.h"

namespace sparkout {

namespace {

constexpr int histogramBins = 120;
constexpr double rangeGripPx = 7;
/// Numbers that span this factor are shown on a logarithmic axis.
constexpr double logarithmicSpan = 25;

}  // namespace

RangeHistogram::RangeHistogram() : bars_(addGraph()), lines_(addGraph()) {
    axisRect()->setMinimumMargins({15, 8, 24, 8});
    xAxis->setNumberPrecision(9);
    yAxis->setLabel(tr("Cuts"));
    const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
    whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    yAxis->setTicker(whole);
    bars_->setLineStyle(QCPGraph::lsStepLeft);
    lines_->setLineStyle(QCPGraph::lsImpulse);
    paintIn(bars_, 0);
    paintIn(lines_, 1, Qt::DashLine, 1.5);
}

void RangeHistogram::showRanges(const QString& label, const std::vector<double>& numbers,
                                std::vector<double> edges) {
    edges_ = std::move(edges);
    dragged_.reset();
    std::vector<double> all = numbers;
    all.insert(all.end(), edges_.begin(), edges_.end());
    const auto [low, high] = std::ranges::minmax(all.empty() ? std::vector{0.0, 1.0} : all);
    const bool logarithmic = low > 0 && high > logarithmicSpan * low;
    const double room = high > low ? (high - low) / 15 : 1;
    const QCPRange range = logarithmic ? QCPRange(low / 1.3, high * 1.3) : QCPRange(low - room, high + room);
    xAxis->setLabel(label);
    xAxis->setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    const auto decades = QSharedPointer<QCPAxisTickerText>::create();
    for (int power = -9; power < 12; ++power) {
        for (const double tick : {std::pow(10, power), 2 * std::pow(10, power), 5 * std::pow(10, power)})
            decades->addTick(tick, QString::number(tick));
    }
    xAxis->setTicker(logarithmic ? decades.staticCast<QCPAxisTicker>()
                                 : QSharedPointer<QCPAxisTicker>::create());
    xAxis->setRange(range);

    Series bars;
    for (int bin = 0; bin <= histogramBins; ++bin) {
        const double share = static_cast<double>(bin) / histogramBins;
        bars.append(logarithmic ? range.lower * std::pow(range.upper / range.lower, share)
                                : std::lerp(range.lower, range.upper, share),
                    0);
    }
    for (const double number : numbers)
        ++bars.values[static_cast<std::size_t>(std::ranges::upper_bound(bars.timesS, number) -
                                               bars.timesS.begin() - 1)];
    setPoints(bars_, bars);
    QColor fill = seriesColour(0);
    fill.setAlpha(120);
    bars_->setBrush(fill);
    yAxis->setRange(0, 1.1 * std::max(std::ranges::max(bars.values), 1.0));
    drawEdges();
}

void RangeHistogram::drawEdges() {
    setPoints(lines_, {edges_, std::vector(edges_.size(), yAxis->range().upper)});
    restyle();
}

QPoint RangeHistogram::pixelOf(double number) const {
    return QPointF(xAxis->coordToPixel(number), axisRect()->center().y()).toPoint();
}

std::optional<std::size_t> RangeHistogram::edgeAt(QPointF pixel) const {
    const auto distance = [&](double edge) { return std::abs(xAxis->coordToPixel(edge) - pixel.x()); };
    const auto nearest = std::ranges::min_element(edges_, {}, distance);
    return nearest != edges_.end() && distance(*nearest) <= rangeGripPx
               ? std::optional<std::size_t>(nearest - edges_.begin())
               : std::nullopt;
}

void RangeHistogram::mousePressEvent(QMouseEvent* event) {
    dragged_ = edgeAt(event->position());
    draggedFrom_ = dragged_ ? edges_[*dragged_] : 0;
}

void RangeHistogram::mouseMoveEvent(QMouseEvent* event) {
    if (!dragged_) {
        setCursor(edgeAt(event->position()) ? Qt::SizeHorCursor : Qt::ArrowCursor);
        return;
    }
    // With the fewest digits that keep it under the pointer.
    const double x = event->position().x();
    double edge = 0;
    for (int digits = 1; digits < 12 && (digits == 1 || std::abs(xAxis->coordToPixel(edge) - x) > 1.5);
         ++digits)
        edge = roundedToDigits(xAxis->pixelToCoord(x), digits);
    if ((*dragged_ > 0 && edge <= edges_[*dragged_ - 1]) ||
        (*dragged_ + 1 < edges_.size() && edge >= edges_[*dragged_ + 1]))
        return;
    edges_[*dragged_] = edge;
    drawEdges();
}

void RangeHistogram::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (const auto edge = std::exchange(dragged_, {}); edge && edges_[*edge] != draggedFrom_)
        Q_EMIT edgeMoved(draggedFrom_, edges_[*edge]);
}

}  // namespace sparkout

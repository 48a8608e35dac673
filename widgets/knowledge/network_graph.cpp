#include "knowledge/network_graph.h"

#include "common/theme.h"
#include "knowledge/model_report.h"

#include <QMouseEvent>
#include <QPainter>

namespace sparkout {

namespace {

constexpr QSizeF nodeSize(136, 46);
constexpr QSizeF nodePitch(156, 110);
constexpr double graphMarginPx = 24;
constexpr double arrowHeadPx = 11;

/// From a point to the edge of a box.
void drawArrow(QPainter& painter, QPointF from, const QRectF& to) {
    const QPointF way = to.center() - from;
    const double inside = std::min(to.width() / 2 / std::abs(way.x()), to.height() / 2 / std::abs(way.y()));
    if (!(inside < 1))
        return;
    const QLineF back(to.center() - inside * way, from);
    painter.drawLine(back);
    const auto barb = [&back](double turnDeg) {
        return back.p1() + QLineF::fromPolar(arrowHeadPx, back.angle() + turnDeg).p2();
    };
    painter.drawPolygon(QPolygonF({back.p1(), barb(20), barb(-20)}));
}

}  // namespace

void NetworkGraph::placeInLayers(const KnowledgeModel& model) {
    std::vector<std::size_t> layerOf(nodes_.size());
    std::vector<std::vector<std::size_t>> layers;
    for (const std::size_t factor : model.parentsFirst()) {
        for (const std::size_t parent : nodes_[factor].parents)
            layerOf[factor] = std::max(layerOf[factor], layerOf[parent] + 1);
        layers.resize(std::max(layers.size(), layerOf[factor] + 1));
        layers[layerOf[factor]].push_back(factor);
    }
    const auto wantedX = [this](std::size_t factor) {
        double x = 0;
        for (const std::size_t parent : nodes_[factor].parents)
            x += nodes_[parent].box.left() / static_cast<double>(nodes_[factor].parents.size());
        return x;
    };
    for (std::size_t depth = 0; depth < layers.size(); ++depth) {
        std::ranges::stable_sort(layers[depth], {}, wantedX);
        for (double freeX = graphMarginPx; const std::size_t factor : layers[depth]) {
            const double x = std::max(freeX, wantedX(factor));
            freeX = x + nodePitch.width();
            const auto [left, top] = model.factors[factor].place.value_or(
                std::pair(x, graphMarginPx + static_cast<double>(depth) * nodePitch.height()));
            nodes_[factor].box = {QPointF(left, top), nodeSize};
        }
    }
}

void NetworkGraph::showModel(const ShownModel& shown) {
    chosen_ = shown.index;
    nodes_.clear();
    for (const Factor& factor : shown.model.factors) {
        const bool faulty = !shown.tables[nodes_.size()].badColumns.empty();
        nodes_.push_back({nameOf(factor),
                          faulty ? tr("sum is not 1") : tr("states: %1").arg(factor.states.size()), faulty,
                          factor.parents});
    }
    placeInLayers(shown.model);
    QRectF all;
    for (const Node& node : nodes_)
        all |= node.box;
    setMinimumSize(static_cast<int>(all.right() + graphMarginPx),
                   static_cast<int>(all.bottom() + graphMarginPx));
    update();
}

void NetworkGraph::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    const auto useTone = [&painter](Tone tone, double widthPx) {
        painter.setPen(QPen(colourOf(tone), widthPx));
        painter.setBrush(colourOf(tone));
    };
    for (std::size_t child = 0; child < nodes_.size(); ++child) {
        for (const std::size_t parent : nodes_[child].parents) {
            useTone(child == chosen_ || parent == chosen_ ? Tone::Active : Tone::Muted, 1.2);
            drawArrow(painter, nodes_[parent].box.center(), nodes_[child].box);
        }
    }
    if (held_ && arcEnd_) {
        useTone(Tone::Warning, 2);
        drawArrow(painter, nodes_[*held_].box.center(), {*arcEnd_, QSizeF(2, 2)});
    }
    for (std::size_t i = 0; const Node& node : nodes_) {
        const bool isChosen = i++ == chosen_;
        useTone(isChosen ? Tone::Active : Tone::Muted, isChosen ? 3 : 1);
        painter.setBrush(palette().window());
        painter.drawRoundedRect(node.box, 8, 8);
        const QRectF inner = node.box.adjusted(6, 4, -6, -4);
        painter.setPen(colourOf(Tone::Plain));
        painter.drawText(
            inner, Qt::AlignHCenter | Qt::AlignTop,
            fontMetrics().elidedText(node.name, Qt::ElideRight, static_cast<int>(inner.width())));
        painter.setPen(colourOf(node.faulty ? Tone::Alarm : Tone::Muted));
        painter.drawText(inner, Qt::AlignHCenter | Qt::AlignBottom, node.detail);
    }
}

std::optional<std::size_t> NetworkGraph::nodeAt(QPointF point) const {
    for (std::size_t i = nodes_.size(); i-- > 0;) {
        if (nodes_[i].box.contains(point))
            return i;
    }
    return std::nullopt;
}

void NetworkGraph::mousePressEvent(QMouseEvent* event) {
    held_ = nodeAt(event->position());
    wasMoved_ = false;
    if (!held_)
        return;
    grip_ = event->position() - nodes_[*held_].box.topLeft();
    arcEnd_ = event->button() == Qt::RightButton ? std::optional(event->position()) : std::nullopt;
}

void NetworkGraph::mouseMoveEvent(QMouseEvent* event) {
    if (!held_ || *held_ >= nodes_.size())
        return;
    const QPoint place = (event->position() - grip_).toPoint();
    QRectF& box = nodes_[*held_].box;
    wasMoved_ = wasMoved_ || (place - box.topLeft()).manhattanLength() > 4;
    if (arcEnd_)
        arcEnd_ = event->position();
    else if (wasMoved_)
        box.moveTo(std::max(place.x(), 0), std::max(place.y(), 0));
    update();
}

void NetworkGraph::mouseReleaseEvent(QMouseEvent* event) {
    const auto held = std::exchange(held_, {});
    const auto under = nodeAt(event->position());
    const bool drewArc = std::exchange(arcEnd_, {}).has_value();
    update();
    if (!held || *held >= nodes_.size())
        return;
    if (drewArc && under && under != held)
        Q_EMIT arcToggled(*held, *under);
    else if (!drewArc && wasMoved_)
        Q_EMIT moved(*held, nodes_[*held].box.topLeft());
    else
        Q_EMIT chosen(*held);
}

}  // namespace sparkout

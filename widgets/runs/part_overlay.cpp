#include "runs/part_overlay.h"

#include <QSet>

namespace sparkout {
namespace {

constexpr std::size_t mostOverlaidParts = 200;

}  // namespace

PartOverlay::PartOverlay() : key_(addLegendTo(axisRect())) {
    xAxis->setLabel(tr("Time since contact (s)"));
    key_->setVisible(false);
    restyle();
}

QCPGraph* PartOverlay::addCurve(double stepS, const std::vector<double>& values) {
    Series series;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (!isGap(values[i]))
            series.append((static_cast<double>(i) + 0.5) * stepS, values[i]);
    }
    QCPGraph* curve = addGraph();
    setPoints(curve, series);
    return curve;
}

void PartOverlay::showParts(const QString& label, double stepS, const std::vector<const PartTrace*>& parts,
                            const std::optional<Envelope>& envelope, int chosen) {
    key_->clearItems();
    clearPlottables();
    QSet<QString> listed;
    const auto list = [&](QCPGraph* curve, const QString& name) {
        curve->setName(name);
        if (!listed.contains(name))
            curve->addToLegend(key_);
        listed.insert(name);
    };
    if (envelope) {
        QCPGraph* low = addCurve(stepS, envelope->low);
        QCPGraph* high = addCurve(stepS, envelope->high);
        high->setBrush(QColor(40, 160, 90, 40));
        high->setChannelFillGraph(low);
        for (QCPGraph* edge : {low, high})
            paintIn(edge, Tone::Good, Qt::DashLine);
        list(high, tr("envelope"));
    }
    for (std::size_t i = 0; i < parts.size(); i += 1 + parts.size() / mostOverlaidParts) {
        const bool leaves = envelope && envelope->departureOf(*parts[i]);
        QCPGraph* curve = addCurve(stepS, parts[i]->means);
        curve->setAntialiased(parts.size() < 20);
        paintIn(curve, leaves ? Tone::Alarm : Tone::Muted);
        list(curve, leaves ? tr("leaves it") : tr("parts"));
    }
    if (chosen >= 0 && chosen < std::ssize(parts)) {
        QCPGraph* curve = addCurve(stepS, parts[static_cast<std::size_t>(chosen)]->means);
        paintIn(curve, Tone::Active, Qt::SolidLine, 2);
        list(curve, tr("chosen"));
    }
    key_->setVisible(!listed.isEmpty());
    yAxis->setLabel(label);
    rescaleAxes();
    yAxis->setRange(yAxis->range().lower - 0.03 * yAxis->range().size(),
                    yAxis->range().upper + 0.15 * yAxis->range().size());
    restyle();
}

}  // namespace sparkout

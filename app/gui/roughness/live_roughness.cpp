#include "gui/roughness/live_roughness.h"

namespace sparkout {

LiveRoughness::LiveRoughness(Workbench& bench)
    : bench_(bench), tile_(named("roughnessTile", new ValueTile(tr("Roughness of the last part"), "µm"))),
      calibration_(new CalibrationChooser(bench)), tolerance_(named("tolerance", new NumberBox("µm", 0.1))),
      latest_(named("latestTrace", new Label)->wrapped()), map_(named("surfaceMap", new SurfaceMapView)),
      trend_(new RoughnessTrend) {
    tolerance_->setToolTip(tr("A rougher part raises an alarm. 0 is none."));
    trend_->setMinimumHeight(120);
    setLayout(column(
        {row({{tile_, 4},
              {column({calibration_, row({new Label(tr("Tolerance")), {tolerance_, 1}}), {latest_, 1}}), 5}}),
         {map_, 3},
         {trend_, 2}}));
    hide();
    connect(&bench.machine(), &LiveMachine::connectionChanged, this, &LiveRoughness::restart);
    connect(&bench.machine(), &LiveMachine::estimated, this, &LiveRoughness::showRecord);
    // A job may bring a calibration and a tolerance.
    connect(&bench.machine(), &LiveMachine::happened, this, [this](const RunEvent& event) {
        if (event.kind == "job" && bench_.machine().isConnected())
            showWatch();
    });
    connect(calibration_, &QComboBox::activated, this, &LiveRoughness::changeWatch);
    connect(tolerance_, &QDoubleSpinBox::valueChanged, this, &LiveRoughness::changeWatch);
}

void LiveRoughness::restart() {
    setVisible(bench_.machine().isConnected() && bench_.machine().connection().analyst().hasGauge());
    tile_->showValue(shown(gap), tr("No part yet"), Tone::Muted);
    latest_->say({});
    map_->showMap(nullptr);
    if (!bench_.machine().isConnected())
        return;
    showWatch();
    if (const auto& parts = bench_.machine().inView().parts(); !parts.empty())
        showRecord(parts.back());
}

void LiveRoughness::changeWatch() {
    bench_.attempt([this] {
        bench_.machine().connection().watchRoughness({calibration_->calibration(), tolerance_->value()});
    });
    if (bench_.machine().isConnected())
        showWatch();
}

void LiveRoughness::showWatch() {
    const RoughnessWatch& watch = bench_.machine().connection().roughnessWatch();
    calibration_->pin(watch.calibration);
    tolerance_->showValue(watch.toleranceUm);
    trend_->showParts(bench_.machine().inView().parts(), watch.toleranceUm);
}

void LiveRoughness::showRecord(const RoughnessRecord& record) {
    const TraceResult& result = record.result;
    if (!result.ofPart) {
        latest_->say(eventOf(record).text, toneOf(record.severity()));
        map_->showMap(result.map);
        return;
    }
    const bool judged = record.toleranceUm > 0 && record.severity() == Severity::Info;
    const QString verdict = verdictOf(record);
    tile_->showValue(keyOf(record.parameter) + ' ' + shownFixed(result.estimate.valueUm, 2),
                     verdict.isEmpty() ? tr("No tolerance") : verdict,
                     judged ? Tone::Good : toneOf(record.severity()),
                     isGap(result.estimate.valueUm) ? QString()
                                                    : tr("95 %: %1 to %2 µm")
                                                          .arg(shownFixed(result.estimate.lowUm, 2),
                                                               shownFixed(result.estimate.highUm, 2)));
    trend_->showParts(bench_.machine().inView().parts(), record.toleranceUm);
}

}  // namespace sparkout

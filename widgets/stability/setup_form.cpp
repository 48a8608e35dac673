#include "stability/setup_form.h"

#include "base/text.h"
#include "common/choices.h"
#include "stability/files/lobe_setup_file.h"
#include "text/number_text.h"

namespace sparkout {

namespace {

bool isMilling(const LobeSetup& setup) {
    return setup.process == CuttingProcess::Milling;
}

bool isGrinding(const LobeSetup& setup) {
    return setup.process == CuttingProcess::Grinding;
}

Grid* numberGrid(const QString& name, const QStringList& titles) {
    std::vector<Grid::Column> columns;
    for (const QString& title : titles)
        columns.push_back({title, Grid::Column::Kind::EditableNumber});
    auto* grid = named(name, new Grid(columns));
    grid->setFixedHeight(126);
    grid->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return grid;
}

void editBand(LobeSetup& setup, std::size_t row, int column, double number) {
    std::vector<DepthBand>& bands = setup.bands;
    while (bands.size() <= row)
        bands.push_back(bands.empty()
                            ? DepthBand{0, 1, setup.ksNMm2}
                            : DepthBand{bands.back().toMm, 2 * bands.back().toMm - bands.back().fromMm,
                                        bands.back().ksNMm2});
    bands[row].*std::array{&DepthBand::fromMm, &DepthBand::toMm, &DepthBand::ksNMm2}.at(
                    static_cast<std::size_t>(column)) = number;
    if (column == 0 && row > 0)
        bands[row - 1].toMm = number;
    if (column == 1 && row + 1 < bands.size())
        bands[row + 1].fromMm = number;
}

}  // namespace

QStringList structureNames() {
    return {SetupForm::tr("Tool, x"), SetupForm::tr("Work, x"), SetupForm::tr("Tool, y (milling)"),
            SetupForm::tr("Work, y (milling)")};
}

SetupForm::SetupForm()
    : form_([this](const LobeSetup& setup) { Q_EMIT edited(setup); }), place_(choiceBox("place", 12)),
      modes_(numberGrid("modes", {"Hz", tr("Damping"), "N/µm"})), measured_((new Label)->wrapped()),
      bands_(numberGrid("bands", {tr("From (mm)"), tr("To (mm)"), "N/mm²"})) {
    place_->addItems(structureNames());
    setLayout(
        column({cutSection(), structureSection(), bandSection(), chartSection(), machineSection(), {}}));
    connect(place_, &QComboBox::activated, this, [this] { showSetup(LobeSetup(form_.value())); });
    connect(bands_, &Grid::cellsEdited, this,
            [this](const std::vector<Grid::Cell>& cells) { editCells(cells, editBand); });
    connect(modes_, &Grid::cellsEdited, this, [this](const std::vector<Grid::Cell>& cells) {
        editCells(cells, [this](LobeSetup& setup, std::size_t row, int column, double number) {
            std::vector<Mode>& modes = structureIn(setup).modes;
            modes.resize(std::max(modes.size(), row + 1));
            modes[row].*std::array{&Mode::frequencyHz, &Mode::dampingRatio, &Mode::stiffnessNUm}.at(
                            static_cast<std::size_t>(column)) = number;
        });
    });
}

void SetupForm::change(const std::function<void(LobeSetup&)>& edit) {
    LobeSetup setup = form_.value();
    edit(setup);
    Q_EMIT edited(setup);
}

void SetupForm::editCells(const std::vector<Grid::Cell>& cells,
                          const std::function<void(LobeSetup&, std::size_t, int, double)>& edit) {
    LobeSetup setup = form_.value();
    for (const Grid::Cell& cell : cells) {
        const auto number = parseTypedNumber(cell.text);
        if (!number) {
            showSetup(LobeSetup(form_.value()));
            Q_EMIT refused(
                tr("Row %1: %2 is not a number.").arg(QString::number(cell.row + 1), inQuotes(cell.text)));
            return;
        }
        edit(setup, static_cast<std::size_t>(cell.row), cell.column, *number);
    }
    Q_EMIT edited(setup);
}

QWidget* SetupForm::cutSection() {
    QGridLayout* section = form_.startSection();
    form_.addChoice(
        {"process", tr("Process")}, {tr("Turning, boring"), tr("Milling"), tr("Plunge grinding")},
        [](const LobeSetup& setup) { return static_cast<int>(setup.process); },
        [](LobeSetup& setup, int index) { setup.process = static_cast<CuttingProcess>(index); });
    form_.addNumber({"ks_n_mm2", tr("Ks"), tr("Thrust force over chip area.")}, "N/mm²", 50,
                    &LobeSetup::ksNMm2);
    form_.onlyIf([](const LobeSetup& setup) { return !isMilling(setup) && setup.bands.empty(); });
    form_.addChoice(
        {"method", tr("Method"), tr("Zero-order is wrong at low immersion.")},
        {tr("Zero-order"), tr("Time domain")},
        [](const LobeSetup& setup) { return setup.timeDomain ? 1 : 0; },
        [](LobeSetup& setup, int index) { setup.timeDomain = index == 1; });
    form_.onlyIf(isMilling);
    form_.addChoice(
        {"direction", tr("Direction")}, {tr("Up"), tr("Down")},
        [](const LobeSetup& setup) { return setup.downMilling ? 1 : 0; },
        [](LobeSetup& setup, int index) { setup.downMilling = index == 1; });
    form_.onlyIf(isMilling);
    form_.addNumber({"teeth", tr("Teeth")}, {}, 1, &LobeSetup::teeth);
    form_.onlyIf(isMilling);
    form_.addKeys(setupKeys(), {"immersion"}, isMilling);
    form_.addNumber({"kt_n_mm2", tr("Kt")}, "N/mm²", 50, &LobeSetup::ksNMm2);
    form_.onlyIf([](const LobeSetup& setup) { return isMilling(setup) && setup.bands.empty(); });
    form_.addNumber(
        {"kn_n_mm2", tr("Kn / Kt")}, {}, 0.05,
        [](const LobeSetup& setup) { return std::round(1e4 * setup.knOverKt) / 1e4; },
        [](LobeSetup& setup, double ratio) { setup.knOverKt = ratio; });
    form_.onlyIf(isMilling);
    form_.addKeys(setupKeys(), {"contact_stiffness_n_um", "wear_stiffness_n_um"}, isGrinding);
    form_.addKeys(setupKeys(), {"process_damping_n_mm"},
                  [](const LobeSetup& setup) { return setup.process == CuttingProcess::Turning; });
    return group(tr("Cut"), section);
}

QWidget* SetupForm::structureSection() {
    const auto addMode = [this](LobeSetup& setup) {
        structureIn(setup).measured = {};
        structureIn(setup).modes.emplace_back();
    };
    const auto removeMode = [this](LobeSetup& setup) {
        Structure& structure = structureIn(setup);
        structure.measured = {};
        if (!structure.modes.empty())
            structure.modes.erase(modes_->currentRow() < 0 ? structure.modes.end() - 1
                                                           : structure.modes.begin() + modes_->currentRow());
    };
    return group(
        tr("Modes"),
        column({place_, modes_, measured_,
                row({button("addMode", tr("Add mode"), [this, addMode] { change(addMode); }),
                     button("removeMode", tr("Remove"), [this, removeMode] { change(removeMode); })})}));
}

QWidget* SetupForm::bandSection() {
    const auto addBand = [](LobeSetup& setup) {
        editBand(setup, setup.bands.size(), 2,
                 setup.bands.empty() ? setup.ksNMm2 : setup.bands.back().ksNMm2);
    };
    const auto removeBand = [this](LobeSetup& setup) {
        if (setup.bands.empty())
            return;
        const auto gone =
            bands_->currentRow() < 0 ? setup.bands.end() - 1 : setup.bands.begin() + bands_->currentRow();
        if (gone != setup.bands.begin() && gone + 1 != setup.bands.end())
            gone[1].fromMm = gone->fromMm;
        setup.bands.erase(gone);
    };
    return group(tr("Ks by depth band"),
                 column({bands_, row({button("addBand", tr("Add band"), [this, addBand] { change(addBand); }),
                                      button("removeBand", tr("Remove"),
                                             [this, removeBand] { change(removeBand); })})}));
}

QWidget* SetupForm::chartSection() {
    QGridLayout* section = form_.startSection();
    const auto addRange = [this](const ValueForm<LobeSetup>::Field& field, const QString& unit, auto part) {
        form_.addNumber(
            field, unit, 100, [part](const LobeSetup& setup) { return static_cast<double>(setup.*part); },
            [part](LobeSetup& setup, double value) {
                setup.*part = static_cast<std::remove_reference_t<decltype(setup.*part)>>(value);
                setup.listedRpm.clear();
            });
    };
    addRange({"rpm.from", tr("From")}, "rpm", &LobeSetup::fromRpm);
    addRange({"rpm.to", tr("To")}, "rpm", &LobeSetup::toRpm);
    addRange({"rpm.count", tr("Speeds")}, {}, &LobeSetup::speedCount);
    form_.addKeys(setupKeys(), {"max_depth_mm"});
    const auto addCheck = [this](const ValueForm<LobeSetup>::Field& field, const QString& unit, double step,
                                 double CutPoint::*part) {
        form_.addNumber(
            field, unit, step,
            [part](const LobeSetup& setup) { return setup.check.value_or(CutPoint()).*part; },
            [part](LobeSetup& setup, double value) {
                CutPoint point = setup.check.value_or(CutPoint{setup.fromRpm, 0.1});
                point.*part = value;
                setup.check = point;
            });
    };
    addCheck({"check.rpm", tr("Working speed")}, "rpm", 10, &CutPoint::rpm);
    addCheck({"check.depth_mm", tr("Working depth")}, "mm", 0.05, &CutPoint::depthMm);
    return group(tr("Chart"), section);
}

QWidget* SetupForm::machineSection() {
    QGridLayout* section = form_.startSection();
    form_.addKeys(setupKeys(), {"min_rpm", "max_rpm", "power_kw", "feed_mm", "diameter_mm", "energy_j_mm3"});
    return group(tr("Machine limits (0 is none)"), section);
}

QString SetupForm::showSetup(const LobeSetup& setup) {
    QString problem = form_.show(setup, findProblem(setup));
    const Structure& structure = setup.structures.at(static_cast<std::size_t>(place_->currentIndex()));
    modes_->setRowCount(static_cast<int>(structure.modes.size()));
    for (int i = 0; const Mode& mode : structure.modes)
        modes_->showRow(
            i++, {shown(mode.frequencyHz, 5), shown(mode.dampingRatio, 3), shown(mode.stiffnessNUm, 4)});
    const std::vector<double>& measuredHz = structure.measured.frequenciesHz;
    measured_->say(measuredHz.empty() ? tr("Rigid.")
                                      : tr("Measured, from %1 to %2 Hz.")
                                            .arg(shown(measuredHz.front(), 4), shown(measuredHz.back(), 4)));
    modes_->setVisible(!structure.modes.empty());
    measured_->setVisible(structure.modes.empty());
    bands_->setRowCount(static_cast<int>(setup.bands.size()));
    for (int i = 0; const DepthBand& band : setup.bands)
        bands_->showRow(i++, {shown(band.fromMm), shown(band.toMm), shown(band.ksNMm2, 5)});
    bands_->setVisible(!setup.bands.empty());
    return problem;
}

}  // namespace sparkout

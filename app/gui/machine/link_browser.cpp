#include "gui/machine/link_browser.h"

#include "base/text.h"
#include "common/choices.h"
#include "common/dialogs.h"
#include "common/layouts.h"
#include "links/modbus/registers.h"
#include "text/json_document.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTabWidget>
#include <QTime>

namespace sparkout {

namespace {

constexpr int browsedRegisters = 32;
constexpr int mostTrafficLines = 1000;
constexpr std::size_t mostOfferedRows = 300;
/// A serial port must be closed before it can be opened again.
constexpr int portSettlingMs = 100;

/// A fault in one point must not keep the link from being tested.
MachineProfile usablePartOf(const QString& name, const QJsonObject& profile) {
    try {
        return parseDraftProfile({name, jsonText(withValue(profile, {"name"}, name))});
    } catch (const Error&) {
        return parseDraftProfile({name, jsonText({{"name", name}, {"link", profile["link"]}})});
    }
}

}  // namespace

LinkBrowser::LinkBrowser(Workbench& bench)
    : bench_(bench), test_(button("testLink", tr("Test the link"), [this] { restart(); })),
      table_(choiceBox("registerTable", 8)),
      from_(named("firstAddress", new NumberBox({}, browsedRegisters))),
      filter_(named("browseFilter", new QLineEdit)), offered_(named("offered", new QTableWidget)),
      traffic_(named("traffic", new QPlainTextEdit)), verdict_(named("linkVerdict", new Label)->wrapped()) {
    test_->setCheckable(true);
    offered_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    offered_->setSelectionMode(QAbstractItemView::SingleSelection);
    offered_->setTabKeyNavigation(false);
    offered_->setWordWrap(false);
    offered_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    traffic_->setReadOnly(true);
    traffic_->setMaximumBlockCount(mostTrafficLines);
    traffic_->setLineWrapMode(QPlainTextEdit::NoWrap);
    QTabWidget* tabs = named(
        "browseTabs", tabsOf({{tr("Raw values"), column({offered_})}, {tr("Traffic"), column({traffic_})}}));
    const auto adding = [&](const QString& name, const QString& text, const QString& group) {
        return bench.actionButton(name, text, [this, group] { askForPoint(group); });
    };
    setLayout(column({queryRow(),
                      {tabs, 1},
                      row({{verdict_, 1},
                           adding("addSignal", tr("Add as signal…"), "signals"),
                           adding("addSetting", tr("Add as setting…"), "settings"),
                           adding("addHeartbeat", tr("Heartbeat"), "heartbeat")})}));
    connect(offered_, &QTableWidget::doubleClicked, this,
            [this] { bench_.attempt([this] { askForPoint("signals"); }); });
    settling_.setSingleShot(true);
    connect(&settling_, &QTimer::timeout, this, &LinkBrowser::restart);
    restart();
}

QLayout* LinkBrowser::queryRow() {
    showChoices(table_, modbus::tableKeys(), BrowseQuery().table);
    filter_->setPlaceholderText(tr("Filter by name"));
    filter_->setClearButtonEnabled(true);
    range_ = widgetOf(row({table_, new Label(tr("from address")), from_, {}}));
    const auto ask = [this] {
        if (probe_)
            probe_->setQuery(query());
    };
    connect(table_, &QComboBox::activated, this, ask);
    connect(from_, &QDoubleSpinBox::valueChanged, this, ask);
    connect(filter_, &QLineEdit::textChanged, this, ask);
    return row({test_, {range_, 1}, {filter_, 1}});
}

BrowseQuery LinkBrowser::query() const {
    return {table_->currentText(), static_cast<int>(std::clamp(from_->value(), 0.0, 65535.0)),
            browsedRegisters, range_->isHidden() ? filter_->text() : QString()};
}

void LinkBrowser::showProfile(const QString& name, const QJsonObject& profile) {
    // A port is opened, and a host is called, only when the user asks for that.
    const bool sameLink = std::exchange(name_, name) == name && profile_.value("link") == profile["link"];
    const bool changed = std::exchange(profile_, profile) != profile;
    const bool isModbus = profile["link"]["type"].toString().startsWith("modbus");
    range_->setVisible(isModbus);
    filter_->setVisible(!isModbus);
    if (!sameLink) {
        stop();
    } else if (changed && test_->isChecked()) {
        probe_.reset();
        settling_.start(portSettlingMs);
    }
}

void LinkBrowser::hideEvent(QHideEvent* /*event*/) {
    stop();
}

void LinkBrowser::stop() {
    test_->setChecked(false);
    restart();
}

void LinkBrowser::restart() {
    settling_.stop();
    probe_.reset();
    test_->setText(test_->isChecked() ? tr("Stop the test") : tr("Test the link"));
    if (!test_->isChecked()) {
        shown_ = {};
        offered_->setRowCount(0);
        offered_->setColumnCount(0);
        verdict_->say(tr("A test only reads. Choose a raw value in it, and say what it is."), Tone::Muted);
        Q_EMIT valuesFound({});
        return;
    }
    try {
        const MachineProfile profile = usablePartOf(name_, profile_);
        bench_.machine().requireFree(profile);
        probe_ = std::make_unique<LinkProbe>(profile, query(), [this](const QString& line) {
            traffic_->appendPlainText(QTime::currentTime().toString("HH:mm:ss.zzz  ") + line);
        });
        connect(probe_.get(), &LinkProbe::found, this, &LinkBrowser::showFindings);
        verdict_->say(probe_->verdict(), Tone::Muted);
    } catch (const Error& error) {
        stop();
        verdict_->say(error.message(), Tone::Alarm);
    }
}

void LinkBrowser::showFindings() {
    const LinkProbe::Findings& found = probe_->findings();
    const bool newShape = std::exchange(shown_, found.offered).rows.size() != found.offered.rows.size();
    QString text = (probe_->verdict() + ' ' + shown_.problem).trimmed();
    if (shown_.rows.size() > mostOfferedRows)
        text += ' ' + tr("The first %1 of %2 are shown.").arg(mostOfferedRows).arg(shown_.rows.size());
    const Tone toneOfAnswer =
        found.problem.isEmpty() && shown_.problem.isEmpty() ? Tone::Good : Tone::Warning;
    verdict_->say(text, found.answered ? toneOfAnswer : Tone::Alarm);
    offered_->setColumnCount(static_cast<int>(shown_.columns.size()));
    offered_->setHorizontalHeaderLabels(shown_.columns);
    offered_->setRowCount(static_cast<int>(std::min(shown_.rows.size(), mostOfferedRows)));
    QStringList names;
    for (int row = 0; row < offered_->rowCount(); ++row) {
        const BrowseResult::Row& entry = shown_.rows[static_cast<std::size_t>(row)];
        names.append(entry.name);
        for (int column = 0; const BrowseResult::Cell& cell : entry.cells) {
            if (offered_->item(row, column) == nullptr)
                offered_->setItem(row, column, new QTableWidgetItem);
            offered_->item(row, column++)->setText(cell.text);
        }
    }
    offered_->setVerticalHeaderLabels(names);
    if (newShape)
        offered_->resizeColumnsToContents();
    Q_EMIT valuesFound(found.values);
}

void LinkBrowser::askForPoint(const QString& group) {
    const auto row = static_cast<std::size_t>(offered_->currentRow());
    const auto column = static_cast<std::size_t>(offered_->currentColumn());
    if (row >= shown_.rows.size() || column >= shown_.rows[row].cells.size() ||
        shown_.rows[row].cells[column].point.isEmpty())
        throw Error(tr("Test the link, and choose a raw value first."));
    const QJsonObject keys = shown_.rows[row].cells[column].point;
    if (group == "heartbeat")
        return Q_EMIT pointWanted({{group}, keys});

    const bool writes = group == "settings";
    QComboBox* name = choiceBox("pointName", 20);
    name->setEditable(true);
    name->addItems(writes ? QStringList{"feed_override", "speed_rpm", "depth_mm", "table_max_pct",
                                        "table_knee_pct", "table_slope", "table_min_pct"}
                          : QStringList{"wheel_torque", "x_torque", "x_direction", "feed", "cutting",
                                        "automatic", "spindle_rpm", "wheel_rpm", "depth", "thrust",
                                        "between_parts"});
    auto* form = new QFormLayout;
    form->addRow(new Label(sourceText(keys), Tone::Muted));
    form->addRow(tr("Name"), name);
    std::array<NumberBox*, 2> limits{};
    if (writes) {
        limits = {named("least", new NumberBox), named("most", new NumberBox)};
        form->addRow(tr("Least that may be written"), limits[0]);
        form->addRow(tr("Most that may be written"), limits[1]);
    }
    form->addRow(
        new Label(tr("Sparkout knows what the listed names mean. Any other is only recorded."), Tone::Muted));
    askWithForm(this, writes ? tr("A setting") : tr("A signal"), form, tr("Add"),
                [this, group, keys, name, limits] {
                    ProfilePoint point{{group, name->currentText().trimmed()}, keys};
                    if (limits[0] != nullptr) {
                        point.keys["min"] = limits[0]->value();
                        point.keys["max"] = limits[1]->value();
                    }
                    Q_EMIT pointWanted(point);
                });
}

}  // namespace sparkout

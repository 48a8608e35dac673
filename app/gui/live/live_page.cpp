#include "gui/live/live_page.h"

#include "common/choices.h"
#include "gui/job/decision_bar.h"
#include "gui/live/live_tiles.h"
#include "gui/live/live_trend.h"
#include "gui/live/playback_bar.h"
#include "gui/roughness/live_roughness.h"
#include "gui/stability/live_chatter.h"
#include "override/table_library.h"
#include "plunge/plunge_review.h"
#include "runs/part_review.h"
#include "store/library.h"

#include <QSplitter>

namespace sparkout {

namespace {

template <typename Item>
void listAfterNone(QComboBox* box, const QString& none, std::vector<Item>& items,
                   const std::shared_ptr<const Item>& inUse) {
    // The machine keeps the version that it was given, also after a newer one is saved.
    if (inUse && std::ranges::find(items, *inUse) == items.end())
        items.insert(items.begin(), *inUse);
    QStringList titles{none};
    for (const Item& item : items)
        titles.append(titleOf(item));
    showChoices(box, titles, {});
    box->setCurrentIndex(inUse ? static_cast<int>(std::ranges::find(items, *inUse) - items.begin()) + 1 : 0);
}

template <typename Item>
std::optional<Item> chosenAmong(const std::vector<Item>& items, int index) {
    return index > 0 ? std::optional(items.at(static_cast<std::size_t>(index - 1))) : std::nullopt;
}

}  // namespace

LivePage::LivePage(Workbench& bench)
    : Page(bench, "live", tr("Live")), views_(new QStackedWidget), tiles_(new LiveTiles(bench.machine())),
      trend_(new LiveTrend(bench.machine())), events_(named("events", new EventList)),
      table_(choiceBox("tableInUse", 16)), job_(choiceBox("jobInUse", 16)),
      envelope_(choiceBox("envelopeInUse", 12)) {
    auto* split = new QSplitter(Qt::Vertical);
    split->addWidget(trend_);
    split->addWidget(events_);
    split->setSizes({800, 240});
    tiles_->addBesideStates(row({envelope_, job_, table_}));
    views_->addWidget(invitation());
    views_->addWidget(widgetOf(
        column({new PlaybackBar(bench.machine()),
                tiles_,
                new DecisionBar(bench),
                {row({{split, 1}, {new LiveRoughness(bench), 1}, {new LiveChatter(bench), 1}}), 1}})));
    setLayout(column({views_}));

    connect(&machine(), &LiveMachine::connectionChanged, this, &LivePage::onConnectionChanged);
    connect(&machine(), &LiveMachine::ticked, this, &LivePage::showState);
    connect(&machine(), &LiveMachine::happened, events_, &EventList::add);
    connect(&bench, &Workbench::controlsChanged, this, &LivePage::listControls);
    connect(table_, &QComboBox::activated, this, [this, &bench](int index) {
        if (!bench.attempt([&] { machine().connection().useTable(chosenAmong(tables_, index)); }))
            listControls();
    });
    connect(job_, &QComboBox::activated, this, [this, &bench](int index) {
        if (!bench.attempt([&] { machine().connection().useJob(chosenAmong(jobs_, index)); }))
            listControls();
    });
    connect(envelope_, &QComboBox::activated, this, [this, &bench](int index) {
        bench.attempt([&] {
            machine().connection().watchEnvelope(
                index > 0 ? findStoredEnvelope(bench.workspace(), envelope_->currentText()) : std::nullopt);
        });
        listEnvelopes();
    });
}

QWidget* LivePage::invitation() {
    const auto example = [this](const QString& name, const QString& text, const QString& scenario) {
        return bench().actionButton(name, text, [this, scenario] { bench().startVirtual(scenario); });
    };
    return emptyPage(
        tr("No machine is connected"), tr("Connect a grinder, or try Sparkout on a simulated machine."),
        {button("toMachines", tr("Connect a machine…"), [this] { Q_EMIT bench().pageWanted("machines"); }),
         example("startCylindrical", tr("Cylindrical grinding"), "cylindrical"),
         example("startDemo", tr("Surface grinding"), "surface"),
         example("startPlunge", tr("Plunge grinding"), "plunge"),
         example("startInternal", tr("Internal grinding"), "internal"),
         example("startTurning", tr("Turning"), "turning")});
}

void LivePage::onConnectionChanged() {
    views_->setCurrentIndex(machine().isConnected() ? 1 : 0);
    if (!machine().isConnected())
        return;
    events_->showAll({machine().inView().events().begin(), machine().inView().events().end()});
    tiles_->rebuild();
    listControls();
}

void LivePage::showEvent(QShowEvent* /*event*/) {
    listControls();
}

void LivePage::listEnvelopes() {
    QStringList names{tr("No envelope")};
    bench().quietly([&] {
        std::ranges::transform(Library::envelopes(bench().workspace()).items(), std::back_inserter(names),
                               &LibraryItem::name);
    });
    const QString inUse = machine().isConnected() ? machine().connection().envelopeName() : QString();
    showChoices(envelope_, names, inUse.isEmpty() ? names.front() : inUse);
    envelope_->setVisible(names.size() > 1);
}

void LivePage::listControls() {
    listEnvelopes();
    const StationStatus& status = machine().status().station;
    bench().quietly([this] {
        tables_ = storedTables(bench().workspace());
        jobs_ = machine().isConnected() && machine().profile().isPlungeGrinder()
                    ? storedJobs(bench().workspace())
                    : std::vector<NamedJob>();
    });
    listAfterNone(table_, tr("No table"), tables_, listedTable_ = status.table);
    listAfterNone(job_, tr("No job"), jobs_, listedJob_ = status.job);
    job_->setVisible(!jobs_.empty());
}

void LivePage::showState() {
    if (!isVisible())
        return;
    if (machine().status().station.table != listedTable_ || machine().status().station.job != listedJob_)
        listControls();
    tiles_->showState();
    trend_->showState();
}

}  // namespace sparkout

#include "gui/machine/machines_page.h"

#include "gui/machine/limits_panel.h"
#include "gui/machine/overview.h"
#include "gui/machine/settings_panel.h"
#include "gui/plant/plant_panel.h"
#include "store/audit_log.h"

namespace sparkout {
namespace {

constexpr int mostAuditRows = 500;
enum MachinesTab { ProfilesTab, OverviewTab, ConnectedTab, AuditTab };

}  // namespace

MachinesPage::MachinesPage(Workbench& bench)
    : Page(bench, "machines", tr("Machines")), profiles_(new ProfileEditor(bench)),
      link_(named("linkHealth", new Label)->wrapped()),
      audit_(named("audit", new Grid({{tr("When")},
                                      {tr("Who")},
                                      {tr("Machine")},
                                      {tr("Setting")},
                                      {tr("Old"), Grid::Column::Kind::Number},
                                      {tr("New"), Grid::Column::Kind::Number},
                                      {tr("Outcome")},
                                      {tr("Why")}},
                                     7))) {
    auto* overview = new Overview(bench);
    connect(overview, &Overview::profilesWanted, this, [this] { tabs_->setCurrentIndex(ProfilesTab); });
    tabs_ = tabsOf(
        {{tr("Profiles"), column({profiles_})},
         {tr("Overview"), column({overview})},
         {tr("Machine in view"),
          column({link_, {row({{new LimitsPanel(bench), 6}, {new SettingsPanel(bench), 5}}), 1}})},
         {tr("Audit log"),
          column(
              {audit_,
               row({{new Label(tr("The latest %1 writes, newest first.").arg(mostAuditRows), Tone::Muted), 1},
                    button("refreshAudit", tr("Refresh"), [this] { showAuditLog(); })})})},
         {tr("Plant library"), column({new PlantPanel(bench)})}});
    tabs_->setTabEnabled(ConnectedTab, false);
    setLayout(column({tabs_}));

    connect(tabs_, &QTabWidget::currentChanged, this, &MachinesPage::showAuditLog);
    connect(&machine(), &LiveMachine::ticked, this, &MachinesPage::showLink);
    connect(&machine(), &LiveMachine::connectionChanged, this, [this] {
        const bool inOverview = tabs_->currentIndex() == OverviewTab;
        tabs_->setTabEnabled(ConnectedTab, machine().isConnected());
        if (!inOverview)
            tabs_->setCurrentIndex(machine().isConnected() ? ConnectedTab : ProfilesTab);
    });
}

void MachinesPage::openFile(const QString& path) {
    tabs_->setCurrentIndex(ProfilesTab);
    profiles_->openFile(path);
}

void MachinesPage::showLink() {
    const LinkHealth& link = machine().status().station.link;
    link_->say(
        tr("%1. A poll takes %2 ms. Polls: %3, failed: %4. Reconnects: %5. Recorded but not shown: %6. %7")
            .arg(machine().profile().link->endpoint(), shownFixed(link.pollMs, 1),
                 QString::number(link.polls), QString::number(link.failedPolls),
                 QString::number(link.reconnects), QString::number(machine().status().framesNotShown),
                 link.problem),
        link.problem.isEmpty() ? Tone::Plain : Tone::Warning);
}

void MachinesPage::showAuditLog() {
    if (tabs_->currentIndex() != AuditTab)
        return;
    std::vector<AuditEntry> entries;
    bench().quietly([&] { entries = readAuditLog(bench().workspace(), mostAuditRows); });
    std::ranges::reverse(entries);
    audit_->setRowCount(static_cast<int>(entries.size()));
    for (int i = 0; const AuditEntry& entry : entries)
        audit_->showRow(i++,
                        {entry.whenUtc.toLocalTime().toString("yyyy-MM-dd HH:mm:ss.zzz"), entry.who,
                         entry.machine, entry.setting, shown(entry.oldValue), shown(entry.newValue),
                         wordFor(entry.outcome), entry.why},
                        entry.outcome == WriteOutcome::Written ? Tone::Plain : Tone::Warning);
}

}  // namespace sparkout

#include "gui/shell/main_menu.h"

#include "common/dialogs.h"
#include "common/display_units.h"
#include "common/labels.h"
#include "common/number_box.h"
#include "gui/shell/language.h"
#include "simulator/scenario.h"
#include "store/upkeep.h"

#include <QFileInfo>
#include <QSettings>

namespace sparkout {
namespace {

constexpr qsizetype mostRecentFiles = 10;

}  // namespace

MainMenu::MainMenu(Workbench& bench, QWidget* window) : QMenu(window), bench_(bench) {
    QMenu* recent = named("recentFiles", addMenu(tr("Recent files")));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(recent); });
    QMenu* virtualMachines = addMenu(tr("Start a virtual machine"));
    for (const simulator::Scenario& scenario : simulator::scenarios())
        virtualMachines->addAction(scenario.title, this, [this, name = scenario.name] {
            bench_.attempt([&] { bench_.startVirtual(name); });
        });
    addSeparator();
    named("backUp", addAction(tr("Back up the workspace…"), this, &MainMenu::askForBackup));
    named("retention",
          addAction(tr("Limit its size…"), this, [this] { bench_.attempt([this] { askForRetention(); }); }));
    addSeparator();
    addPreference(tr("Lengths in inches"), "units", "inch", "mm")->setChecked(showsLengthsInInches());
    addPreference("日本語 (Japanese)", "language", "ja", "en")->setChecked(spokenLanguage() == "ja");
}

void MainMenu::noteRecentFile(const QString& path, const QString& page) {
    const QString entry = page + ' ' + QFileInfo(path).absoluteFilePath();
    QStringList entries = QSettings().value("recent").toStringList();
    entries.removeAll(entry);
    QSettings().setValue("recent", (QStringList{entry} + entries).mid(0, mostRecentFiles));
}

void MainMenu::listRecentFiles(QMenu* menu) {
    menu->clear();
    for (const QString& entry : QSettings().value("recent").toStringList()) {
        const QString path = entry.section(' ', 1);
        menu->addAction(QString(path).replace('&', "&&"), this,
                        [this, path, page = entry.section(' ', 0, 0)] { Q_EMIT fileWanted(path, page); })
            ->setEnabled(QFileInfo::exists(path));
    }
    if (menu->isEmpty())
        menu->addAction(tr("None"))->setEnabled(false);
}

QAction* MainMenu::addPreference(const QString& text, const QString& key, const QString& on,
                                 const QString& off) {
    QAction* action = addAction(text, this, [this, key, on, off](bool checked) {
        QSettings().setValue(key, checked ? on : off);
        Q_EMIT bench_.told(tr("This takes effect when Sparkout is started again."), Tone::Active);
    });
    action->setCheckable(true);
    return action;
}

void MainMenu::askForBackup() {
    askFileToSave(parentWidget(), tr("Back up the workspace"),
                  QDate::currentDate().toString("'sparkout-'yyyy-MM-dd'.sqlite'"),
                  [this](const QString& path) {
                      const auto work = [this, path](const Workspace& workspace, Progress& /*progress*/) {
                          backUp(workspace, path);
                          return [this, path] { Q_EMIT bench_.told(tr("Wrote %1.").arg(path), Tone::Good); };
                      };
                      bench_.attempt([&] { bench_.tasks().start(tr("Back up the workspace"), work); });
                  });
}

void MainMenu::askForRetention() {
    auto* limit = named("retentionLimit", new NumberBox("GB", 10));
    limit->showValue(retentionGigabytes(bench_.workspace()));
    Label* text = (new Label(tr("The workspace uses %1 GB. Above the limit, the samples of the oldest "
                                "recorded runs are removed for good, while a machine is connected. Events, "
                                "statistics and imports stay. 0 keeps everything.")
                                 .arg(shown(usedGigabytes(bench_.workspace()), 3))))
                      ->wrapped();
    text->setMinimumWidth(440);
    askWithForm(parentWidget(), tr("Size limit"), column({text, limit}), tr("Save"), [this, limit] {
        bench_.attempt([&] { setRetentionGigabytes(bench_.workspace(), limit->value()); });
    });
}

}  // namespace sparkout

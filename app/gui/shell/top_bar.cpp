#include "gui/shell/top_bar.h"

#include "common/dialogs.h"
#include "gui/machine/disconnect_dialog.h"

#include <QApplication>
#include <QDialog>
#include <QKeyEvent>
#include <QTimer>

namespace sparkout {

TopBar::TopBar(Workbench& bench)
    : bench_(bench), machine_((new Label)->bold(1.15)->shrinkable()), simulated_(new Badge),
      choice_(choiceBox("machineInView", 24)), others_(named("othersArmed", new Badge)),
      badges_(new MachineBadges),
      acknowledge_(bench.actionButton("acknowledge", tr("Acknowledge"),
                                      [this] { bench_.machine().inView().clearAlarms(); })),
      release_(
          bench.actionButton("release", tr("Release"), [this] { bench_.machine().connection().release(); })),
      lift_(bench.actionButton("liftCeiling", tr("Lift ceiling"),
                               [this] { bench_.machine().connection().liftFoundCeiling(); })),
      afterCut_(bench.actionButton("stopAfterCut", tr("Stop after this cut"),
                                   [this] { bench_.machine().connection().stopAfterCut(); })),
      arm_(bench.actionButton("arm", tr("Arm"), [this] { arm(); })),
      stop_(bench.actionButton("stop", tr("Stop control (Esc)"), [this] { bench_.machine().stopControl(); })),
      disconnect_(bench.actionButton("disconnect", tr("Disconnect"),
                                     [this] { askToDisconnect(this, bench_, bench_.machine().inView()); })) {
    simulated_->say(tr("SIMULATED"), Tone::Warning);
    stop_->setStyleSheet("QPushButton:enabled { background: #b3261e; color: white; font-weight: bold }");
    release_->setToolTip(tr("Lets Sparkout go on with what it has held back."));
    stop_->setProperty(reachableBehindDialogs, true);
    stop_->setToolTip(tr("Ends control of every machine, and gives back as much of its override as the load "
                         "allows. This is no emergency stop."));
    lift_->setToolTip(
        tr("Lets Sparkout go above the low override that arming found. Ask the operator first."));
    for (QPushButton* control : {acknowledge_, release_, lift_, arm_, afterCut_, stop_, disconnect_}) {
        control->setMinimumSize(control->sizeHint() + QSize(18, 6));
        control->setFocusPolicy(Qt::TabFocus);
    }
    setLayout(row({machine_,
                   choice_,
                   simulated_,
                   others_,
                   {},
                   badges_,
                   acknowledge_,
                   release_,
                   lift_,
                   arm_,
                   afterCut_,
                   stop_,
                   disconnect_}));
    connect(&bench.machine(), &LiveMachine::ticked, this, &TopBar::showState);
    connect(&bench.machine(), &LiveMachine::connectionChanged, this, &TopBar::listMachines);
    connect(&bench.machine(), &LiveMachine::listChanged, this, &TopBar::listMachines);
    connect(choice_, &QComboBox::activated, this, [this](int index) {
        bench_.machine().bringIntoView(*bench_.machine().all().at(static_cast<std::size_t>(index)));
    });
    QCoreApplication::instance()->installEventFilter(this);
    listMachines();
}

bool TopBar::eventFilter(QObject* watched, QEvent* event) {
    // A dialog or menu may take the key as a shortcut, so the question before the press counts too.
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride) {
        const auto* key = dynamic_cast<QKeyEvent*>(event);
        if (key == nullptr || key->key() != Qt::Key_Escape)
            return false;
        const auto* widget = qobject_cast<QWidget*>(watched);
        // A list closes at the question, and the press that follows then reaches the window.
        if (QApplication::activePopupWidget() != nullptr || QApplication::activeModalWidget() != nullptr ||
            (widget != nullptr && qobject_cast<QDialog*>(widget->window()) != nullptr)) {
            escapeIsTaken_ = true;
            QTimer::singleShot(0, this, [this] { escapeIsTaken_ = false; });
        } else if (widget != nullptr && !escapeIsTaken_ && !key->isAutoRepeat()) {
            bench_.machine().stopControl();
        }
    }
    return false;
}

void TopBar::arm() {
    const LiveMachine& machine = bench_.machine();
    const auto armNow = [this] { bench_.attempt([this] { bench_.machine().connection().arm(); }); };
    if (machine.isVirtual()) {
        armNow();
        return;
    }
    QStringList effects;
    if (const auto& table = machine.status().station.table)
        effects << tr("The table %1 will drive %2 at once: %3.")
                       .arg(inQuotes(table->name), toStringList(table->table.axes).join(", "),
                            describeTable(table->table));
    if (const auto& job = machine.status().station.job)
        effects
            << tr("The job %1 (%2) will send the cycle of each next part: Ø%3 mm, roughed at %4 µm/rev. It "
                  "may also ask for dressing.")
                   .arg(inQuotes(job->name), wordFor(job->job.mode).toLower(),
                        shown(job->job.work.diameterMm), shown(job->job.roughUmRev));
    if (effects.isEmpty())
        effects << tr("No table or job is in use, so only what you push is written.");
    confirm(this,
            tr("Let Sparkout write to %1?").arg(inQuotes(machine.profile().name)) + "\n\n" +
                effects.join("\n\n"),
            tr("Arm"), armNow);
}

void TopBar::listMachines() {
    const LiveMachine& machine = bench_.machine();
    QStringList names;
    for (const auto& each : machine.all())
        names.append(each->profile().name);
    showChoices(choice_, names, machine.isConnected() ? machine.profile().name : QString());
    choice_->setVisible(names.size() > 1);
    machine_->setVisible(names.size() <= 1);
    showState();
}

void TopBar::showState() {
    const LiveMachine& machine = bench_.machine();
    const bool connected = machine.isConnected();
    machine_->say(connected ? machine.profile().name : tr("No machine"),
                  connected ? Tone::Plain : Tone::Muted);
    simulated_->setVisible(connected && machine.profile().simulated);
    badges_->showMachine(connected ? &machine.inView() : nullptr);
    const auto othersArmed =
        std::ranges::count_if(machine.all(), &WatchedMachine::isArmed) - (machine.isArmed() ? 1 : 0);
    others_->say(tr("Others armed: %1").arg(othersArmed), Tone::Active);
    others_->setVisible(othersArmed > 0);
    arm_->setEnabled(connected && !machine.isArmed() &&
                     machine.status().station.link.state == LinkHealth::State::Up &&
                     !machine.profile().settings.empty() && machine.playback() == nullptr);
    const StationStatus& station = machine.status().station;
    acknowledge_->setVisible(connected && machine.inView().alarmCount() > 0);
    if (connected)
        acknowledge_->setToolTip("<qt>" + machine.inView().lastAlarm().toHtmlEscaped());
    release_->setVisible(station.waitsForRelease());
    lift_->setVisible(station.ceilingWasFound && !station.waitsForRelease());
    arm_->setVisible(!machine.isArmed());
    afterCut_->setVisible(machine.isArmed());
    afterCut_->setEnabled(!station.stopsAfterCut);
    stop_->setEnabled(connected);
    disconnect_->setEnabled(connected);
}

}  // namespace sparkout

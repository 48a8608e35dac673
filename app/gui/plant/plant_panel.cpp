#include "gui/plant/plant_panel.h"

#include "common/choices.h"
#include "common/dialogs.h"
#include "plant/retraining.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSysInfo>

namespace sparkout {
namespace {

Tone toneOfItem(SharedItem::State state) {
    constexpr std::array tones{Tone::Muted, Tone::Active,  Tone::Plain, Tone::Active,
                               Tone::Plain, Tone::Warning, Tone::Alarm};
    return tones.at(static_cast<std::size_t>(state));
}

}  // namespace

PlantPanel::PlantPanel(Workbench& bench)
    : bench_(bench), views_(new QStackedWidget), state_(named("plantState", new Label)->wrapped()),
      items_(named(
          "plantItems",
          new Grid({{tr("Kind")}, {tr("Name")}, {tr("Here")}, {tr("State")}, {tr("In the plant")}}, 4))) {
    items_->selectWholeRows();
    views_->addWidget(
        emptyPage(tr("This workstation works alone"),
                  tr("It needs nothing more. A plant with several can share tables, calibrations and models "
                     "through PostgreSQL, and learn from all its machines."),
                  {button("joinPlant", tr("Join a plant library…"), [this] { askToJoin(); })}));
    views_->addWidget(widgetOf(column(
        {row({{state_, 1},
              button("plantAccount", tr("Account…"), [this] { askToJoin(); }),
              button("leavePlant", tr("Leave…"), [this] { askToLeave(); })}),
         {items_, 1},
         row({bench.actionButton("publish", tr("Publish"), [this] { publish(chosen()); }),
              bench.actionButton("take", tr("Take…"), [this] { askToTake(); }),
              bench.actionButton("retrain", tr("Retrain from everyone's data…"), [this] { retrainChosen(); }),
              {},
              bench.actionButton("syncPlant", tr("Sync now"), [this] { bench_.plant().syncSoon(); })})})));
    setLayout(column({views_}));
    connect(&bench.plant(), &PlantLink::changed, this, &PlantPanel::showView);
}

void PlantPanel::showEvent(QShowEvent* /*event*/) {
    bench_.quietly([this] { bench_.plant().syncSoon(); });
}

void PlantPanel::askToJoin() {
    const Membership was =
        bench_.plant().membership().value_or(Membership{.workstation = QSysInfo::machineHostName()});
    auto* fields = new QFormLayout;
    const auto add = [fields](const QString& name, const QString& label, const QString& text) {
        auto* field = named(name, new QLineEdit(text));
        fields->addRow(label, field);
        return field;
    };
    const QLineEdit* host = add("plantHost", tr("Server"), was.address.host);
    const QLineEdit* port = add("plantPort", tr("Port"), QString::number(was.address.port));
    const QLineEdit* database = add("plantDatabase", tr("Database"), was.address.database);
    const QLineEdit* user = add("plantUser", tr("Account"), was.address.user);
    QLineEdit* password = add("plantPassword", tr("Password"), bench_.plant().password());
    password->setEchoMode(QLineEdit::Password);
    QComboBox* tls = choiceBox("plantTls", 30);
    showChoices(tls, sslModes(), was.address.sslMode);
    fields->addRow(tr("TLS"), tls);
    const QLineEdit* certificate =
        add("plantCertificate", tr("Root certificate"), was.address.rootCertificate);
    const QLineEdit* workstation = add("plantWorkstation", tr("This workstation"), was.workstation);
    fields->addRow(new Label(tr("The password is never stored. With none, libpq's password file is read."),
                             Tone::Muted));
    const auto join = [=, this] {
        const ServerAddress address{host->text().trimmed(), port->text().toInt(), database->text(),
                                    user->text(),           tls->currentText(),   certificate->text()};
        bench_.tasks().start(tr("Joining the plant library"),
                             [this, address, name = workstation->text(),
                              secret = password->text()](const Workspace& workspace, Progress& /*progress*/) {
                                 joinPlant(workspace, address, name, secret);
                                 return [this, secret] {
                                     bench_.plant().setPassword(secret);
                                     bench_.plant().syncSoon();
                                 };
                             });
    };
    askWithForm(this, tr("Plant library"), fields, tr("Join"), [this, join] { bench_.attempt(join); });
}

void PlantPanel::askToLeave() {
    confirm(this,
            tr("Leave the plant library? All that was taken stays here. Waiting to be sent: %1.")
                .arg(bench_.plant().view().waiting),
            tr("Leave"), [this] {
                bench_.attempt([this] {
                    leavePlant(bench_.workspace());
                    bench_.plant().syncSoon();
                });
            });
}

void PlantPanel::showView() {
    const auto& membership = bench_.plant().membership();
    views_->setCurrentIndex(membership ? 1 : 0);
    if (!membership)
        return;
    const PlantLink::View& view = bench_.plant().view();
    const QString waiting = ' ' + tr("Waiting to be sent: %1.").arg(view.waiting);
    if (!view.problem.isEmpty())
        state_->say(view.problem + '\n' + tr("Work here goes on.") + waiting, Tone::Warning);
    else if (view.role)
        state_->say(
            tr("%1 has joined %2 as a %3.")
                    .arg(membership->workstation, membership->address.describe(), wordFor(*view.role)) +
                waiting,
            Tone::Good);
    else
        state_->say(tr("Connecting…"), Tone::Muted);
    // The choice stays with its item when others come or go.
    const QString kindChosen = items_->textAt(items_->currentRow(), 0);
    const QString nameChosen = items_->textAt(items_->currentRow(), 1);
    items_->setRowCount(static_cast<int>(view.items.size()));
    for (int row = 0; const SharedItem& shared : view.items) {
        QStringList latest;
        for (const PlantVersion& version : shared.latest)
            latest.append(describe(version));
        items_->showRow(row,
                        {shared.item.sharedKind().title, shared.item.name,
                         shared.localVersion > 0 ? QString("v%1").arg(shared.localVersion) : QString(),
                         wordFor(shared.state), latest.join("; ")},
                        toneOfItem(shared.state));
        if (shared.item.name == nameChosen && shared.item.sharedKind().title == kindChosen &&
            row != items_->currentRow())
            items_->selectRow(row);
        ++row;
    }
}

SharedItem PlantPanel::chosen() const {
    if (items_->selectedItems().isEmpty())
        throw Error(tr("Choose an item in the list."));
    return bench_.plant().view().items.at(static_cast<std::size_t>(items_->currentRow()));
}

void PlantPanel::startWork(const QString& title, PlantWork work) {
    bench_.tasks().start(title, [work = std::move(work), password = bench_.plant().password()](
                                    const Workspace& workspace, Progress& progress) {
        return work(workspace, *openPlant(workspace, password), progress);
    });
}

void PlantPanel::publish(const SharedItem& shared) {
    const auto queue = [this, item = shared.item](const std::vector<PlantVersion>& settles) {
        queuePublication(bench_.workspace(), item, settles);
        bench_.plant().syncSoon();
    };
    if (shared.state != SharedItem::State::Conflict)
        return queue({});
    confirm(this,
            tr("Settle the conflict with the version that is here? The others stay in the plant's history."),
            tr("Publish over both"),
            [this, queue, shared] { bench_.attempt([&] { queue(shared.latest); }); });
}

void PlantPanel::askToTake() {
    startWork(tr("Asking the plant library"), [this, item = chosen().item](const Workspace& /*workspace*/,
                                                                           const Plant& plant,
                                                                           Progress& /*progress*/) {
        return [this, item, versions = plantVersionsOf(plant, item)] {
            if (versions.empty())
                throw Error(tr("It has not been published."));
            auto* choice = named("plantVersion", new QComboBox);
            for (const PlantVersion& version : versions)
                choice->insertItem(0,
                                   describe(version) + (version.isLatest ? ", " + tr("latest") : QString()),
                                   version.version);
            choice->setCurrentIndex(0);
            askWithForm(
                this, tr("Take %1").arg(item.name),
                column(
                    {choice,
                     new Label(
                         tr("It becomes the next version here. A machine that is running keeps what it has."),
                         Tone::Muted)}),
                tr("Take"),
                [this, item, choice] { bench_.attempt([&] { take(item, choice->currentData().toInt()); }); });
        };
    });
}

void PlantPanel::take(const ItemName& item, int version) {
    startWork(tr("Take %1").arg(item.name),
              [this, item, version](const Workspace& workspace, const Plant& plant, Progress& /*progress*/) {
                  return [this, text = describe(item, takeItem(workspace, plant, item, version))] {
                      Q_EMIT bench_.controlsChanged();
                      Q_EMIT bench_.calibrationsChanged();
                      Q_EMIT bench_.told(text, Tone::Good);
                      bench_.plant().syncSoon();
                  };
              });
}

void PlantPanel::retrainChosen() {
    startWork(tr("Retraining"), [this, item = chosen().item](const Workspace& workspace, const Plant& plant,
                                                             Progress& progress) {
        return [this, retrained = retrain(workspace, plant, item, progress)] {
            auto* alsoPublish = named("alsoPublish", new QCheckBox(tr("Publish it too")));
            Label* result =
                named("retrained",
                      new Label((QStringList{describe(retrained)} + retrained.notes.mid(0, 5)).join('\n')))
                    ->wrapped();
            result->setMinimumWidth(480);
            askWithForm(this, tr("Retrained"), column({result, alsoPublish}), tr("Keep as the next version"),
                        [this, retrained, alsoPublish] {
                            bench_.attempt([&] {
                                Q_EMIT bench_.told(
                                    tr("%1 is at version %2.")
                                        .arg(inQuotes(retrained.item.name),
                                             QString::number(keepRetrained(bench_.workspace(), retrained))),
                                    Tone::Good);
                                if (alsoPublish->isChecked())
                                    queuePublication(bench_.workspace(), retrained.item);
                                Q_EMIT bench_.calibrationsChanged();
                                bench_.plant().syncSoon();
                            });
                        });
        };
    });
}

}  // namespace sparkout

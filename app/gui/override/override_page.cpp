#include "gui/override/override_page.h"

#include "gui/live/live_tiles.h"
#include "gui/machine/push_dialog.h"
#include "gui/override/proposal_dialog.h"
#include "machine/control_channels.h"
#include "override/table_settings.h"

namespace sparkout {
namespace {

constexpr double trailS = 1.5;

ItemKind tableKind(const Database& workspace) {
    return {Library::overrideTables(workspace),
            [](const DecodedText& text) { return QVariant::fromValue(parseOverrideTable(text).table); },
            [](const QString& name, const QVariant& draft) {
                const auto table = draft.value<OverrideTable>();
                if (const auto problem = findProblem(table))
                    throw Error({name, 0, problem->key}, problem->cause);
                return toJson(table);
            }};
}

}  // namespace

OverridePage::OverridePage(Workbench& bench)
    : Page(bench, "override", tr("Override")), drafts_(tableKind(bench.workspace())),
      shelf_(new Shelf(bench, drafts_, tr("Table"), QVariant::fromValue(OverrideTable()))),
      form_(new TableForm), curve_(new CurveEditor), problem_(named("problem", new Label)->wrapped()),
      command_(named("command", new Badge)), inUse_(named("inUse", new Label)->wrapped()),
      use_(bench.actionButton("use", tr("Save and use on machine"), [this] { useOnMachine(); })),
      onPlc_(named("onPlc", new Label)->wrapped()),
      push_(bench.actionButton("pushTable", tr("Save and push to the PLC…"), [this] { pushToPlc(); })),
      views_(new QStackedWidget) {
    views_->addWidget(emptyPage(tr("No override table"),
                                tr("A table says how far the feed falls as the wheel's load rises."),
                                {button("newTable", tr("New table…"), [this] { shelf_->askForNew(); }),
                                 button("openTable", tr("Open a file…"), [this] { shelf_->askForFile(); })}));
    views_->addWidget(editor());
    setLayout(column({views_}));

    const auto edit = [this](const OverrideTable& table) { drafts_.edit(QVariant::fromValue(table)); };
    connect(form_, &TableForm::edited, this, edit);
    connect(curve_, &CurveEditor::edited, this, edit);
    connect(curve_, &CurveEditor::previewed, form_, &TableForm::showTable);
    connect(form_, &TableForm::refused, &bench, &Workbench::warn);
    connect(&drafts_, &Drafts::changed, this, &OverridePage::showDraft);
    connect(&drafts_, &Drafts::libraryChanged, &bench, &Workbench::controlsChanged);
    connect(&machine(), &LiveMachine::ticked, this, [this] {
        if (isVisible())
            showMachine();
    });
    connect(&machine(), &LiveMachine::connectionChanged, this, [this] {
        const auto& table = machine().status().station.table;
        drafts_.choose(table ? table->name : drafts_.name());
    });
    showDraft();
}

QWidget* OverridePage::editor() {
    command_->setMinimumWidth(20 * command_->fontMetrics().horizontalAdvance('n'));
    QPushButton* proposal = bench().actionButton("propose", tr("Propose from a run…"), [this] { propose(); });
    QLayout* curveSide =
        column({{curve_, 1}, problem_, row({command_, {inUse_, 1}, use_}), row({{onPlc_, 1}, push_})});
    return widgetOf(column({row({{shelf_, 1}, proposal}), {row({scrolling(form_), {curveSide, 1}}), 1}}));
}

void OverridePage::showDraft() {
    views_->setCurrentIndex(drafts_.name().isEmpty() ? 0 : 1);
    if (drafts_.name().isEmpty())
        return;
    const auto table = drafts_.value<OverrideTable>();
    fault_ = form_->showTable(table);
    curve_->showTable(table);
    showMachine();
}

void OverridePage::showMachine() {
    if (drafts_.name().isEmpty())
        return;
    const auto draft = drafts_.value<OverrideTable>();
    const auto& used = machine().status().station.table;
    showProblem(draft);
    const bool isInUse = used && used->name == drafts_.name() && used->table == draft;
    use_->setEnabled(machine().isConnected() && !isInUse && !findProblem(draft));
    command_->setVisible(machine().isConnected());
    showPlc(draft);
    std::vector<CurvePoint> trail;
    if (!machine().isConnected()) {
        inUse_->say(tr("Connect a machine to see its working point on the curve."), Tone::Muted);
    } else {
        command_->say(describeCommand(machine()), machine().isArmed() ? Tone::Active : Tone::Plain);
        if (isInUse)
            inUse_->say(tr("The machine uses this table."), Tone::Good);
        else if (used && used->table == draft)
            inUse_->say(tr("The machine uses the same values, as %1.").arg(titleOf(*used)), Tone::Good);
        else
            inUse_->say(used ? tr("The machine uses %1, not what is shown.").arg(titleOf(*used)) : QString(),
                        Tone::Warning);
        const Series loads = machine().recent(control_channels::load, trailS);
        const Series commands = machine().recent(control_channels::command, trailS);
        for (std::size_t i = 0; i < loads.size(); ++i) {
            if (!isGap(loads.values[i]))
                trail.push_back({loads.values[i], commands.values[i]});
        }
    }
    curve_->showWorkingPoints(trail);
}

void OverridePage::showProblem(const OverrideTable& draft) {
    const QString hunting =
        warningOfHunting(draft, machine().status().station.loadMeter.value_or(LoadResponse()));
    if (!fault_.isEmpty())
        problem_->say(fault_, Tone::Alarm);
    else if (!hunting.isEmpty())
        problem_->say(hunting, Tone::Warning);
    else
        problem_->say(tr("Drag the handles, or type the numbers."), Tone::Muted);
}

void OverridePage::showPlc(const OverrideTable& draft) {
    const SharedFrame frame = machine().status().station.latest;
    const bool runsCurve = frame && takesTables(machine().profile());
    onPlc_->setVisible(runsCurve);
    push_->setVisible(runsCurve);
    if (!runsCurve)
        return;
    try {
        const NamedTable table{drafts_.name(), draft,
                               drafts_.unsavedNames().contains(drafts_.name()) ? 0 : drafts_.version()};
        const TableComparison comparison = compareTable(table, machine().profile(), frame->values);
        onPlc_->say(describe(comparison, table) + ' ' + comparison.notes.join(' '),
                    comparison.same ? Tone::Good : Tone::Warning);
    } catch (const Error& error) {
        onPlc_->say(error.message(), Tone::Warning);
    }
}

void OverridePage::pushToPlc() {
    QStringList notes;
    const std::vector<SettingChange> changes =
        settingsOfTable({drafts_.name(), drafts_.value<OverrideTable>()}, machine().profile(), notes);
    drafts_.save();
    offerPush(this, bench(), changes, [] {});
}

void OverridePage::useOnMachine() {
    NamedTable table{drafts_.name(), drafts_.value<OverrideTable>()};
    checkTableFits(table, machine().profile());
    drafts_.save();
    table.version = drafts_.version();
    machine().connection().useTable(table);
}

void OverridePage::propose() {
    askForGoodRun(this, bench(), [this](const LoadChoice& load) {
        bench().tasks().start(
            tr("Proposing a table"), [this, load](const Workspace& workspace, Progress& progress) {
                return [this, load, proposal = proposeFromRun(workspace, load, progress)] {
                    drafts_.add(tr("From run %1").arg(load.runId), QVariant::fromValue(proposal.table));
                    Q_EMIT bench().told(describeProposal(proposal), Tone::Active);
                };
            });
    });
}

}  // namespace sparkout

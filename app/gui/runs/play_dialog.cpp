#include "gui/runs/play_dialog.h"

#include "common/choices.h"
#include "common/dialogs.h"
#include "common/labels.h"
#include "common/number_box.h"
#include "gui/roughness/calibration_chooser.h"
#include "override/table_library.h"
#include "runs/run_facts.h"
#include "stability/chatter_review.h"
#include "store/runs.h"

#include <QFormLayout>

namespace sparkout {
namespace {

class PlayForm : public QWidget {
public:
    PlayForm(Workbench& bench, const RunInfo& run)
        : bench_(bench), runId_(run.id), tables_(storedTables(bench.workspace())),
          runs_(listRuns(bench.workspace())), table_(choiceBox("playTable", 28)),
          calibration_(new CalibrationChooser(bench)), reference_(choiceBox("playReference", 28)),
          load_(choiceBox("playLoad", 28)), fullLoad_(named("playFullLoad", new NumberBox({}, 10))),
          vibration_(choiceBox("playVibration", 28)), rpm_(named("playRpm", new NumberBox("rpm", 100))),
          teeth_(named("playTeeth", new NumberBox)) {
        const QStringList none{Text::tr("None")};
        QStringList tables = none;
        std::ranges::transform(tables_, std::back_inserter(tables),
                               [](const NamedTable& table) { return titleOf(table); });
        QStringList runs = none;
        std::ranges::transform(runs_, std::back_inserter(runs),
                               [](const RunInfo& each) { return titleOf(each); });
        showChoices(table_, tables, none.front());
        showChoices(reference_, runs, none.front());
        showChoices(load_, none + channelNames(run),
                    likelyLoadOf(run).isEmpty() ? none.front() : likelyLoadOf(run));
        showChoices(vibration_, QStringList{Text::tr("automatic")} + channelNames(run),
                    Text::tr("automatic"));
        fullLoad_->showValue(100);
        teeth_->showValue(1);
        auto* fields = new QFormLayout(this);
        fields->addRow(Text::tr("Override table"), table_);
        fields->addRow(Text::tr("Roughness calibration"), calibration_);
        fields->addRow(Text::tr("Good cut, for chatter"), reference_);
        const std::vector<std::pair<QString, QWidget*>> ofImports{{Text::tr("Load"), load_},
                                                                  {Text::tr("Full load"), fullLoad_},
                                                                  {Text::tr("Vibration"), vibration_},
                                                                  {Text::tr("Speed"), rpm_},
                                                                  {Text::tr("Teeth"), teeth_}};
        for (const auto& [label, field] : ofImports) {
            fields->addRow(label, field);
            fields->setRowVisible(field, run.imported);
        }
        fields->addRow(
            new Label(Text::tr("Nothing is written or recorded. The load cannot react to another table."),
                      Tone::Muted));
    }

    void play(const TimeSpan& span) {
        const auto chosen = [](const QComboBox* box) {
            return box->currentIndex() > 0 ? box->currentText() : QString();
        };
        const PlaybackChoice choice{runId_,
                                    span,
                                    chosen(load_),
                                    fullLoad_->value(),
                                    chosen(vibration_),
                                    rpm_->value() > 0 ? rpm_->value() : gap,
                                    static_cast<int>(std::clamp(teeth_->value(), 1.0, 1000.0))};
        ConnectionOptions options{.record = false, .roughness = {calibration_->calibration()}};
        if (table_->currentIndex() > 0)
            options.station.table = tables_.at(static_cast<std::size_t>(table_->currentIndex() - 1));
        const qint64 referenceId = reference_->currentIndex() > 0
                                       ? runs_.at(static_cast<std::size_t>(reference_->currentIndex() - 1)).id
                                       : 0;
        bench_.tasks().start(Text::tr("Preparing the replay"),
                             [bench = &bench_, choice, options, referenceId](const Workspace& workspace,
                                                                             Progress& progress) mutable {
                                 options.station.playback = std::make_shared<Playback>(workspace, choice);
                                 if (referenceId != 0) {
                                     VibrationRecording recording =
                                         readVibrationRun(workspace, referenceId, choice.vibrationChannel);
                                     recording.teeth = options.station.playback->profile().teeth;
                                     options.goodCut = learnGoodCut(recording, choice.rpm, progress);
                                 }
                                 return [bench, options] {
                                     bench->machine().play(options);
                                     Q_EMIT bench->pageWanted("live");
                                 };
                             });
    }

private:
    Workbench& bench_;
    qint64 runId_;
    std::vector<NamedTable> tables_;
    std::vector<RunInfo> runs_;
    QComboBox* table_;
    CalibrationChooser* calibration_;
    QComboBox* reference_;
    QComboBox* load_;
    NumberBox* fullLoad_;
    QComboBox* vibration_;
    NumberBox* rpm_;
    NumberBox* teeth_;
};

}  // namespace

void offerPlayback(QWidget* parent, Workbench& bench, const RunInfo& run, const TimeSpan& span) {
    auto* form = new PlayForm(bench, run);
    askWithForm(parent, Text::tr("Play run %1").arg(run.id), column({form}), Text::tr("Play"),
                [form, &bench, span] { bench.attempt([&] { form->play(span); }); });
}

}  // namespace sparkout

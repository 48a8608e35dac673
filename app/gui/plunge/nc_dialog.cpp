#include "gui/plunge/nc_dialog.h"

#include "common/choices.h"
#include "common/dialogs.h"
#include "common/labels.h"
#include "plunge/files/nc_program.h"
#include "plunge/plunge_review.h"

#include <QFontDatabase>
#include <QPlainTextEdit>

namespace sparkout {

void offerNcExport(QWidget* parent, Workbench& bench, const NamedJob& job) {
    const CyclePair plans = planBothCycles(job.name, job.job);
    QComboBox* cycle = choiceBox("ncCycle", 12);
    cycle->addItems({wordFor(PlungeMode::Compensated), wordFor(PlungeMode::Conventional)});
    cycle->setCurrentIndex(job.job.mode == PlungeMode::Compensated ? 0 : 1);
    QComboBox* dialect = choiceBox("ncDialect", 12);
    dialect->addItems({"LinuxCNC", Text::tr("FANUC style")});
    QComboBox* words = choiceBox("ncWords", 12);
    words->addItems({Text::tr("X as diameter"), Text::tr("X as radius")});
    auto* preview = named("ncPreview", new QPlainTextEdit);
    preview->setReadOnly(true);
    preview->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    preview->setMinimumSize(520, 340);
    const auto program = [=] {
        return ncProgram(job, cycle->currentIndex() == 0 ? plans.compensated : plans.conventional,
                         {static_cast<NcDialect>(dialect->currentIndex()), words->currentIndex() == 0});
    };
    const auto showProgram = [=] { preview->setPlainText(QString::fromLatin1(program())); };
    for (const QComboBox* option : {cycle, dialect, words})
        QObject::connect(option, &QComboBox::currentIndexChanged, preview, showProgram);
    showProgram();
    askWithForm(parent, Text::tr("NC program"),
                column({row({cycle, dialect, words}),
                        {preview, 1},
                        (new Label(describeNcLimits(), Tone::Warning))->wrapped()}),
                Text::tr("Save…"), [=, &bench] {
                    askFileToSave(parent, Text::tr("Save the NC program"),
                                  job.name + (dialect->currentIndex() == 0 ? ".ngc" : ".nc"),
                                  [&bench, text = program()](const QString& path) {
                                      if (bench.attempt([&] { writeTextFile(path, text); }))
                                          Q_EMIT bench.told(Text::tr("Wrote %1").arg(path), Tone::Good);
                                  });
                });
}

}  // namespace sparkout

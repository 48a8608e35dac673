#include "gui/knowledge/versions_panel.h"

#include "common/labels.h"
#include "common/layouts.h"
#include "knowledge/model_library.h"
#include "knowledge/model_report.h"

#include <QPushButton>

namespace sparkout {

VersionsPanel::VersionsPanel(Workbench& bench, Drafts& drafts)
    : bench_(bench), drafts_(drafts),
      versions_(named("versions",
                      new Grid({{tr("Version"), Grid::Column::Kind::Number}, {tr("Saved")}, {tr("By")}}, 2))),
      changes_(named("changes", new QPlainTextEdit)) {
    versions_->selectWholeRows();
    versions_->setSelectionMode(QAbstractItemView::ContiguousSelection);
    changes_->setReadOnly(true);
    const auto restore = [this] {
        drafts_.edit(QVariant::fromValue(modelInRow(versions_->currentRow())));
        Q_EMIT bench_.told(tr("That version is in the editor. Save it to make it the latest."), Tone::Active);
    };
    setLayout(column(
        {{row({{versions_, 2}, {changes_, 3}}), 1},
         row({bench.actionButton("restore", tr("Restore"), restore),
              {new Label(tr("One version is compared with the editor; of several, the first with the last."),
                         Tone::Muted),
               1}})}));
    connect(versions_, &QTableWidget::itemSelectionChanged, this, &VersionsPanel::compare);
    connect(&drafts, &Drafts::changed, this, &VersionsPanel::listVersions);
}

void VersionsPanel::showEvent(QShowEvent* /*event*/) {
    listVersions();
}

void VersionsPanel::listVersions() {
    if (!isVisible())
        return;
    bench_.quietly([this] {
        const QSignalBlocker silence(versions_);
        std::vector<LibraryVersion> versions =
            Library::knowledgeModels(bench_.workspace()).versions(drafts_.name());
        std::ranges::reverse(versions);
        versions_->setRowCount(static_cast<int>(versions.size()));
        for (int row = 0; const auto& [version, savedUtc, author] : versions)
            versions_->showRow(row++, {QString::number(version),
                                       savedUtc.toLocalTime().toString("yyyy-MM-dd HH:mm:ss"), author});
        if (versions_->selectedRanges().isEmpty())
            versions_->selectRow(std::min(1, versions_->rowCount() - 1));
    });
    compare();
}

KnowledgeModel VersionsPanel::modelInRow(int row) const {
    const auto stored = findStoredModel(bench_.workspace(), drafts_.name() + '@' + versions_->textAt(row, 0));
    if (!stored)
        throw Error(tr("Choose a version first."));
    return stored->model;
}

void VersionsPanel::compare() {
    changes_->clear();
    if (versions_->selectedRanges().isEmpty() || drafts_.name().isEmpty())
        return;
    bench_.quietly([this] {
        const QTableWidgetSelectionRange range = versions_->selectedRanges().front();
        const bool alone = range.rowCount() == 1;
        const QStringList changes =
            describeChanges(modelInRow(range.bottomRow()),
                            alone ? drafts_.value<KnowledgeModel>() : modelInRow(range.topRow()));
        const QString from = versions_->textAt(range.bottomRow(), 0);
        changes_->setPlainText(
            (alone ? tr("From version %1 to the editor:").arg(from)
                   : tr("From version %1 to %2:").arg(from, versions_->textAt(range.topRow(), 0))) +
            "\n\n" + (changes.isEmpty() ? tr("They are the same.") : changes.join("\n\n")));
    });
}

}  // namespace sparkout

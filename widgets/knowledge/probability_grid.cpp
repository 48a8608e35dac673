#include "knowledge/probability_grid.h"

#include "base/text.h"
#include "common/grid.h"
#include "knowledge/model_report.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>

#include <numeric>
#include <set>

namespace sparkout {

namespace {

constexpr double darkestShade = 0.5;
constexpr double likelyShareOfMode = 0.25;

QString probabilityText(double probability) {
    return probability == 0 ? "0" : shownFixed(probability, 3);
}

}  // namespace

bool ProbabilityCells::showColumns(std::shared_ptr<const ShownModel> shown,
                                   std::vector<std::size_t> columns) {
    const bool same = shown_ && shown_->name == shown->name && shown_->index == shown->index &&
                      columns == columns_ && shown_->factor().parents == shown->factor().parents &&
                      rowCount() == std::ssize(shown->factor().states);
    if (!same)
        beginResetModel();
    shown_ = std::move(shown);
    columns_ = std::move(columns);
    if (!same)
        endResetModel();
    return !same;
}

int ProbabilityCells::rowCount(const QModelIndex& /*parent*/) const {
    return shown_ ? static_cast<int>(shown_->factor().states.size()) : 0;
}

int ProbabilityCells::columnCount(const QModelIndex& /*parent*/) const {
    return static_cast<int>(columns_.size());
}

std::span<const double> ProbabilityCells::cellsOf(const std::vector<double>& table, int section) const {
    const std::size_t states = shown_->factor().states.size();
    return std::span(table).subspan(columnAt(section) * states, states);
}

bool ProbabilityCells::isBad(int section) const {
    return std::ranges::binary_search(shown_->table().badColumns, columnAt(section));
}

QVariant ProbabilityCells::data(const QModelIndex& index, int role) const {
    const auto posteriors = cellsOf(shown_->table().posterior, index.column());
    const double prior =
        cellsOf(shown_->table().prior, index.column())[static_cast<std::size_t>(index.row())];
    const double posterior = posteriors[static_cast<std::size_t>(index.row())];
    const bool bad = isBad(index.column());
    if (role == Qt::DisplayRole)
        return probabilityText(prior) + (bad || shown_->table().cutsByColumn[columnAt(index.column())] == 0
                                             ? ""
                                             : " → " + probabilityText(posterior));
    if (role == Qt::EditRole)
        return shown(prior, 10);
    if (role == Qt::TextAlignmentRole)
        return Qt::AlignCenter;
    if (role != Qt::BackgroundRole)
        return {};
    QColor shade = colourOf(bad ? Tone::Alarm : Tone::Active);
    shade.setAlphaF(
        static_cast<float>(darkestShade * (bad ? 0.4 : posterior / std::ranges::max(posteriors))));
    return shade;
}

QStringList ProbabilityCells::headerCaptions() const {
    QStringList captions;
    for (const std::size_t parent : shown_->factor().parents)
        captions.append(nameWithUnit(shown_->model.factors[parent]));
    captions << tr("Prior") << tr("Prior count × weight") << tr("Cuts");
    return shown_->factor().isNumeric() ? captions << tr("Mean") : captions;
}

QStringList ProbabilityCells::headerLines(int section) const {
    const Factor& factor = shown_->factor();
    const std::size_t column = columnAt(section);
    QStringList lines;
    for (const std::size_t state : shown_->model.parentStates(shown_->index, column))
        lines.append(QString::fromStdString(
            shown_->model.factors[factor.parents[static_cast<std::size_t>(lines.size())]]
                .states[state]
                .name));
    const ColumnPrior set = factor.columns.contains(column) ? factor.columns.at(column) : ColumnPrior();
    const auto prior = cellsOf(shown_->table().prior, section);
    if (isBad(section))
        lines.append(tr("SUM IS %1").arg(shown(std::reduce(prior.begin(), prior.end()), 5)));
    else if (set.probabilities.empty())
        lines.append(factor.law ? tr("from the law") : tr("even"));
    else
        lines.append(tr("typed"));
    const QStringList trust{shown(set.count.value_or(factor.priorCount)), tr("cuts"), "0"};
    lines << trust.at(static_cast<int>(factor.rule)) + " × " + shown(set.weight.value_or(factor.weight))
          << QString::number(shown_->table().cutsByColumn[column]);
    return factor.isNumeric()
               ? lines << shown(expectedValue(factor, cellsOf(shown_->table().posterior, section)), 4)
               : lines;
}

QVariant ProbabilityCells::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole && section < rowCount()
                   ? QString::fromStdString(shown_->factor().states[static_cast<std::size_t>(section)].name)
                   : QVariant();
    if (section >= columnCount())
        return {};
    if (role == Qt::ToolTipRole)
        return "<qt>" + describeColumn(shown_->model, shown_->index, columnAt(section)).toHtmlEscaped();
    if (role == Qt::ForegroundRole)
        return colourOf(isBad(section) ? Tone::Alarm : Tone::Plain);
    return role == Qt::DisplayRole ? headerLines(section).join('\n') : QVariant();
}

Qt::ItemFlags ProbabilityCells::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

bool ProbabilityCells::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    if (value != data(index, Qt::EditRole))
        Q_EMIT typed(index.row(), index.column(), {{value.toString()}});
    return true;
}

ProbabilityGrid::ProbabilityGrid()
    : cells_(new ProbabilityCells(this)), captions_(new Label({}, Tone::Muted)) {
    setModel(cells_);
    captions_->setParent(this);
    captions_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    captions_->setAttribute(Qt::WA_TransparentForMouseEvents);
    setSelectionMode(ContiguousSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    const int letterPx = fontMetrics().horizontalAdvance('n');
    horizontalHeader()->setDefaultSectionSize(16 * letterPx);
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    verticalHeader()->setFixedWidth(21 * letterPx);
    verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
}

void ProbabilityGrid::showColumns(const std::shared_ptr<const ShownModel>& shown,
                                  std::vector<std::size_t> columns) {
    const bool isNew = cells_->showColumns(shown, std::move(columns));
    captions_->say(cells_->headerCaptions().join('\n'));
    horizontalHeader()->setFixedHeight(captions_->sizeHint().height() + 8);
    for (QWidget* part : {viewport(), horizontalHeader()->viewport(), verticalHeader()->viewport()})
        part->update();
    updateGeometries();
    if (!isNew || cells_->columnCount() == 0)
        return;
    // Of many states, most are all but impossible in any one column.
    const std::size_t states = shown->factor().states.size();
    const auto first = std::span(shown->table().prior).subspan(cells_->columnAt(0) * states, states);
    const double likely = likelyShareOfMode * std::ranges::max(first);
    scrollTo(cells_->index(static_cast<int>(
                               std::ranges::find_if(first, [likely](double each) { return each >= likely; }) -
                               first.begin()),
                           0),
             PositionAtTop);
}

void ProbabilityGrid::updateGeometries() {
    QTableView::updateGeometries();
    captions_->setGeometry(frameWidth(), frameWidth(), verticalHeader()->width() - 6,
                           horizontalHeader()->height());
    captions_->raise();
}

std::vector<std::size_t> ProbabilityGrid::selectedColumns() const {
    std::set<std::size_t> columns;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int section = range.left(); section <= range.right(); ++section)
            columns.insert(cells_->columnAt(section));
    }
    return {columns.begin(), columns.end()};
}

void ProbabilityGrid::keyPressEvent(QKeyEvent* event) {
    const QItemSelectionRange range = selectionModel()->selection().value(0);
    if (event->matches(QKeySequence::Copy) && range.isValid()) {
        QString text;
        for (int row = range.top(); row <= range.bottom(); ++row) {
            for (int section = range.left(); section <= range.right(); ++section)
                text += cells_->index(row, section).data(Qt::EditRole).toString() +
                        (section < range.right() ? '\t' : '\n');
        }
        QApplication::clipboard()->setText(text);
    } else if (event->matches(QKeySequence::Paste)) {
        Q_EMIT cells_->typed(std::max(range.top(), 0), std::max(range.left(), 0), clipboardRows());
    } else {
        QTableView::keyPressEvent(event);
    }
}

}  // namespace sparkout

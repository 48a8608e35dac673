#include "common/grid.h"

#include "base/text.h"
#include "common/display_units.h"
#include "text/csv_writer.h"
#include "text/number_text.h"
#include "text/record_scanner.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace sparkout {
namespace {

constexpr int toneRole = Qt::UserRole;

/// Looks the colour up when it paints, so that it follows the theme.
class TonedDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->palette.setColor(QPalette::Text, colourOf(static_cast<Tone>(index.data(toneRole).toInt())));
    }
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(12, 0);
    }
};

}  // namespace

Grid::Grid(std::vector<Column> columns, int stretched) {
    setColumns(std::move(columns), stretched);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(20);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    horizontalHeader()->setMinimumSectionSize(6 * fontMetrics().horizontalAdvance('n'));
    setItemDelegate(new TonedDelegate(this));
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionMode(ContiguousSelection);
    connect(this, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* changed) {
        if (!showing_)
            Q_EMIT cellsEdited({typedCell(changed->row(), changed->column(), changed->text())});
    });
}

void Grid::setColumns(std::vector<Column> columns, int stretched) {
    columns_ = std::move(columns);
    setRowCount(0);
    setColumnCount(static_cast<int>(columns_.size()));
    for (int i = 0; const Column& column : columns_) {
        auto* title = new QTableWidgetItem(displayLabelOf(column.title).symbol);
        title->setTextAlignment(column.alignment());
        setHorizontalHeaderItem(i, title);
        horizontalHeader()->setSectionResizeMode(
            i, stretched < 0 || i == stretched ? QHeaderView::Stretch : QHeaderView::ResizeToContents);
        ++i;
    }
}

void Grid::setTitles(const QStringList& titles) {
    for (int i = 0; const QString& title : titles) {
        columns_.at(static_cast<std::size_t>(i)).title = title;
        horizontalHeaderItem(i++)->setText(displayLabelOf(title).symbol);
    }
}

double Grid::factorOf(int column) const {
    // Without a look at the title while all is metric, because long tables come by here for every cell.
    return showsLengthsInInches() ? displayLabelOf(columns_.at(static_cast<std::size_t>(column)).title).factor
                                  : 1;
}

Grid::Cell Grid::typedCell(int row, int column, const QString& text) const {
    const std::optional<double> number = factorOf(column) == 1 ? std::nullopt : parseTypedNumber(text);
    return {row, column, number ? shown(*number / factorOf(column), 12) : text};
}

void Grid::showRow(int row, const QStringList& texts, Tone tone) {
    const QScopedValueRollback guard(showing_, true);
    setRowCount(std::max(rowCount(), row + 1));
    for (int i = 0; i < texts.size(); ++i) {
        QTableWidgetItem* cell = item(row, i);
        if (cell == nullptr) {
            const Column& column = columns_.at(static_cast<std::size_t>(i));
            cell = new QTableWidgetItem;
            cell->setTextAlignment(column.alignment());
            if (!column.isEditable())
                cell->setFlags(cell->flags() & ~Qt::ItemIsEditable);
            setItem(row, i, cell);
        }
        const QString text = factorOf(i) == 1 ? texts[i] : scaledNumbers(texts[i], factorOf(i));
        if (cell->text() != text &&
            (state() != EditingState || cell != currentItem() || !isPersistentEditorOpen(cell))) {
            cell->setText(text);
            cell->setToolTip(text.size() > 20 ? "<qt>" + text.toHtmlEscaped() : QString());
        }
        if (cell->data(toneRole).toInt() != static_cast<int>(tone))
            cell->setData(toneRole, static_cast<int>(tone));
    }
}

QString Grid::textAt(int row, int column) const {
    return item(row, column) != nullptr ? item(row, column)->text() : QString();
}

void Grid::selectWholeRows() {
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
}

void Grid::copy() const {
    static const QRegularExpression separators("[\t\r\n]");
    const QTableWidgetSelectionRange range = selectedRanges().value(0);
    QString text;
    for (int row = std::max(range.topRow(), 0); row <= range.bottomRow(); ++row) {
        QStringList cells;
        for (int column = range.leftColumn(); column <= range.rightColumn(); ++column) {
            QString cell = textAt(row, column).replace(separators, " ");
            cells.append(parseTypedNumber(cell) ? cell : inertInSpreadsheets(cell));
        }
        text += cells.join('\t') + '\n';
    }
    QApplication::clipboard()->setText(text);
}

void Grid::paste() {
    const QTableWidgetSelectionRange range = selectedRanges().value(0);
    std::vector<Cell> cells;
    int row = std::max(range.topRow(), 0);
    for (const QStringList& texts : clipboardRows()) {
        int column = std::max(range.leftColumn(), 0);
        for (const QString& text : texts) {
            if (column < columnCount() && columns_[static_cast<std::size_t>(column)].isEditable())
                cells.push_back(typedCell(row, column, text));
            ++column;
        }
        ++row;
    }
    if (!cells.empty())
        Q_EMIT cellsEdited(cells);
}

void Grid::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy))
        copy();
    else if (event->matches(QKeySequence::Paste))
        paste();
    else
        QTableWidget::keyPressEvent(event);
}

QList<QStringList> clipboardRows() {
    const QByteArray text = QApplication::clipboard()->text().toUtf8();
    RecordScanner scanner({text.constData(), static_cast<std::size_t>(text.size())}, '\t');
    QList<QStringList> rows;
    for (Record row; scanner.next(row);) {
        if (row.cells.size() > 1 || row.extent() > 0)
            std::ranges::transform(row.cells, std::back_inserter(rows.emplace_back()), cellText);
    }
    return rows;
}

}  // namespace sparkout

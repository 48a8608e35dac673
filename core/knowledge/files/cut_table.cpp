#include "knowledge/files/cut_table.h"

#include "base/text.h"
#include "signal/series.h"
#include "text/number_text.h"
#include "text/text_table.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace sparkout {

namespace {

std::string shortHashOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).left(8).toHex().toStdString();
}

/// The same for a row however it was saved: in another encoding, or with another decimal mark.
QByteArray plainRow(const TextTable& table, std::size_t row) {
    QByteArray bytes;
    for (const TableColumn& column : table.columns()) {
        const auto number = parseNumber(column.cells[row], column.decimalMark.value_or(DecimalMark::Point));
        bytes +=
            (number ? QByteArray::number(*number, 'g', 10) : cellText(column.cells[row]).toUtf8()) + '\t';
    }
    return bytes;
}

}  // namespace

CutTable readCutTable(const DecodedText& text, TableOptions options) {
    Progress progress;
    options.mayHoldWordsOnly = true;
    const auto file = std::make_shared<const TextTable>(text, options, progress);
    CutTable table{.source = text.name,
                   .title = QFileInfo(text.name).fileName(),
                   .rowCount = file->rowCount(),
                   .notes = file->notes()};
    for (const TableColumn& column : file->columns()) {
        table.columns.push_back({column.name, column.unit});
        table.holdsNumbers.push_back(column.kind == TableColumn::Kind::Numbers);
    }
    table.numbers = [file](std::size_t column) { return file->numbers(file->columns()[column]); };
    table.text = [file](std::size_t column, std::size_t row) {
        return cellText(file->columns()[column].cells[row]);
    };
    table.placeOf = [file](std::size_t column, std::size_t row) {
        return file->placeOf(file->columns()[column], row);
    };
    QByteArray whole;
    for (std::size_t row = 0; row < table.rowCount; ++row)
        whole += plainRow(*file, row);
    table.keyOf = [file, fileKey = shortHashOf(whole)](std::size_t row, bool named) {
        return named ? shortHashOf(plainRow(*file, row)) : fileKey + ':' + std::to_string(row + 1);
    };
    return table;
}

CutTable cutTableOf(const RunInfo& run, const std::vector<ChannelInfo>& channels,
                    const std::vector<SteadyCut>& cuts) {
    const QString title = Text::tr("Run %1: %2").arg(run.id).arg(run.name);
    CutTable table{title, title, true, channels, std::vector(channels.size(), true), cuts.size()};
    table.numbers = [cuts](std::size_t column) {
        std::vector<double> values(cuts.size());
        std::ranges::transform(cuts, values.begin(),
                               [column](const SteadyCut& cut) { return cut.medians[column]; });
        return values;
    };
    table.text = [cuts](std::size_t column, std::size_t row) {
        return isGap(cuts[row].medians[column]) ? QString() : shown(cuts[row].medians[column], 10);
    };
    table.placeOf = [title, channels](std::size_t column, std::size_t /*row*/) {
        return Place{title, 0, channels[column].name};
    };
    // An import starts anew each time that it is made, so it is known by what it holds.
    QByteArray identity =
        run.imported ? QByteArray() : (run.name + run.startedUtc.toString(Qt::ISODateWithMs)).toUtf8();
    for (const ChannelSummary& channel : run.imported ? run.channels : std::vector<ChannelSummary>())
        identity +=
            QByteArray::number(channel.samples) + ' ' + QByteArray::number(channel.mean, 'g', 10) + ' ';
    table.keyOf = [cuts, runKey = shortHashOf(identity)](std::size_t row, bool /*named*/) {
        return runKey + '@' + shownFixed(cuts[row].endS, 2).toStdString();
    };
    return table;
}

}  // namespace sparkout

#pragma once

#include "base/error.h"
#include "base/run_records.h"
#include "knowledge/methods/cut_tracker.h"
#include "knowledge/methods/knowledge_model.h"
#include "text/table_layout.h"

#include <functional>

namespace sparkout {

/// Measured cuts, one to a row, from a file or from a run. Only the columns that are used are read, so a
/// fault in another does no harm.
struct CutTable {
    QString source;  ///< For messages.
    QString title;
    bool isRun = false;
    std::vector<ChannelInfo> columns;
    std::vector<bool> holdsNumbers;  ///< Per column.
    std::size_t rowCount = 0;
    std::function<std::vector<double>(std::size_t column)> numbers;
    /// Empty for a gap.
    std::function<QString(std::size_t column, std::size_t row)> text;
    std::function<Place(std::size_t column, std::size_t row)> placeOf;
    /// What tells a row from every other, whenever it is learned. A row that names its cut keeps its key when
    /// its file grows.
    std::function<std::string(std::size_t row, bool named)> keyOf;
    QStringList notes;
};

[[nodiscard]] CutTable readCutTable(const DecodedText& text, TableOptions options = {});
[[nodiscard]] CutTable cutTableOf(const RunInfo& run, const std::vector<ChannelInfo>& channels,
                                  const std::vector<SteadyCut>& cuts);

}  // namespace sparkout

#pragma once

#include "runs/files/mtconnect/agent_document.h"

#include <QMap>

#include <optional>

namespace sparkout::mtconnect {

/// The usual symbol for one of the standard's units; any other stays as it is.
[[nodiscard]] QString symbolOf(const QString& units);
/// From one unit to another, each by its name or symbol. Empty if one is unknown, and 0 if they measure
/// different things.
[[nodiscard]] std::optional<double> conversion(const QString& from, const QString& to);

/// Makes numbers of one data item's observations.
class ItemValues {
public:
    struct Choice {
        QString equals;  ///< The word that is 1. Every other is 0.
        int index = -1;  ///< Of one number among several, such as a position's three.
        QString unit;    ///< To convert to.
        QString entry;   ///< The key within a set, or row/column within a table.
    };

    /// Throws for a unit that does not suit the item.
    ItemValues(DataItem item, Choice choice);

    /// One number or, of a time series, all of them. A condition is 0 when normal, 1 with a warning and 2
    /// with a fault. What is unavailable is a gap.
    [[nodiscard]] std::vector<double> take(const Observation& observation);
    /// Why the last one gave a gap although it had a value.
    [[nodiscard]] const QString& problem() const { return problem_; }
    [[nodiscard]] const DataItem& item() const { return item_; }

private:
    [[nodiscard]] double takeCondition(const Observation& observation);
    void takeEntry(const Observation& observation);

    DataItem item_;
    Choice choice_;
    double factor_ = 1;
    QMap<QString, int> activeByCode_;
    QString entryText_;
    QString problem_;
};

}  // namespace sparkout::mtconnect

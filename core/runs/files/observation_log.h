#pragma once

#include "runs/files/log_reader.h"
#include "runs/files/mtconnect/item_values.h"

#include <QSet>

#include <map>

namespace sparkout {

/// Gathers the observations of an MTConnect machine, which come in any order, into one track for each data
/// item. All of it is held in memory.
class ObservationLog {
public:
    /// An adapter sends native units, which an agent has converted.
    ObservationLog(QString name, bool fromAdapter) : name_(std::move(name)), fromAdapter_(fromAdapter) {}

    /// An empty `timestamp` is that of the one before. With a rate, the text is a time series that ends then.
    void add(const QString& name, const mtconnect::Observation& observation);
    void addNote(const QString& note) { outline_.notes.append(note); }
    /// Call it once, last.
    [[nodiscard]] std::unique_ptr<LogReader> finish(const LogOptions& options);

private:
    struct Entry {
        double timeS = 0;
        double number = gap;
        QString word;  ///< For a condition, its level, code and text, with a bar between them.

        [[nodiscard]] bool hasValue() const { return !isGap(number) || !word.isEmpty(); }
    };
    struct Item {
        QString key;  ///< In the device model.
        std::vector<Entry> entries;
        bool isCondition = false;
        bool isSeries = false;
    };

    double timeOf(const mtconnect::Observation& observation);
    Item& itemOf(const QString& name, const QString& key);
    [[nodiscard]] double startS() const;
    [[nodiscard]] std::vector<mtconnect::DataItem> modelOf(const LogOptions& options);
    /// Each entry of a DATA_SET, and each cell of a TABLE, becomes a channel.
    void addPlain(const QString& name, const mtconnect::Observation& observation);
    void addSet(const QString& name, mtconnect::Observation observation);
    void addConditionTrack(const QString& name, const Item& item, Series& series);
    void addValueTrack(const QString& name, const Item& item, const mtconnect::DataItem* described,
                       Series& series);

    QString name_;
    bool fromAdapter_;
    QHash<QString, QSet<QString>> setKeys_;
    QDate firstDay_;
    QString lastStamp_;
    double lastS_ = 0;

    std::map<QString, Item> items_;
    LogOutline outline_;
};

}  // namespace sparkout

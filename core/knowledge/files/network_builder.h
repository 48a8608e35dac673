#pragma once

#include "knowledge/files/model_file.h"

#include <QHash>

namespace sparkout {

/// One table as another program's file has it.
struct ForeignTable {
    enum class Order { ChildFastest, ChildSlowest };

    struct Row {
        qint64 line = 0;
        QStringList given;
        std::vector<double> probabilities;
    };

    qint64 line = 0;
    QString child;
    QStringList parents;
    std::vector<double> cells;  ///< All of them, or none if it comes in rows.
    Order order = Order::ChildFastest;
    std::vector<Row> rows;
    std::vector<double> fallback;  ///< For the columns that have no row.
    bool holdsWeights = false;     ///< The format allows any sum, and means the shares.
};

/// Makes a model of what the readers of other programs' files find, and checks it.
class NetworkBuilder {
public:
    explicit NetworkBuilder(QString source) : source_(std::move(source)) {}

    /// `properties` may hold what `ownProperty` wrote.
    void addFactor(qint64 line, const QString& name, const QStringList& states,
                   const QStringList& properties = {});
    void addTable(ForeignTable table) { tables_.push_back(std::move(table)); }
    [[nodiscard]] const QStringList& statesOf(qint64 line, const QString& name) const;
    [[nodiscard]] double number(qint64 line, const QString& text) const;
    [[nodiscard]] NamedModel finish();

    [[noreturn]] void fail(qint64 line, const QString& cause) const;
    [[noreturn]] void refuseType(qint64 line, const QString& node, const QString& type) const;

private:
    struct Declared {
        std::size_t index = 0;
        qint64 line = 0;
        QStringList states;  ///< As the file names them.
        bool hasTable = false;
    };

    void fill(const ForeignTable& table);
    void fillRows(const ForeignTable& table, std::size_t factor);
    void scaleColumns(const ForeignTable& table, Factor& factor);

    QString source_;
    KnowledgeModel model_;
    QHash<QString, Declared> declared_;
    std::vector<ForeignTable> tables_;
    int scaledColumns_ = 0;
};

/// A property that keeps what BIF has no place for: the factor's own name, unit, role and ranges.
[[nodiscard]] QString ownProperty(const Factor& factor);

}  // namespace sparkout

#pragma once

#include "knowledge/files/cut_table.h"

#include <QMap>

namespace sparkout {

/// Says where a table has what a model needs, where the usual names do not. A key is the name of a factor or
/// one of `cutQuantities()`.
struct CutMapping {
    QMap<QString, QString> columns;  ///< "none" for no column. A force may be several, joined by +.
    QMap<QString, QString> given;    ///< The same in every cut.
    QMap<QString, QString> usual;    ///< Like `given`, but only where no column has it.
};

[[nodiscard]] QStringList cutQuantities();
/// Its unit or meaning in a few words; empty for a key that is no quantity.
[[nodiscard]] QString describeQuantity(const QString& key);
[[nodiscard]] QString quantityOf(FactorRole role);

/// Finds the columns of a table, and gives their numbers in the model's units.
class CutColumns {
public:
    /// Throws for a key that means nothing, and for a column that the table lacks.
    CutColumns(const KnowledgeModel& model, const CutTable& table, CutMapping mapping);

    [[nodiscard]] std::optional<std::size_t> columnOf(const QString& key) const;
    [[nodiscard]] std::optional<QString> constantOf(const QString& key) const;
    /// Empty if nothing tells it. Cutting speed and Ks are worked out where they must be.
    [[nodiscard]] std::vector<double> numbersOf(const QString& key, QStringList& notes) const;

private:
    /// A factor with a role goes by its own name and by its quantity's.
    [[nodiscard]] QStringList keysFor(const QString& key) const;
    [[nodiscard]] std::optional<QString> entryOf(const QMap<QString, QString>& map, const QString& key) const;
    [[nodiscard]] std::optional<std::size_t> columnNamed(const QString& name) const;
    [[nodiscard]] double constant(const QString& key, double fallback) const;
    [[nodiscard]] std::vector<double> columnNumbers(const QString& quantity, std::size_t column,
                                                    QStringList& notes) const;
    [[nodiscard]] std::vector<double> needed(const QString& quantity, QStringList& notes) const;
    [[nodiscard]] std::vector<double> thrustN(QStringList& notes) const;
    [[nodiscard]] std::vector<double> workedOutKs(QStringList& notes) const;

    const KnowledgeModel& model_;
    const CutTable& table_;
    CutMapping mapping_;
};

/// The role that a column's name implies, if its numbers need no conversion for it.
[[nodiscard]] FactorRole usualRoleOf(const ChannelInfo& column);
[[nodiscard]] std::string unitOf(FactorRole role);

}  // namespace sparkout

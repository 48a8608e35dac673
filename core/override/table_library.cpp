#include "override/table_library.h"

#include "base/error.h"
#include "base/text.h"
#include "store/library.h"

namespace sparkout {
namespace {

NamedTable tableOfItem(const LibraryItem& item) {
    return {item.name, parseOverrideTable({item.name, item.json}).table, item.version};
}

}  // namespace

std::vector<NamedTable> storedTables(const Database& workspace) {
    std::vector<NamedTable> tables;
    for (const LibraryItem& item : Library::overrideTables(workspace).items())
        tables.push_back(tableOfItem(item));
    return tables;
}

std::optional<NamedTable> findStoredTable(const Database& workspace, const QString& name) {
    const auto item = Library::overrideTables(workspace).find(name);
    return item ? std::optional(tableOfItem(*item)) : std::nullopt;
}

NamedTable storeTable(const Database& workspace, const QString& name, const OverrideTable& table) {
    if (name.trimmed().isEmpty())
        throw Error(Text::tr("A table needs a name."));
    if (const auto problem = findProblem(table))
        throw Error({name, 0, problem->key}, problem->cause);
    return {name, table, Library::overrideTables(workspace).save(name, toJson(table))};
}

}  // namespace sparkout

#pragma once

#include "store/database.h"

#include <QDateTime>
#include <QJsonObject>

#include <optional>

namespace sparkout {

struct LibraryItem {
    QString name;
    int version = 0;
    QByteArray json;
};

struct LibraryVersion {
    int version = 0;
    QDateTime savedUtc;
    QString author;
};

/// The named, versioned JSON items of one kind. Saving adds a version, and no version is ever lost.
class Library {
public:
    Library(const Database& database, QString kind) : database_(database), kind_(std::move(kind)) {}

    static Library overrideTables(const Database& database) { return {database, "override-table"}; }
    static Library machineProfiles(const Database& database) { return {database, "machine-profile"}; }
    static Library plungeJobs(const Database& database) { return {database, "plunge-job"}; }
    static Library lobeSetups(const Database& database) { return {database, "lobe-setup"}; }
    static Library calibrations(const Database& database) { return {database, "roughness-calibration"}; }
    static Library knowledgeModels(const Database& database) { return {database, "knowledge-model"}; }

    static Library envelopes(const Database& database) { return {database, "envelope"}; }
    static Library commissionings(const Database& database) { return {database, "commissioning"}; }
    static Library importOptions(const Database& database) { return {database, "import-options"}; }

    /// Returns the item's version, which is the old one if nothing changed.
    int save(const QString& name, const QJsonObject& body) const;  // NOLINT(modernize-use-nodiscard)
    /// Adds a version even so.
    [[nodiscard]] int append(const QString& name, const QByteArray& json) const {
        return addVersion(name, QString::fromUtf8(json));
    }
    /// Takes an item off the list. Its versions stay, for the runs that used them.
    void remove(const QString& name) const;

    /// The latest version of each item, by name.
    [[nodiscard]] std::vector<LibraryItem> items() const;
    [[nodiscard]] std::optional<LibraryItem> find(const QString& name) const;
    [[nodiscard]] std::optional<LibraryItem> find(const QString& name, int version) const;
    /// Oldest first.
    [[nodiscard]] std::vector<LibraryVersion> versions(const QString& name) const;
    /// False until the first item is saved, and true even when all have been removed.
    [[nodiscard]] bool wasEverUsed() const;

private:
    [[nodiscard]] int addVersion(const QString& name, const QVariant& body) const;

    const Database& database_;
    QString kind_;
};

}  // namespace sparkout

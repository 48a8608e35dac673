#include "plant/shared_items.h"

#include "base/error.h"
#include "base/text.h"
#include "knowledge/files/model_json.h"
#include "override/files/override_table_file.h"
#include "plunge/files/plunge_job_file.h"
#include "roughness/files/calibration_file.h"
#include "runs/files/envelope_file.h"
#include "stability/files/lobe_setup_file.h"
#include "store/library.h"
#include "store/stored_values.h"

#include <QUuid>

namespace sparkout {
namespace {

constexpr const char* versionsSql =
    "SELECT version, saved_utc, workstation, account, NOT EXISTS (SELECT FROM item_origins AS later WHERE "
    "later.kind = own.kind AND later.name = own.name AND own.version = ANY (later.follows)), kind, name "
    "FROM item_origins AS own JOIN library_items USING (kind, name, version)";

template <auto parse>
void checkWith(const DecodedText& body) {
    static_cast<void>(parse(body));
}

PlantVersion versionIn(const QSqlQuery& query) {
    return {query.value(0).toInt(), stored::toTime(query.value(1)), query.value(2).toString(),
            query.value(3).toString(), query.value(4).toBool()};
}

/// The two versions that were the same when the item was last published or taken.
struct ItemLink {
    int localVersion = 0;
    int plantVersion = 0;
};

ItemLink linkOf(const Database& workspace, const ItemName& item) {
    QSqlQuery query =
        workspace.run("SELECT local_version, plant_version FROM plant_items WHERE kind = ? AND name = ?",
                      {item.kind, item.name});
    return workspace.next(query) ? ItemLink{query.value(0).toInt(), query.value(1).toInt()} : ItemLink();
}

void setLink(const Database& workspace, const ItemName& item, const ItemLink& link) {
    workspace.run(
        "INSERT INTO plant_items (kind, name, local_version, plant_version) VALUES (?, ?, ?, ?) ON CONFLICT "
        "DO UPDATE SET local_version = excluded.local_version, plant_version = excluded.plant_version",
        {item.kind, item.name, link.localVersion, link.plantVersion});
}

SharedItem::State stateOf(const SharedItem& shared, const ItemLink& link) {
    using State = SharedItem::State;
    if (shared.latest.size() != 1)
        return shared.latest.empty() ? State::OnlyHere : State::Conflict;
    if (shared.localVersion == 0)
        return State::OnlyInPlant;
    const bool changedHere = shared.localVersion != link.localVersion;
    if (shared.latest.front().version == link.plantVersion)
        return changedHere ? State::ChangedHere : State::Same;
    return changedHere ? State::BothChanged : State::NewerInPlant;
}

struct QueuedItem {
    QString token;
    ItemName item;
    int version = 0;
    QString settles;  ///< Versions, each after a comma.
};

int publishOnce(const Database& workspace, const Plant& plant, const QueuedItem& queued) {
    const ItemName& item = queued.item;
    const QByteArray json = Library(workspace, item.kind).find(item.name, queued.version).value().json;
    const Library library(plant, item.kind);
    Transaction transaction(plant);
    plant.run("SELECT pg_advisory_xact_lock(hashtext(?))", {item.kind + '/' + item.name});
    if (const QVariant arrived =
            plant.scalar("SELECT version FROM item_origins WHERE token = ?", {queued.token});
        arrived.isValid())
        return arrived.toInt();
    const bool settlesConflict = queued.settles.count(',') > 1;
    for (const PlantVersion& there : plantVersionsOf(plant, item)) {
        if (there.isLatest && !settlesConflict &&
            library.find(item.name, there.version).value_or(LibraryItem()).json == json)
            return there.version;
    }
    const int version = library.append(item.name, json);
    plant.run("INSERT INTO item_origins (kind, name, version, follows, token, workstation) VALUES (?, ?, ?, "
              "CAST(? AS integer[]), ?, ?)",
              {item.kind, item.name, version,
               '{' + QString::number(linkOf(workspace, item).plantVersion) + queued.settles + '}',
               queued.token, plant.membership().workstation});
    transaction.commit();
    return version;
}

int soleLatestOf(const Plant& plant, const ItemName& item) {
    std::vector<PlantVersion> latest = plantVersionsOf(plant, item);
    std::erase_if(latest, [](const PlantVersion& version) { return !version.isLatest; });
    if (latest.size() == 1)
        return latest.front().version;
    QStringList choices;
    for (const PlantVersion& version : latest)
        choices.append(describe(version));
    throw Error(
        {plant.path()},
        latest.empty()
            ? Text::tr("%1 %2 is not in the plant library").arg(item.sharedKind().title, inQuotes(item.name))
            : Text::tr("%1 has edits in conflict; choose a version: %2")
                  .arg(inQuotes(item.name), choices.join("; ")));
}

}  // namespace

const std::vector<SharedKind>& sharedKinds() {
    static const std::vector<SharedKind> kinds{
        {"table", "override-table", Text::tr("Override table"), checkWith<parseOverrideTable>},
        {"job", "plunge-job", Text::tr("Plunge job"), checkWith<parsePlungeJob>},
        {"calibration", "roughness-calibration", Text::tr("Calibration"), checkWith<parseCalibration>},
        {"setup", "lobe-setup", Text::tr("Setup with FRFs"), checkWith<parseLobeSetup>},
        {"model", "knowledge-model", Text::tr("Knowledge model"), checkWith<parseModelJson>},
        {"envelope", "envelope", Text::tr("Envelope"), checkWith<parseEnvelope>}};
    return kinds;
}

const SharedKind& ItemName::sharedKind() const {
    return sharedKinds().at(static_cast<std::size_t>(
        std::ranges::find(sharedKinds(), kind, &SharedKind::key) - sharedKinds().begin()));
}

std::vector<PlantVersion> plantVersionsOf(const Plant& plant, const ItemName& item) {
    std::vector<PlantVersion> versions;
    for (QSqlQuery query = plant.run(QString(versionsSql) + " WHERE kind = ? AND name = ? ORDER BY version",
                                     {item.kind, item.name});
         plant.next(query);)
        versions.push_back(versionIn(query));
    return versions;
}

std::vector<SharedItem> listSharedItems(const Database& workspace, const Plant& plant) {
    std::map<std::pair<QString, QString>, SharedItem> found;
    for (QSqlQuery query = plant.run(QString(versionsSql) + " ORDER BY version"); plant.next(query);) {
        if (const PlantVersion version = versionIn(query); version.isLatest)
            found[{query.value(5).toString(), query.value(6).toString()}].latest.push_back(version);
    }
    // SQLite takes the other columns from the row of the maximum.
    for (QSqlQuery query = workspace.run(
             "SELECT kind, name, max(version), body IS NULL FROM library_items GROUP BY kind, name");
         workspace.next(query);) {
        if (!query.value(3).toBool())
            found[{query.value(0).toString(), query.value(1).toString()}].localVersion =
                query.value(2).toInt();
    }
    std::vector<SharedItem> items;
    for (auto& [key, shared] : found) {
        if (std::ranges::count(sharedKinds(), key.first, &SharedKind::key) == 0)
            continue;
        shared.item = {key.first, key.second};
        const ItemLink link = linkOf(workspace, shared.item);
        shared.takenVersion = link.plantVersion;
        shared.state = stateOf(shared, link);
        items.push_back(shared);
    }
    return items;
}

QString keyOf(SharedItem::State state) {
    return QStringList{"only-here",    "only-in-plant", "same",    "newer-in-plant",
                       "changed-here", "both-changed",  "conflict"}
        .at(static_cast<int>(state));
}

QString wordFor(SharedItem::State state) {
    return QStringList{Text::tr("Only here"),    Text::tr("Not taken"),
                       Text::tr("Same"),         Text::tr("Newer in the plant"),
                       Text::tr("Changed here"), Text::tr("Changed on both sides"),
                       Text::tr("CONFLICT")}
        .at(static_cast<int>(state));
}

QString describe(const PlantVersion& version) {
    return Text::tr("v%1 from %2, %3")
        .arg(QString::number(version.version), version.workstation,
             version.savedUtc.toLocalTime().toString("yyyy-MM-dd HH:mm"));
}

void queuePublication(const Database& workspace, const ItemName& item,
                      const std::vector<PlantVersion>& settles) {
    static_cast<void>(requireMembership(workspace));
    const auto local = Library(workspace, item.kind).find(item.name);
    if (!local)
        throw Error(
            {workspace.path()},
            Text::tr("%1 %2 is not in the workspace").arg(item.sharedKind().title, inQuotes(item.name)));
    QString settled;
    for (const PlantVersion& version : settles)
        settled += version.isLatest ? QString(",%1").arg(version.version) : QString();
    workspace.run(
        "INSERT INTO plant_publications (token, kind, name, version, settles) VALUES (?, ?, ?, ?, ?)",
        {QUuid::createUuid().toString(QUuid::WithoutBraces), item.kind, item.name, local->version, settled});
}

std::vector<Publication> sendPublications(const Database& workspace, const Plant& plant) {
    std::vector<Publication> sent;
    for (;;) {
        QSqlQuery query = workspace.run(
            "SELECT token, kind, name, version, settles FROM plant_publications ORDER BY rowid LIMIT 1");
        if (!workspace.next(query))
            return sent;
        const QueuedItem queued{query.value(0).toString(),
                                {query.value(1).toString(), query.value(2).toString()},
                                query.value(3).toInt(),
                                query.value(4).toString()};
        query.finish();
        Publication& publication = sent.emplace_back(Publication{queued.item});
        if (plant.role() == Plant::Role::Publisher) {
            publication.version = publishOnce(workspace, plant, queued);
            publication.conflicts =
                std::ranges::count(plantVersionsOf(plant, queued.item), true, &PlantVersion::isLatest) > 1;
        }
        Transaction transaction(workspace);
        if (workspace.run("DELETE FROM plant_publications WHERE token = ?", {queued.token})
                    .numRowsAffected() > 0 &&
            publication.version > 0)
            setLink(workspace, queued.item, {queued.version, publication.version});
        transaction.commit();
    }
}

QString describe(const Publication& publication) {
    const QString name = inQuotes(publication.item.name);
    if (publication.version == 0)
        return Text::tr("%1 was not published: the account lacks the role sparkout_publisher.").arg(name);
    return (publication.conflicts ? Text::tr("%1 is published as version %2, in conflict with another edit. "
                                             "Both are kept; settle it by publishing one over both.")
                                  : Text::tr("%1 is published as version %2."))
        .arg(name, QString::number(publication.version));
}

TakenItem takeItem(const Database& workspace, const Plant& plant, const ItemName& item, int version) {
    TakenItem taken{version > 0 ? version : soleLatestOf(plant, item)};
    const auto theirs = Library(plant, item.kind).find(item.name, taken.plantVersion);
    if (!theirs)
        throw Error({plant.path()},
                    Text::tr("%1 has no version %2").arg(inQuotes(item.name), QString::number(version)));
    item.sharedKind().check({withVersion(item.name, theirs->version), theirs->json});
    Transaction transaction(workspace);
    if (workspace
            .scalar("SELECT 1 FROM plant_publications WHERE kind = ? AND name = ?", {item.kind, item.name})
            .isValid())
        throw Error(Text::tr("%1 is waiting to be published. Sync first.").arg(inQuotes(item.name)));
    const Library library(workspace, item.kind);
    if (const auto own = library.find(item.name);
        own && own->version != linkOf(workspace, item).localVersion && own->json != theirs->json) {
        taken.keptAs = Text::tr("%1 (own v%2)").arg(item.name, QString::number(own->version));
        QJsonObject body = stored::toJson(own->json);
        if (body.contains("name"))
            body["name"] = taken.keptAs;
        library.save(taken.keptAs, body);
    }
    taken.localVersion = library.save(item.name, stored::toJson(theirs->json));
    setLink(workspace, item, {taken.localVersion, taken.plantVersion});
    transaction.commit();
    return taken;
}

QString describe(const ItemName& item, const TakenItem& taken) {
    const QString text =
        Text::tr(
            "Took version %1 of %2, which is version %3 here. A machine that is running keeps what it has.")
            .arg(QString::number(taken.plantVersion), inQuotes(item.name),
                 QString::number(taken.localVersion));
    return taken.keptAs.isEmpty()
               ? text
               : text + ' ' + Text::tr("What was here is kept as %1.").arg(inQuotes(taken.keptAs));
}

}  // namespace sparkout

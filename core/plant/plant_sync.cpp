#include "plant/plant_sync.h"

#include "knowledge/model_library.h"
#include "plant/plant_machines.h"
#include "plant/shared_cuts.h"
#include "plant/shared_profiles.h"
#include "roughness/profile_review.h"

namespace sparkout {

void gatherContributions(const Database& workspace) {
    queueParts(workspace);
    std::vector<std::pair<ItemName, int>> changed;
    for (QSqlQuery query =
             workspace.run("SELECT kind, name, max(version) FROM plant_items JOIN library_items USING (kind, "
                           "name) GROUP BY kind, name HAVING max(version) > gathered_version");
         workspace.next(query);)
        changed.emplace_back(ItemName{query.value(0).toString(), query.value(1).toString()},
                             query.value(2).toInt());
    for (const auto& [item, version] : changed) {
        const auto model =
            item.sharedKind().word == "model" ? findStoredModel(workspace, item.name) : std::nullopt;
        // Outside the transaction, because profiles take time to read and a recording may be waiting.
        if (const auto calibration = item.sharedKind().word == "calibration"
                                         ? findStoredCalibration(workspace, item.name)
                                         : std::nullopt)
            queueProfiles(workspace, *calibration);
        Transaction transaction(workspace);
        if (model)
            queueCuts(workspace, *model);
        workspace.run("UPDATE plant_items SET gathered_version = ? WHERE kind = ? AND name = ?",
                      {version, item.kind, item.name});
        transaction.commit();
    }
}

SyncResult syncPlant(const Database& workspace, const Plant& plant, Progress& progress) {
    SyncResult result{sendPublications(workspace, plant)};
    gatherContributions(workspace);
    if (plant.role() != Plant::Role::Reader) {
        sendMachineSummaries(workspace, plant);
        result.contributed = sendContributions(workspace, plant, progress);
    }
    return result;
}

std::unique_ptr<Plant> openPlant(const Database& workspace, const QString& password) {
    const Membership membership = requireMembership(workspace);
    gatherContributions(workspace);
    return std::make_unique<Plant>(membership, password);
}

}  // namespace sparkout

#pragma once

#include "plant/plant.h"
#include "text/text_file.h"

#include <QDateTime>

namespace sparkout {

// Library items between a workspace and the plant. Each version in the plant names those that it follows. Two
// that nothing follows are a conflict.

struct SharedKind {
    QString word;  ///< On the command line.
    QString key;   ///< In the store.
    QString title;
    /// Throws for a body that this release cannot use.
    void (*check)(const DecodedText& body);
};
[[nodiscard]] const std::vector<SharedKind>& sharedKinds();

struct ItemName {
    QString kind;  ///< A SharedKind's key.
    QString name;

    [[nodiscard]] const SharedKind& sharedKind() const;
};

struct PlantVersion {
    int version = 0;
    QDateTime savedUtc;
    QString workstation;
    QString account;
    bool isLatest = false;  ///< Nothing follows it.
};

/// Oldest first.
[[nodiscard]] std::vector<PlantVersion> plantVersionsOf(const Plant& plant, const ItemName& item);

struct SharedItem {
    enum class State { OnlyHere, OnlyInPlant, Same, NewerInPlant, ChangedHere, BothChanged, Conflict };

    ItemName item;
    int localVersion = 0;  ///< 0 if there is none.
    int takenVersion = 0;  ///< The plant's, on which the local one rests.
    std::vector<PlantVersion> latest;
    State state = State::OnlyHere;
};

/// Of both sides.
[[nodiscard]] std::vector<SharedItem> listSharedItems(const Database& workspace, const Plant& plant);
[[nodiscard]] QString keyOf(SharedItem::State state);
[[nodiscard]] QString wordFor(SharedItem::State state);
[[nodiscard]] QString describe(const PlantVersion& version);

/// Queues the item's present version. It also follows the versions in `settles`, which ends their conflict.
void queuePublication(const Database& workspace, const ItemName& item,
                      const std::vector<PlantVersion>& settles = {});

struct Publication {
    ItemName item;
    int version = 0;  ///< In the plant. 0 if it was refused, and taken off the queue.
    bool conflicts = false;
};
/// Each arrives once, however often it is sent.
std::vector<Publication> sendPublications(const Database& workspace, const Plant& plant);
[[nodiscard]] QString describe(const Publication& publication);

struct TakenItem {
    int plantVersion = 0;
    int localVersion = 0;
    QString keptAs;  ///< The name under which unpublished changes were put aside.
};
/// Saves a version of the plant as the workspace's next. Version 0 is the latest, and is refused in a
/// conflict.
TakenItem takeItem(const Database& workspace, const Plant& plant, const ItemName& item, int version);
[[nodiscard]] QString describe(const ItemName& item, const TakenItem& taken);

}  // namespace sparkout

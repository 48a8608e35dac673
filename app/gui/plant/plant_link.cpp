#include "gui/plant/plant_link.h"

#include "store/workspace.h"

#include <thread>

namespace sparkout {
namespace {

constexpr int lookEveryMs = 200;
constexpr int syncEveryMs = 5000;
constexpr std::chrono::seconds longestWaitAtEnd(3);

PlantLink::View syncOnce(const QString& workspacePath, const QString& password, Progress& progress) {
    PlantLink::View view;
    try {
        const Workspace workspace(workspacePath);
        try {
            const auto plant = openPlant(workspace, password);
            view.publications = syncPlant(workspace, *plant, progress).publications;
            view.items = listSharedItems(workspace, *plant);
            view.machines = otherMachines(*plant);
            view.role = plant->role();
        } catch (const Error& error) {
            view.problem = error.message();
        }
        view.waiting = countWaiting(workspace);
    } catch (const std::exception& failure) {
        view.problem = failure.what();
    }
    return view;
}

}  // namespace

PlantLink::PlantLink(const Database& workspace) : workspace_(workspace) {
    fetched_.start();
    connect(&tick_, &QTimer::timeout, this, &PlantLink::look);
    syncSoon();
}

PlantLink::~PlantLink() {
    progress_->cancel();
    // A server that hangs must not keep the window from closing. Nothing is lost: what was not sent waits.
    if (running_.valid())
        running_.wait_for(longestWaitAtEnd);
}

void PlantLink::syncSoon() {
    membership_ = membershipOf(workspace_);
    nextSync_.setRemainingTime(0);
    if (membership_) {
        tick_.start(lookEveryMs);
    } else {
        tick_.stop();
        view_ = {};
    }
    Q_EMIT changed();
}

void PlantLink::look() {
    if (running_.valid() && running_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        View fresh = running_.get();
        if (fresh.role) {
            view_ = std::move(fresh);
            fetched_.start();
        } else {
            view_ = {fresh.problem, view_.role,     fresh.waiting,
                     view_.items,   view_.machines, fresh.publications};
        }
        for (const Publication& publication : view_.publications)
            Q_EMIT published(publication);
        Q_EMIT changed();
    }
    if (running_.valid() || !nextSync_.hasExpired())
        return;
    nextSync_.setRemainingTime(syncEveryMs);
    std::packaged_task<View()> task([path = workspace_.path(), password = password_, progress = progress_] {
        return syncOnce(path, password, *progress);
    });
    running_ = task.get_future();
    std::thread(std::move(task)).detach();
}

}  // namespace sparkout

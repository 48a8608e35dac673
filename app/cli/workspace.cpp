#include "cli/commands.h"
#include "store/upkeep.h"

namespace sparkout::cli {
namespace {

/// A mistyped name must not give an empty backup, or a clean bill of health.
QString existingWorkspace(const Invocation& call) {
    if (!QFileInfo::exists(call.workspacePath()))
        throw Error({call.workspacePath()}, Text::tr("there is no such workspace"));
    return call.workspacePath();
}

Result backupCommand(const Invocation& call) {
    backUp(Workspace(existingWorkspace(call)), call.text("out"));
    return {{{"file", call.text("out")}}, Text::tr("Wrote %1").arg(call.text("out"))};
}

Result checkCommand(const Invocation& call) {
    requireUndamaged(Workspace(existingWorkspace(call)));
    return {{{"sound", true}}, Text::tr("The workspace is sound.")};
}

Result retentionCommand(const Invocation& call) {
    const Workspace workspace(call.workspacePath());
    if (call.has("limit-gb")) {
        setRetentionGigabytes(workspace, call.number("limit-gb"));
        while (trimToRetention(workspace)) {
        }
    }
    const double limit = retentionGigabytes(workspace);
    const double used = usedGigabytes(workspace);
    return {{{"limit_gb", limit}, {"used_gb", used}},
            Text::tr("It uses %1 GB. Its limit: %2.")
                .arg(shown(used, 3), limit > 0 ? shown(limit) + " GB" : Text::tr("none"))};
}

}  // namespace

std::vector<Command> workspaceCommands() {
    return {{"workspace backup",
             {},
             Text::tr("Copy the workspace whole, also while it is in use."),
             "--out /mnt/backup/monday.sqlite",
             {{"out", Text::tr("The copy. It opens as a workspace."), "FILE"}},
             backupCommand},
            {"workspace check",
             {},
             Text::tr("Read the whole workspace, and tell if it is damaged."),
             "--json",
             {},
             checkCommand},
            {"workspace retention",
             {},
             Text::tr("Show or set the size above which the oldest recorded samples are removed."),
             "--limit-gb 200",
             {{"limit-gb", Text::tr("0, the default, keeps everything."), "GB"}},
             retentionCommand}};
}

}  // namespace sparkout::cli

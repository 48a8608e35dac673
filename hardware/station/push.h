#pragma once

#include "signal/series.h"
#include "station/audited_link.h"
#include "store/database.h"

namespace sparkout {

/// The values that a machine held before the last push or advice in the audit log. Throws if there
/// is none, or if it was not written whole.
[[nodiscard]] std::vector<SettingChange> beforeLastPush(const Database& workspace, const QString& machine);

struct PushResult {
    enum class Outcome {
        Done,
        Refused,      ///< Nothing was written.
        Restored,     ///< It failed, and the old values are back.
        NotRestored,  ///< It failed, and the message says what the machine holds.
    };

    Outcome outcome = Outcome::Refused;
    std::vector<SettingChange> changes;
    QString message;
};

using PushDone = std::function<void(const PushResult&)>;

/// Checks that the machine still holds the old values, writes and reads back each new one, and puts the old
/// ones back if any of that fails. `mayWrite` is asked before every write. The changes must have passed
/// `checkPush`.
/// With `settles`, every value is read once more after a PLC has had time to scan it.
void runPush(AuditedLink& link, std::vector<SettingChange> changes, std::function<bool()> mayWrite,
             const QString& why, bool settles, PushDone done);

}  // namespace sparkout

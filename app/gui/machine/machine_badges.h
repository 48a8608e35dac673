#pragma once

#include "common/labels.h"
#include "gui/shell/watched_machine.h"

namespace sparkout {

/// A machine's link, recording and arming, side by side.
class MachineBadges : public QWidget {
    Q_OBJECT

public:
    MachineBadges();

    /// Null is no machine.
    void showMachine(const WatchedMachine* machine);

private:
    void showLink(const StationStatus& station);

    Badge* link_;
    Badge* recording_;
    Badge* gate_;
};

}  // namespace sparkout

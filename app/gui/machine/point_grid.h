#pragma once

#include "common/grid.h"
#include "links/profile_edits.h"

#include <map>

namespace sparkout {

/// A profile's signals, settings and fast channels, with their live values.
class PointGrid : public Grid {
    Q_OBJECT

public:
    PointGrid();

    void showProfile(const QJsonObject& profile);
    void showValues(const std::map<QString, double>& values);
    /// These throw for an entry that cannot be taken.
    [[nodiscard]] QJsonObject withCells(const std::vector<Cell>& cells) const;
    [[nodiscard]] QJsonObject withoutChosen() const;

private:
    QJsonObject profile_;
    std::vector<ProfilePoint> points_;
};

}  // namespace sparkout

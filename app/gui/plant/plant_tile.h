#pragma once

#include "common/value_tile.h"
#include "plant/plant_machines.h"

namespace sparkout {

/// Another workstation's machine, as its latest summary tells it. Nothing can be done to it from here.
class PlantTile : public QWidget {
    Q_OBJECT

public:
    PlantTile();

    void showSummary(const MachineSummary& summary, double ageS);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Label* name_;
    Label* state_;
    Badge* age_;
    ValueTile* load_;
    ValueTile* roughness_;
    ValueTile* chatter_;
    Label* alarms_;
};

}  // namespace sparkout

#pragma once

#include "gui/shell/workbench.h"

#include <QGridLayout>
#include <QStackedWidget>

namespace sparkout {

class MachineTile;
class PlantTile;

/// A tile for each connected machine.
class Overview : public QWidget {
    Q_OBJECT

public:
    explicit Overview(Workbench& bench);

Q_SIGNALS:
    void profilesWanted();

private:
    void layOut();
    void showPlant();

    Workbench& bench_;
    QStackedWidget* views_;
    QGridLayout* grid_;
    std::vector<MachineTile*> tiles_;
    QGridLayout* plantGrid_;
    std::vector<PlantTile*> plantTiles_;
};

}  // namespace sparkout

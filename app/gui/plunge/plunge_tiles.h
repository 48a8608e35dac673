#pragma once

#include "common/value_tile.h"
#include "gui/shell/live_machine.h"

#include <QCoreApplication>

namespace sparkout {

/// The Live page's tiles for a plunge grinder. The layout that takes them owns them.
class PlungeTiles {
    Q_DECLARE_TR_FUNCTIONS(PlungeTiles)

public:
    using TileMaker =
        std::function<ValueTile*(const QString& name, const QString& caption, const QString& unit)>;

    PlungeTiles(const LiveMachine& machine, const TileMaker& makeTile);

    void showState() const;

private:
    void showSize() const;
    void showDepth() const;
    void showForce() const;
    void showWheel() const;
    void showProduction() const;

    const LiveMachine& machine_;
    ValueTile* size_;
    ValueTile* depth_;
    ValueTile* force_;
    ValueTile* wheel_;
    ValueTile* production_;
};

}  // namespace sparkout

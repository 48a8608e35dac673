#pragma once

#include "common/value_tile.h"
#include "gui/plunge/plunge_tiles.h"

#include <QBoxLayout>

namespace sparkout {

/// The large values and the state badges of the Live page.
class LiveTiles : public QWidget {
    Q_OBJECT

public:
    explicit LiveTiles(const LiveMachine& machine);

    void addBesideStates(QLayout* controls) { states_->addLayout(controls); }
    /// For a machine that has just been connected.
    void rebuild();
    void showState();

private:
    ValueTile* addTile(const QString& name, const QString& caption, const QString& unit);
    void showSignal(ValueTile* tile, std::size_t index) const;
    void showOverride();
    void showStates();

    const LiveMachine& machine_;
    QGridLayout* grid_;
    QBoxLayout* states_;
    std::vector<std::pair<ValueTile*, std::size_t>> signalTiles_;
    std::optional<PlungeTiles> plunge_;
    ValueTile* override_ = nullptr;
    Badge* overridden_;
    Badge* mode_;
    Badge* cutting_;
    Badge* directions_;
};

/// The override that the table or job asks for, in words that say whether it is sent.
[[nodiscard]] QString describeCommand(const LiveMachine& machine);

}  // namespace sparkout

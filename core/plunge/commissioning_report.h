#pragma once

#include "base/figure.h"
#include "plunge/methods/machine_traits.h"

#include <QStringList>

// What has been learned of a machine, the same in the window and on the command line.
namespace sparkout {

struct TraitFigure : Figure {
    double uncertainty = gap;  ///< Two standard deviations.
    bool measured = false;     ///< Or else it is still mostly what grinders usually have.
};

[[nodiscard]] std::vector<TraitFigure> listTraits(const Commissioning& known);
[[nodiscard]] QStringList traitColumns();
[[nodiscard]] QStringList traitCells(const TraitFigure& figure);
[[nodiscard]] QString describe(const Commissioning& known);

}  // namespace sparkout

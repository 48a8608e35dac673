#pragma once

#include "knowledge/cut_learning.h"

#include <QWidget>

namespace sparkout {

/// Asks which of a table's columns a new model is to predict, and from which.
void askHowToFit(QWidget* parent, const CutTable& table,
                 std::function<void(const FitChoices&, const CutMapping&)> onAnswer);

}  // namespace sparkout

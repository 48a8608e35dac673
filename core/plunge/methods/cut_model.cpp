#include "plunge/methods/cut_model.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sparkout {
namespace {

constexpr double cornerRatio = 1.25;
constexpr double shallowestCornerShare = 5e-4;

}  // namespace

double PlungePlant::deflectionUm(double depthUm) const {
    return lagRev * referenceUm * std::pow(depthUm / referenceUm, exponent);
}

RampLag::RampLag(double timeConstantSteps)
    : kept_(timeConstantSteps > 0 ? std::exp(-1 / timeConstantSteps) : 0),
      behind_(std::max(timeConstantSteps, 0.0) * (1 - kept_)) {}

CutModel::CutModel(const PlungePlant& plant, int stepsPerRev, double approachUmRev)
    : plant_(plant), stepsPerRev_(stepsPerRev), servo_(plant.servoRev * stepsPerRev),
      gaugeFilter_(plant.gaugeFilterRev * stepsPerRev), blankUm_(static_cast<std::size_t>(stepsPerRev)) {
    const double bentRatio = std::pow(cornerRatio, plant.exponent);
    const double shallowestUm = shallowestCornerShare * plant.referenceUm;
    for (std::size_t i = 1; i < law_.size(); ++i) {
        Corner& below = law_.at(i - 1);
        law_.at(i) = i == 1 ? Corner{shallowestUm, plant.deflectionUm(shallowestUm)}
                            : Corner{cornerRatio * below.depthUm, bentRatio * below.bentUm};
        below.logDecay =
            -std::log1p((law_.at(i).depthUm - below.depthUm) / (law_.at(i).bentUm - below.bentUm));
    }
    for (std::size_t i = 0; i < blankUm_.size() && plant.offCentreUm != std::array{0.0, 0.0}; ++i) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(i) / stepsPerRev;
        blankUm_[i] = -plant.offCentreUm[0] * std::cos(angle) - plant.offCentreUm[1] * std::sin(angle);
    }
    steps_.reserve(32 * blankUm_.size());
    const double behindUm = -approachUmRev * plant.servoRev;
    steps_.push_back({.removedUm = blankUm_[0], .motorUm = behindUm, .wheelUm = behindUm});
}

double CutModel::removedUmAt(std::ptrdiff_t step) const {
    return step >= 0
               ? steps_[static_cast<std::size_t>(step)].removedUm
               : blankUm_[static_cast<std::size_t>((step % stepsPerRev_ + stepsPerRev_) % stepsPerRev_)];
}

double CutModel::feltUm(double behindRev) const {
    const double behindSteps = behindRev * stepsPerRev_;
    const auto wholeSteps = static_cast<std::ptrdiff_t>(behindSteps);
    const double laterUm = removedUmAt(std::ssize(steps_) - 1 - wholeSteps);
    return laterUm + (behindSteps - static_cast<double>(wholeSteps)) *
                         (removedUmAt(std::ssize(steps_) - 2 - wholeSteps) - laterUm);
}

void CutModel::cut(CycleStep& step, double overlapUm) {
    step.depthUm = 0;
    step.bentUm = overlapUm;
    if (!(overlapUm > 0))
        return;
    // What the wheel has gained on the surface of a revolution ago is shared between depth and deflection.
    const double dullness = step.meanRemovedUm < plant_.stockUm
                                ? 1 - plant_.dullingShare * (1 - step.meanRemovedUm / plant_.stockUm)
                                : 1;
    const auto reachUm = [&](std::size_t i) { return law_[i].depthUm + dullness * law_[i].bentUm; };
    while (corner_ > 0 && overlapUm < reachUm(corner_))
        --corner_;
    while (corner_ + 2 < law_.size() && overlapUm > reachUm(corner_ + 1))
        ++corner_;
    step.depthUm = law_[corner_].depthUm + (law_[corner_ + 1].depthUm - law_[corner_].depthUm) *
                                               (overlapUm - reachUm(corner_)) /
                                               (reachUm(corner_ + 1) - reachUm(corner_));
    step.bentUm -= step.depthUm;
    step.logRunoutShare += law_[corner_].logDecay / stepsPerRev_;
}

const CycleStep& CutModel::advance(double slideUm) {
    const CycleStep last = steps_.back();
    const double beforeUm = removedUmAt(std::ssize(steps_) - stepsPerRev_);
    const double timeRev = nextRev();
    CycleStep& step = steps_.emplace_back(last);
    step.timeRev = timeRev;
    step.slideUm = slideUm;
    step.motorUm = servo_.next(last.motorUm, last.slideUm, slideUm);
    step.wheelUm = std::clamp(last.wheelUm, step.motorUm, step.motorUm + plant_.backlashUm);
    cut(step, step.wheelUm - plant_.gapUm - plant_.wearShare * last.meanRemovedUm - beforeUm);
    step.removedUm = beforeUm + step.depthUm;
    step.meanRemovedUm += step.depthUm / stepsPerRev_;
    const double firstUm = feltUm(plant_.fingerRev);
    step.feltUm = firstUm + plant_.secondFingerShare * (feltUm(plant_.fingerRev + 0.5) - firstUm);
    step.shownUm = gaugeFilter_.next(last.shownUm, last.feltUm, step.feltUm);
    return step;
}

double CutModel::at(double timeRev, double CycleStep::*value) const {
    if (steps_.size() < 2)
        return steps_.front().*value;
    const double place = std::max(timeRev, 0.0) * stepsPerRev_;
    const std::size_t index = std::min(static_cast<std::size_t>(place), steps_.size() - 2);
    return steps_[index].*value +
           (place - static_cast<double>(index)) * (steps_[index + 1].*value - steps_[index].*value);
}

double CutModel::spreadUm(double timeRev) const {
    double leastUm = HUGE_VAL;
    double mostUm = -HUGE_VAL;
    for (int i = 0; i < stepsPerRev_; ++i) {
        const double removedUm = at(timeRev - (i + 0.5) / stepsPerRev_, &CycleStep::removedUm);
        leastUm = std::min(leastUm, removedUm);
        mostUm = std::max(mostUm, removedUm);
    }
    return mostUm - leastUm;
}

}  // namespace sparkout

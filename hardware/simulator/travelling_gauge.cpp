#include "simulator/travelling_gauge.h"

#include <numbers>

namespace sparkout::simulator {

TravellingGauge::TravellingGauge(const PlungeSetup& setup, const PlungeContact& contact, std::uint64_t seed)
    : setup_(setup), contact_(contact), surface_(setup, seed),
      carriage_(setup.widthMm, strokeMm, setup.gaugeTravelMmS), head_(setup.diameterMm, seed, {}) {}

double TravellingGauge::wheelHz() const {
    return 1000 * setup_.wheelSpeedMS / (std::numbers::pi * setup_.wheelDiameterMm);
}

void TravellingGauge::step(double timeS, QByteArray* samples) {
    if (contact_.depthUm() > 0) {
        lastCutS_ = timeS;
        if (timeS >= nextPassS_) {
            surface_.cut(contact_.depthUm(), wheelHz() * contact_.revolutionS());
            nextPassS_ = timeS + contact_.revolutionS() - stepS / 2;
        }
    }
    const double fromMm = positionMm();
    carriage_.step();
    const double fromUm = std::exchange(radiusUm_, -contact_.justGroundUm());
    for (int i = 1; i <= GaugeHead::samplesPerStep && samples != nullptr; ++i) {
        const double share = static_cast<double>(i) / GaugeHead::samplesPerStep;
        sample(timeS - stepS + i * GaugeHead::sampleS, std::lerp(fromMm, positionMm(), share),
               std::lerp(fromUm, radiusUm_, share), *samples);
    }
}

void TravellingGauge::sample(double timeS, double xMm, double radiusUm, QByteArray& samples) {
    // Once the wheel has left, the marks stand still on the work, and their phase jumps once in each
    // revolution.
    const double turnsSinceCut =
        std::max(0.0, std::ceil((timeS - lastCutS_) / contact_.revolutionS() - 1e-6));
    const double armUm =
        radiusUm + surface_.probeUm(xMm, wheelHz() * (timeS - turnsSinceCut * contact_.revolutionS()));
    head_.sample(timeS, armUm, armUm, samples);
}

}  // namespace sparkout::simulator

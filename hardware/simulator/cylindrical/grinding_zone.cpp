#include "simulator/cylindrical/grinding_zone.h"

#include "simulator/cylindrical/steel.h"

#include <limits>

namespace sparkout::simulator {
namespace {

/// Wear, burn and chatter change slowly, and are worked out once for this many places.
constexpr std::size_t sectorPlaces = 15;
/// The gap at which the coolant's wedge has a quarter of its force.
constexpr double wedgeGapUm = 20;
constexpr double wedgeDragRatio = 0.03;
constexpr double rubbingRatio = 0.2;
/// A wheel that is dressed while it shakes runs nearly true at the work.
constexpr double orbitShare = 0.2;

}  // namespace

GrindingZone::GrindingZone(const CylindricalSetup& setup, std::uint64_t seed)
    : setup_(&setup), seed_(seed), law_(std::make_shared<ForceLaw>(setup.cut.exponent)), wheel_(setup, seed),
      headUm_(-4 * setup.job.stockUm) {
    loadBlank(0, setup.job.workRpm);
}

void GrindingZone::loadBlank(int number, double workRpm) {
    const CylindricalJob& job = setup_->job;
    const CylindricalSetup::Cut& cut = setup_->cut;
    Dice dice(seed_, Dice::Blank, number);
    work_.load(*setup_, dice);
    hardness_ = 1 + setup_->blanks.hardnessSigma * dice.noise();
    orbit_ = dice.between(0, WorkRing::places);

    revolutionS_ = 60 / workRpm;
    const double placeS = revolutionS_ / WorkRing::places;
    placesPerStep_ = stepS / placeS;
    stepsPerPlace_ = placeS / stepS;
    speedShare_ = workRpm / job.workRpm;
    // Force follows the chip's thickness, and so depth times work speed.
    cuttingN_ = (cut.sharpnessNUm * job.roughUmRev - cut.thresholdN) * std::pow(speedShare_, cut.exponent);
    bendPerNUm_ = 1 / (cut.stiffnessNUm * std::pow(job.roughUmRev, cut.exponent));
    // Heat spreads along the shaft by about a radius to each side.
    const double warmedM3 =
        1e-9 * std::numbers::pi / 4 * job.diameterMm * job.diameterMm * (job.widthMm + job.diameterMm);
    growthPerWUm_ = setup_->heat.bulkShare * placeS / (steel::heatCapacityJM3K * warmedM3) *
                    steel::expansionUmMmK * job.diameterMm / 2;
    cooledShare_ = placeS / setup_->heat.coolingS;

    chatter_ = {};
    sector_ = {};
    unbrokenPlaces_ = 0;
    share_ = growthUm_ = hottestK_ = 0;
    soundBelowUm_ = std::numeric_limits<double>::infinity();
    restartMarks();
    takeUpSharpness();
}

void GrindingZone::dress(double overlap) {
    wheel_.dress(overlap);
    restartMarks();
    takeUpSharpness();
}

void GrindingZone::restartMarks() {
    marks_ = {.serial = marks_.serial + 1,
              .arcUm = wheel_.grit().arcUm * speedShare_,
              .wheelRemovedMm3 = wheel_.removedMm3()};
    orbitPerPlace_ = std::fmod(wheel_.hz() * revolutionS_, WorkRing::places);
}

void GrindingZone::takeUpSharpness() {
    const double factor = hardness_ * wheel_.dullness();
    thresholdN_ = factor * setup_->cut.thresholdN;
    bendUm_ = factor * cuttingN_ * bendPerNUm_;
    sharpnessNUm_ = (thresholdN_ + factor * cuttingN_) / setup_->job.roughUmRev;
    // Flats raise the normal force more than the tangential one.
    forceRatio_ = setup_->cut.forceRatio / std::sqrt(std::sqrt(wheel_.dullness()));
}

void GrindingZone::grindPlace(double headUm, double coolantFlow) {
    static const auto& directions = WorkRing::directions();
    const double stiffnessNUm = setup_->cut.stiffnessNUm;
    const double complianceUmN = 1 / stiffnessNUm;
    orbit_ += orbitPerPlace_;
    if (orbit_ >= WorkRing::places)
        orbit_ -= WorkRing::places;
    const double orbitUm =
        orbitShare * setup_->structure.unbalanceUm * directions[static_cast<std::size_t>(orbit_)][0];
    const double overlapUm =
        headUm - wheel_.wornUm() + orbitUm + work_.turn() + growthUm_ - coolantN_ * complianceUmN;
    coolantN_ = setup_->cut.coolantForceN * coolantFlow;
    if (overlapUm < 0) {
        const double nearness = wedgeGapUm / (wedgeGapUm - overlapUm);
        coolantN_ *= nearness * nearness;
    }

    // Up to the threshold the wheel only rubs, and the spring takes all of the overlap.
    const double cuttingUm = overlapUm - thresholdN_ * complianceUmN;
    depthUm_ = cuttingUm > 0 ? law_->depthUm(cuttingUm, bendUm_, piece_) : 0;
    contactN_ = stiffnessNUm * std::max(overlapUm - depthUm_, 0.0);
    work_.remove(depthUm_);
    if (!skinIsOff())
        unbrokenPlaces_ = depthUm_ > 0 ? unbrokenPlaces_ + 1 : 0;

    const double rubbingN = std::min(contactN_, thresholdN_);
    const double grindingW =
        (forceRatio_ * (contactN_ - rubbingN) + rubbingRatio * rubbingN) * setup_->job.wheelSpeedMS;
    powerW_ = grindingW + wedgeDragRatio * coolantN_ * setup_->job.wheelSpeedMS;
    growthUm_ += growthPerWUm_ * grindingW - cooledShare_ * growthUm_;
    sector_.depthUm += depthUm_;
    sector_.forceN += contactN_;
    sector_.powerW += grindingW;
    if (work_.place() % sectorPlaces == 0)
        finishSector();
}

void GrindingZone::finishSector() {
    const CylindricalJob& job = setup_->job;
    const Sums sums = std::exchange(sector_, {});
    const double load = sums.forceN / (sectorPlaces * setup_->cut.sharpnessNUm * job.roughUmRev);
    // Lobes of 1 µm double the loop's gain, and faster work leaves longer waves, which the wheel follows
    // better.
    const double gain = hardness_ * wheel_.dullness() * (1 + wheel_.lobesUm()) * std::sqrt(speedShare_) /
                        setup_->structure.chatterMargin;
    chatter_.turn(static_cast<double>(sectorPlaces) / WorkRing::places, gain, load, wheel_.lobesUm());
    if (sums.depthUm > 0) {
        heatSurface(sums.depthUm / sectorPlaces, sums.powerW / sectorPlaces);
        wheel_.wear(sums.depthUm * job.widthMm * job.diameterMm *
                        (std::numbers::pi / 1000 / WorkRing::places),
                    chatter_.freeUm);
        takeUpSharpness();
    } else if (growthUm_ < 1e-9) {
        growthUm_ = 0;  // Before it turns denormal, and slow.
    }
    if (work_.place() == 0 && work_.revolutionDepthUm() > 1e-6)
        marks_.passes.push_back({work_.revolutionDepthUm(), wheel_.hz() * revolutionS_});
}

void GrindingZone::heatSurface(double depthUm, double powerW) {
    // However light the cut, the contact is as long as the grains stand proud.
    constexpr double leastContactDepthUm = 0.5;
    const CylindricalJob& job = setup_->job;
    const double contactM =
        1e-6 * std::sqrt(std::max(depthUm, leastContactDepthUm) * wheel_.grit().equivalentDiameterUm);
    const double fluxWM2 = setup_->heat.surfaceShare * powerW / (contactM * job.widthMm / 1000);
    const double reachM = std::sqrt(steel::conductivityWMK / steel::heatCapacityJM3K * contactM /
                                    (job.workSpeedMS() * speedShare_));
    const double riseK = 1.13 * fluxWM2 * reachM / steel::conductivityWMK;
    hottestK_ = std::max(hottestK_, riseK);
    // Below the surface, the peak temperature fades over the distance that heat travels during the contact.
    if (riseK > steel::burnRiseK)
        soundBelowUm_ =
            std::min(soundBelowUm_, work_.behindUm(0, 0) - 1e6 * reachM * std::log(riseK / steel::burnRiseK));
}

void GrindingZone::inspect(PartRecord& part) const {
    const CylindricalJob& job = setup_->job;
    const auto [leastUm, mostUm] = std::ranges::minmax(work_.stockUm());
    part.coldStockUm = work_.meanStockUm();
    part.meanStockUm = part.coldStockUm + growthUm_;
    part.leastStockUm = leastUm + growthUm_ - chatter_.wavesUm;
    part.mostStockUm = mostUm + growthUm_ + chatter_.wavesUm;
    part.roundnessUm = roundnessUm();
    part.depthAtRetractUm = work_.quarterDepthUm();
    part.raUm =
        GroundSurface::expectedRaUm(wheel_.grit(), marks_.arcUm, marks_.wheelRemovedMm3, marks_.passes);
    part.burnt = soundBelowUm_ < part.coldStockUm;
    part.chattered = chatter_.peakUm > ChatterGrowth::limitUm;
    part.outOfSize = std::abs(part.meanStockUm) > job.sizeToleranceUm;
    part.undersize = part.meanStockUm < -job.sizeToleranceUm;
    part.outOfForm = part.roundnessUm > job.formToleranceUm;
    part.rough = part.raUm > job.mostRaUm;
}

}  // namespace sparkout::simulator

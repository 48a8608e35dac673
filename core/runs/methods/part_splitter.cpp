#include "runs/methods/part_splitter.h"

#include <utility>

namespace sparkout {

std::optional<PartSpan> PartSplitter::step(double timeS, double value, double counter) {
    const bool counted = !isGap(counter) && std::abs(counter - std::exchange(counter_, counter)) > 0;
    if (open_ && cutting_ && (counted || !isGap(value)))
        open_->toS = timeS;
    std::optional<PartSpan> ended;
    if (open_ && (counted || (!cutting_ && timeS - open_->toS > rule_.pauseS))) {
        open_->endSeen = true;
        ended = std::exchange(open_, std::nullopt);
    }
    const bool isFirst = isGap(lastS_);
    if (!isGap(value)) {
        const double level = smoothing_.step(std::abs(value), isFirst ? 0 : timeS - lastS_, rule_.smoothS);
        cutting_ = level >= (cutting_ ? rule_.release : rule_.low) && level <= rule_.high;
        lastS_ = timeS;
    }
    if (cutting_ && !open_)
        open_ = PartSpan{timeS, timeS, !isFirst};
    if (open_)
        open_->endSeen = !cutting_;
    return ended;
}

}  // namespace sparkout

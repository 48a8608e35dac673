#include "machine/point.h"

#include "signal/series.h"

#include <algorithm>

namespace sparkout {
namespace {

constexpr double allEightBits = 255;

/// 3 × 0.1 is not the double nearest to 0.3, but 3 ÷ 10 is. Logs and comparisons want the latter.
double scaled(double raw, double scale) {
    const double divisor = std::round(1 / scale);
    return divisor != 0 && 1 / divisor == scale ? raw / divisor : raw * scale;
}

}  // namespace

double Point::valueOf(double raw) const {
    if (isGap(raw))
        return gap;
    // With all bits low a control sees no override signal, and stops the feed.
    const double plain = inverted8Bit ? static_cast<double>((~static_cast<qint64>(raw) & 0xFF) % 0xFF) : raw;
    return scaled(plain, scale) + offset;
}

WireValue Setting::nearest(double value) const {
    double raw = (value - offset) / scale;
    raw = inverted8Bit ? allEightBits - std::round(std::clamp(raw, 0.0, allEightBits - 1))
                       : std::clamp(raw, format.min, format.max);
    if (format.precision == RawFormat::Precision::Whole)
        raw = std::round(raw);
    else if (format.precision == RawFormat::Precision::Float32)
        raw = static_cast<float>(raw);
    else if (format.precision == RawFormat::Precision::Decimal)
        raw = QString::number(raw, std::abs(raw) < 1 ? 'f' : 'g', std::abs(raw) < 1 ? 6 : 7).toDouble();
    return {valueOf(raw), raw};
}

WireValue Setting::clamped(double value) const {
    const WireValue rounded = nearest(std::clamp(value, min, max));
    if (isWithinLimits(rounded.value))
        return rounded;
    const double rawStep = format.precision == RawFormat::Precision::Decimal
                               ? 1e-6 * std::max(std::abs(rounded.raw), 1.0)
                               : std::abs(rounded.raw) * std::numeric_limits<float>::epsilon();
    const double step = std::max(resolution(), rawStep * std::abs(scale));
    return nearest(rounded.value + (rounded.value > max ? -step : step));
}

double Setting::resolution() const {
    return format.precision == RawFormat::Precision::Whole ? std::abs(scale) : 0;
}

bool Setting::isWithinLimits(double value) const {
    // The slack only forgives the last bits of scaling.
    return value >= min - 1e-12 * std::abs(min) && value <= max + 1e-12 * std::abs(max);
}

}  // namespace sparkout

#pragma once

#include <QByteArray>

namespace sparkout {

inline constexpr quint32 mostWavSamples = 1'000'000'000;

/// What stands before one channel of little-endian 32-bit floats.
[[nodiscard]] QByteArray floatWavHeader(quint32 rateHz, quint32 samples);

}  // namespace sparkout

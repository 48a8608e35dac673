#pragma once

#include "links/wire.h"

namespace sparkout::modbus {

struct Transport {
    Wire wire;
    int unit = 1;
    int timeoutMs = 500;
    int silenceMs = 0;  ///< Between an answer and the next request.
};

}  // namespace sparkout::modbus

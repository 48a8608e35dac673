#pragma once

#include "text/json_reader.h"

#include <variant>

namespace sparkout {

struct TcpAddress {
    QString host;
    int port = 0;
};

struct SerialLine {
    enum class Parity { None, Even, Odd };

    QString device;
    int baud = 0;
    Parity parity = Parity::None;
    int stopBits = 1;
};

using Wire = std::variant<TcpAddress, SerialLine>;

/// From the keys `host` and `port`.
[[nodiscard]] TcpAddress readTcpAddress(const JsonReader& link, std::optional<int> usualPort);
/// From the keys `device`, `baud`, `parity` and `stop_bits`.
[[nodiscard]] SerialLine readSerialLine(const JsonReader& link, int usualBaud,
                                        SerialLine::Parity usualParity);
[[nodiscard]] QString addressOf(const Wire& wire);

}  // namespace sparkout

#pragma once

#include <QModbusPdu>

#include <optional>

namespace sparkout::modbus {

[[nodiscard]] quint16 crcOf(QByteArrayView bytes);

/// Wraps one request at a time for the wire, and finds its answer in what comes back. Qt's clients cannot
/// pass over the echo of a two-wire adapter.
class Framing {
public:
    Framing(bool serial, int unit) : serial_(serial), unit_(static_cast<char>(unit)) {}

    /// Forgets what has come so far.
    [[nodiscard]] QByteArray wrap(const QModbusRequest& request);
    /// Empty until a whole answer is in. One that is damaged is not valid.
    [[nodiscard]] std::optional<QModbusResponse> take(const QByteArray& bytes);
    /// Another adapter may be there.
    void forgetEcho() { echoes_.reset(); }

private:
    [[nodiscard]] std::optional<QModbusResponse> takeTcp();
    [[nodiscard]] std::optional<QModbusResponse> takeRtu();

    bool serial_;
    char unit_;
    quint16 transaction_ = 0;
    QByteArray sent_;  ///< Until its echo has come, or cannot.
    QByteArray received_;
    std::optional<bool> echoes_;
};

}  // namespace sparkout::modbus

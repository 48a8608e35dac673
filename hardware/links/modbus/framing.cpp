#include "links/modbus/framing.h"

#include <QtEndian>

namespace sparkout::modbus {
namespace {

constexpr qsizetype tcpHeadBytes = 7;
constexpr qsizetype longestPduBytes = 253;
constexpr qsizetype shortestRtuBytes = 5;
constexpr qsizetype rtuWriteAnswerBytes = 8;

QByteArray highFirst(qsizetype word) {
    return QByteArray(1, static_cast<char>(word >> 8)) + static_cast<char>(word);
}

QModbusResponse responseOf(const QByteArray& pdu) {
    return QModbusResponse(static_cast<QModbusPdu::FunctionCode>(static_cast<quint8>(pdu[0])), pdu.sliced(1));
}

}  // namespace

quint16 crcOf(QByteArrayView bytes) {
    unsigned crc = 0xFFFF;
    for (const char byte : bytes) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc >> 1U) ^ ((crc & 1U) != 0 ? 0xA001U : 0U);
    }
    return static_cast<quint16>(crc);
}

QByteArray Framing::wrap(const QModbusRequest& request) {
    received_.clear();
    const QByteArray body = QByteArray(1, unit_) + static_cast<char>(request.functionCode()) + request.data();
    sent_ = serial_ ? body + highFirst(qbswap(crcOf(body)))
                    : highFirst(++transaction_) + highFirst(0) + highFirst(body.size()) + body;
    return sent_;
}

std::optional<QModbusResponse> Framing::take(const QByteArray& bytes) {
    received_ += bytes;
    return serial_ ? takeRtu() : takeTcp();
}

std::optional<QModbusResponse> Framing::takeTcp() {
    while (received_.size() > tcpHeadBytes) {
        const qsizetype pduBytes = qFromBigEndian<quint16>(received_.sliced(4).constData()) - 1;
        if (pduBytes < 2 || pduBytes > longestPduBytes)
            return QModbusResponse();
        if (received_.size() < tcpHeadBytes + pduBytes)
            break;
        if (received_.startsWith(sent_.first(4)))
            return responseOf(received_.sliced(tcpHeadBytes, pduBytes));
        received_.remove(0, tcpHeadBytes + pduBytes);
    }
    return std::nullopt;
}

std::optional<QModbusResponse> Framing::takeRtu() {
    // A driver that switches on can put a stray byte on the line.
    received_.remove(0, received_.contains(unit_) ? received_.indexOf(unit_) : received_.size());
    if (!sent_.isEmpty() && !received_.isEmpty()) {
        // Functions 5 and 6 are answered with the request itself, so only the others tell of an echo.
        const bool tells =
            sent_[1] != QModbusPdu::WriteSingleCoil && sent_[1] != QModbusPdu::WriteSingleRegister;
        const bool isEcho = echoes_.value_or(tells) && sent_.startsWith(received_.left(sent_.size()));
        if (isEcho && received_.size() < sent_.size())
            return std::nullopt;
        if (tells)
            echoes_ = isEcho;
        received_.remove(0, isEcho ? sent_.size() : 0);
        sent_.clear();
        return takeRtu();
    }
    if (received_.size() < shortestRtuBytes)
        return std::nullopt;
    const auto function = static_cast<quint8>(received_[1]);
    qsizetype frameBytes =
        (function & QModbusPdu::ExceptionByte) != 0 ? shortestRtuBytes : rtuWriteAnswerBytes;
    if (function <= QModbusPdu::ReadInputRegisters)
        frameBytes = shortestRtuBytes + static_cast<quint8>(received_[2]);
    if (received_.size() < frameBytes)
        return std::nullopt;
    return crcOf(received_.first(frameBytes)) == 0 ? responseOf(received_.sliced(1, frameBytes - 3))
                                                   : QModbusResponse();
}

}  // namespace sparkout::modbus

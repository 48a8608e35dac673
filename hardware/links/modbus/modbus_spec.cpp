#include "links/modbus/modbus_spec.h"

#include "base/text.h"
#include "links/modbus/modbus_link.h"

namespace sparkout::modbus {
namespace {

constexpr int addressCount = 65536;
constexpr int usualTcpPort = 502;
constexpr int usualBaud = 19'200;
constexpr int defaultMaxGap = 16;

Location readLocation(const QString& name, const JsonReader& json, PointUse use) {
    Location location{.name = name};
    location.table = static_cast<Table>(1 + json.choice("table", tableKeys()));
    const bool bits = holdsBits(location.table);
    // A guessed type would turn -1 % into 6553.5 %, so a register must state its own.
    const bool typeIsPlain = bits || use == PointUse::Heartbeat || json.has("bit");
    location.type = static_cast<Type>(json.choice(
        "type", typeKeys(),
        typeIsPlain ? std::optional(static_cast<int>(bits ? Type::Bool : Type::UInt16)) : std::nullopt));
    if (bits && location.type != Type::Bool)
        json.fail("type", Text::tr("a coil or discrete input has the type bool"));
    location.address = json.whole("address", 0, addressCount - location.wordCount());
    location.lowWordFirst = json.choice("word_order", {"high-first", "low-first"}, 0) == 1;
    if (json.has("bit"))
        location.bit = json.whole("bit", 0, bits ? 0 : 16 * location.wordCount() - 1);
    return location;
}

void readWriting(const JsonReader& json, PointUse use, Location& location) {
    if (location.table != Table::Holding && (location.table != Table::Coil || use == PointUse::Heartbeat))
        json.fail("table", use == PointUse::Heartbeat
                               ? Text::tr("the heartbeat needs a holding register")
                               : Text::tr("only holding registers and coils can be written"));
    if (use == PointUse::Heartbeat && location.type == Type::Bool)
        json.fail("type", Text::tr("the heartbeat is a count, not a bit"));
    if (!json.has("function"))
        return;
    const double function = json.number("function");
    if (location.table != Table::Holding || (function != 6 && function != 16))
        json.fail("function",
                  Text::tr("a holding register is written with function 16 or 6, and a coil has no choice"));
    location.writeSingle = function == 6;
    if (location.writeSingle && location.wordCount() > 1)
        json.fail("function", Text::tr("function 6 writes one register, and this type has more"));
}

class ModbusSpec final : public LinkSpec {
public:
    ModbusSpec(const JsonReader& link, Wire wire, int lowestUnit, int highestUnit)
        : map_{.transport = {std::move(wire), link.whole("unit", lowestUnit, highestUnit, 1),
                             link.whole("timeout_ms", 20, 60'000, Transport().timeoutMs),
                             link.whole("silence_ms", 0, 1000, 0)},
               .maxGap = link.whole("max_gap", 0, 124, defaultMaxGap)} {}

    [[nodiscard]] QStringList pointKeys(PointUse use) const override {
        return {"table", "address", "type", "word_order", use == PointUse::Signal ? "bit" : "function"};
    }

    RawFormat addPoint(const QString& name, const JsonReader& json, PointUse use) override {
        Location location = readLocation(name, json, use);
        if (use == PointUse::Signal) {
            ++map_.signalCount;
        } else {
            readWriting(json, use, location);
            refuseOverlap(location, json);
        }
        if (use == PointUse::Heartbeat)
            map_.heartbeat = location;
        else
            map_.points.push_back(location);
        return location.format();
    }

    [[nodiscard]] QString endpoint() const override {
        return (std::holds_alternative<TcpAddress>(map_.transport.wire) ? "Modbus TCP " : "Modbus RTU ") +
               addressOf(map_.transport.wire);
    }

    [[nodiscard]] std::unique_ptr<MachineLink> createLink(const TrafficTap& tap) const override {
        return std::make_unique<ModbusLink>(map_, tap);
    }

    [[nodiscard]] QString hint() const override {
        return std::holds_alternative<TcpAddress>(map_.transport.wire)
                   ? Text::tr("Check the address, the port, and that the server is switched on. Behind a "
                              "gateway, check the unit.")
                   : Text::tr("Check the baud rate, the parity and the unit, try A and B swapped, and be in "
                              "the group dialout.");
    }

private:
    /// Two writers of one register would get round each other's limits.
    void refuseOverlap(const Location& location, const JsonReader& json) const {
        for (const Location& other : std::span(map_.points).subspan(map_.signalCount)) {
            if (other.table == location.table && other.address < location.end() &&
                location.address < other.end())
                json.fail(
                    "address",
                    Text::tr("this address is already written by the setting %1").arg(inQuotes(other.name)));
        }
    }

    DeviceMap map_;
};

}  // namespace

std::unique_ptr<LinkSpec> readTcpSpec(const JsonReader& link) {
    link.allowOnly({"type", "host", "port", "unit", "timeout_ms", "silence_ms", "max_gap"});
    return std::make_unique<ModbusSpec>(link, readTcpAddress(link, usualTcpPort), 0, 255);
}

std::unique_ptr<LinkSpec> readRtuSpec(const JsonReader& link) {
    link.allowOnly(
        {"type", "device", "baud", "parity", "stop_bits", "unit", "timeout_ms", "silence_ms", "max_gap"});
    const SerialLine line = readSerialLine(link, usualBaud, SerialLine::Parity::Even);
    // Unit 0 would broadcast each write to every device on the line.
    return std::make_unique<ModbusSpec>(link, line, 1, 247);
}

}  // namespace sparkout::modbus

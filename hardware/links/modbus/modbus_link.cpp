#include "links/modbus/modbus_link.h"

#include "base/text.h"
#include "links/modbus/register_browser.h"
#include "signal/series.h"

#include <array>
#include <numeric>

namespace sparkout::modbus {

namespace {

/// Manuals often write the table as a first digit, and count from 1.
QString hintAt(int address) {
    const int number = address % 10'000;
    if ((address / 10'000 != 3 && address / 10'000 != 4) || number == 0)
        return {};
    return Text::tr("; if the manual says %1, that is address %2 of the table %3")
        .arg(address)
        .arg(number - 1)
        .arg(address < 40'000 ? "input" : "holding");
}

}  // namespace

ModbusLink::ModbusLink(DeviceMap map, const TrafficTap& tap)
    : map_(std::move(map)), channel_(map_.transport, tap) {
    std::vector<std::size_t> points(map_.points.size());
    std::iota(points.begin(), points.end(), 0);
    blocks_ = planReads(map_.points, points, map_.maxGap);
    connect(&channel_, &Channel::opened, this, &MachineLink::opened);
    connect(&channel_, &Channel::lost, this, &MachineLink::lost);
}

void ModbusLink::browse(const BrowseQuery& query, BrowseDone done) {
    browseRegisters(channel_, query, std::move(done));
}

void ModbusLink::poll(PollDone done) {
    // A profile with streams alone still shows whether the machine answers.
    if (blocks_.empty())
        return browse({.count = 1}, [done](const BrowseResult& result) {
            done({{}, result.answered, result.answered ? QString() : result.problem});
        });
    pollFrom(0, {.raw = std::vector(map_.points.size(), gap)}, std::move(done));
}

void ModbusLink::pollFrom(std::size_t block, PollResult result, PollDone done) {
    channel_.send(
        readRequest(blocks_[block].table, blocks_[block].address, blocks_[block].count),
        [this, block, result = std::move(result), done = std::move(done)](const Answer& answer) mutable {
            const std::size_t next = takeAnswer(block, answer, result) ? block + 1 : block;
            if (next == blocks_.size() || answer.kind == Answer::Kind::NotSent)
                done(result);
            else
                pollFrom(next, std::move(result), std::move(done));
        });
}

bool ModbusLink::takeAnswer(std::size_t blockIndex, const Answer& answer, PollResult& result) {
    const ReadBlock block = blocks_[blockIndex];
    result.answered =
        result.answered || answer.kind == Answer::Kind::Data || answer.kind == Answer::Kind::Exception;
    if (answer.kind == Answer::Kind::Data) {
        const std::vector<quint16> words = wordsOf(answer.response);
        for (const std::size_t point : block.points) {
            const Location& location = map_.points[point];
            result.raw[point] = location.decode(
                std::span(words).subspan(static_cast<std::size_t>(location.address - block.address)));
        }
        return true;
    }
    // Many devices refuse a request that touches one unmapped address, or is too long for them. The other
    // points need not suffer.
    const bool refused = answer.response.exceptionCode() == QModbusPdu::IllegalDataAddress ||
                         answer.response.exceptionCode() == QModbusPdu::IllegalDataValue;
    if (refused) {
        if (const std::vector<ReadBlock> parts = splitBlock(map_.points, block); parts.size() > 1) {
            const auto place = blocks_.erase(blocks_.begin() + static_cast<std::ptrdiff_t>(blockIndex));
            blocks_.insert(place, parts.begin(), parts.end());
            return false;
        }
    }
    if (result.problem.isEmpty())
        result.problem = map_.points[block.points.front()].name + ": " + answer.problem +
                         (refused ? hintAt(block.address) : QString());
    return true;
}

void ModbusLink::read(std::size_t setting, ReadDone done) {
    readFrom(map_.points.at(map_.signalCount + setting), std::move(done));
}

void ModbusLink::readHeartbeat(ReadDone done) {
    readFrom(map_.heartbeat.value(), std::move(done));
}

void ModbusLink::readFrom(const Location& location, ReadDone done) {
    channel_.send(readRequest(location.table, location.address, location.wordCount()),
                  [&location, done = std::move(done)](const Answer& answer) {
                      done(answer.kind == Answer::Kind::Data ? location.decode(wordsOf(answer.response))
                                                             : gap);
                  });
}

void ModbusLink::write(std::size_t setting, double raw, WriteDone done) {
    writeTo(map_.points.at(map_.signalCount + setting), raw, std::move(done));
}

void ModbusLink::writeHeartbeat(int count, WriteDone done) {
    writeTo(map_.heartbeat.value(), count, std::move(done));
}

void ModbusLink::writeTo(const Location& location, double raw, WriteDone done) {
    channel_.send(writeRequest(location, raw), [done = std::move(done)](const Answer& answer) {
        constexpr std::array outcomeOfKind{WriteOutcome::Written, WriteOutcome::Refused,
                                           WriteOutcome::Unconfirmed, WriteOutcome::NotSent};
        done({outcomeOfKind.at(static_cast<std::size_t>(answer.kind)), answer.problem});
    });
}

}  // namespace sparkout::modbus

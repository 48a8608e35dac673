#pragma once

#include "links/machine_link.h"
#include "links/modbus/channel.h"
#include "links/modbus/read_plan.h"

namespace sparkout::modbus {

struct DeviceMap {
    Transport transport;
    int maxGap = 0;
    std::vector<Location> points;  ///< The signals, then the settings.
    std::size_t signalCount = 0;
    std::optional<Location> heartbeat;
};

class ModbusLink final : public MachineLink {
public:
    ModbusLink(DeviceMap map, const TrafficTap& tap);

    void open() override { channel_.open(); }
    void poll(PollDone done) override;
    void browse(const BrowseQuery& query, BrowseDone done) override;
    void read(std::size_t setting, ReadDone done) override;
    void write(std::size_t setting, double raw, WriteDone done) override;
    void readHeartbeat(ReadDone done) override;
    void writeHeartbeat(int count, WriteDone done) override;

private:
    void pollFrom(std::size_t block, PollResult result, PollDone done);
    /// Returns false if the block was split instead, and must be read again.
    bool takeAnswer(std::size_t block, const Answer& answer, PollResult& result);
    void readFrom(const Location& location, ReadDone done);
    void writeTo(const Location& location, double raw, WriteDone done);

    DeviceMap map_;
    std::vector<ReadBlock> blocks_;
    Channel channel_;
};

}  // namespace sparkout::modbus

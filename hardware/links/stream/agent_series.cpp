#include "links/stream/agent_series.h"

#include "base/error.h"
#include "base/text.h"
#include "links/mtconnect/agent_client.h"
#include "runs/files/mtconnect/item_values.h"
#include "signal/series.h"

#include <QDateTime>

namespace sparkout {

namespace {

/// An adapter's stamps jitter. A block that is later than this has a hole before it.
constexpr double seriesJitterS = 0.1;

class AgentSeries final : public StreamLink {
public:
    explicit AgentSeries(const StreamSpec& spec)
        : spec_(spec), client_(spec.agent.value(),
                               {std::bind_front(&AgentSeries::takeItems, this),
                                std::bind_front(&AgentSeries::takeObservations, this),
                                std::bind_front(&AgentSeries::breakOff, this),
                                std::bind_front(&AgentSeries::breakOff, this)},
                               {}) {
        client_.open();
    }

private:
    void takeItems(const std::vector<mtconnect::DataItem>& items) {
        const StreamChannel& channel = spec_.channels.front();
        const mtconnect::DataItem& item = mtconnect::findDataItem(items, channel.item);
        if (!item.timeSeries)
            throw Error(Text::tr("%1 is no time series; make it a signal").arg(item.id));
        reader_.emplace(item,
                        mtconnect::ItemValues::Choice{.unit = channel.scale == 1 ? channel.unit : QString()});
    }

    void takeObservations(const std::vector<mtconnect::Observation>& observations, bool isState) {
        for (const mtconnect::Observation& observation : observations) {
            if (!isState && reader_ && observation.itemId == reader_->item().id)
                takeBlock(observation, *reader_);
        }
    }

    void takeBlock(const mtconnect::Observation& observation, mtconnect::ItemValues& reader) {
        std::vector<double> values = reader.take(observation);
        if (std::ranges::all_of(values, isGap))
            return breakOff(Text::tr("it is unavailable"));
        const double rateHz =
            observation.sampleRateHz > 0 ? observation.sampleRateHz : reader.item().sampleRateHz;
        if (rateHz > 0 && std::abs(rateHz / spec_.rateHz - 1) > 0.01)
            return breakOff(Text::tr("it is sampled at %1 Hz, and rate_hz is %2")
                                .arg(shown(rateHz), shown(spec_.rateHz)));
        // The stamp is that of the last sample.
        const QDateTime end = QDateTime::fromString(observation.timestamp, Qt::ISODateWithMs);
        if (lastEnd_.isValid() && static_cast<double>(lastEnd_.msecsTo(end)) / 1000 >
                                      static_cast<double>(values.size()) / spec_.rateHz + seriesJitterS)
            breakOff(Text::tr("it had a pause"));
        lastEnd_ = end;
        for (double& value : values)
            value = value * spec_.channels.front().scale + spec_.channels.front().offset;
        Q_EMIT sampled({values});
    }

    void breakOff(const QString& reason) {
        lastEnd_ = {};
        Q_EMIT lost(reason);
    }

    const StreamSpec& spec_;
    std::optional<mtconnect::ItemValues> reader_;
    QDateTime lastEnd_;
    mtconnect::AgentClient client_;
};

}  // namespace

std::unique_ptr<StreamLink> openAgentSeries(const StreamSpec& spec) {
    return std::make_unique<AgentSeries>(spec);
}

}  // namespace sparkout

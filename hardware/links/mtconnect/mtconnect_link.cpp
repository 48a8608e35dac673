#include "links/mtconnect/mtconnect_link.h"

#include "links/mtconnect/agent_client.h"
#include "links/told_values.h"
#include "runs/files/mtconnect/item_values.h"

namespace sparkout::mtconnect {

namespace {

struct WantedItem {
    QString idOrName;
    ItemValues::Choice choice;
};

/// Values come only when they change, so a poll gives those last told.
class AgentLink final : public MachineLink {
public:
    AgentLink(const AgentAddress& address, std::vector<WantedItem> wanted, const TrafficTap& tap)
        : wanted_(std::move(wanted)), values_(wanted_.size()),
          client_(address,
                  {std::bind_front(&AgentLink::takeItems, this),
                   std::bind_front(&AgentLink::takeObservations, this),
                   std::bind_front(&AgentLink::interrupt, this), std::bind_front(&AgentLink::lose, this)},
                  tap) {}

    void open() override { client_.open(); }

    void poll(PollDone done) override {
        later([this, done] {
            QString problem;
            for (const ItemValues& reader : readers_)
                problem = problem.isEmpty() ? reader.problem() : problem;
            done(values_.take(problem));
        });
    }

    void browse(const BrowseQuery& /*query*/, BrowseDone done) override {
        BrowseResult result{
            .columns = {Text::tr("Value"), Text::tr("Unit"), Text::tr("Type"), Text::tr("Component")},
            .answered = open_};
        for (const DataItem& item : items_) {
            QJsonObject point{{"item", item.id}};
            if (!item.units.isEmpty())
                point["unit"] = symbolOf(item.units);
            result.add(item.name.isEmpty() ? item.id : item.name + " (" + item.id + ')',
                       {texts_.value(item.id).left(40), symbolOf(item.units), item.type,
                        item.device + ' ' + item.component},
                       point);
        }
        later([done, result] { done(result); });
    }

private:
    void takeItems(const std::vector<DataItem>& items) {
        items_ = items;
        readers_.clear();
        signalsById_.clear();
        for (const WantedItem& wanted : wanted_) {
            readers_.emplace_back(findDataItem(items, wanted.idOrName), wanted.choice);
            signalsById_[readers_.back().item().id].push_back(readers_.size() - 1);
        }
    }

    void takeObservations(const std::vector<Observation>& observations, bool isState) {
        for (const Observation& observation : observations) {
            texts_[observation.itemId] =
                (observation.level + ' ' + observation.text + observation.entries.keys().join(' ')).trimmed();
            for (const std::size_t signal : signalsById_.value(observation.itemId))
                takeValues(signal, observation, isState);
        }
        if (!std::exchange(open_, true))
            Q_EMIT opened();
    }

    void takeValues(std::size_t signal, const Observation& observation, bool isState) {
        std::vector<double> values = readers_[signal].take(observation);
        if (isState)
            values.erase(values.begin(), values.end() - 1);
        for (const double value : values)
            values_.set(signal, value);
        if (observation.level == "Warning" || observation.level == "Fault")
            Q_EMIT noticed(
                observation.level == "Fault" ? Severity::Alarm : Severity::Warning,
                Text::tr("The machine reports at %1: %2")
                    .arg(wanted_[signal].idOrName, (observation.code + ' ' + observation.text).trimmed()));
    }

    void interrupt(const QString& reason) {
        values_.setGaps();
        Q_EMIT noticed(Severity::Warning, reason + ' ' + Text::tr("Values were missed."));
    }

    void lose(const QString& reason) {
        open_ = false;
        values_ = ToldValues(wanted_.size());
        texts_.clear();
        Q_EMIT lost(reason);
    }

    std::vector<WantedItem> wanted_;
    std::vector<DataItem> items_;
    std::vector<ItemValues> readers_;  ///< Per signal.
    QHash<QString, std::vector<std::size_t>> signalsById_;
    QHash<QString, QString> texts_;
    ToldValues values_;
    bool open_ = false;
    AgentClient client_;
};

class AgentSpec final : public LinkSpec {
public:
    explicit AgentSpec(AgentAddress address) : address_(std::move(address)) {}

    [[nodiscard]] QStringList pointKeys(PointUse /*use*/) const override {
        return {"item", "equals", "index", "entry"};
    }
    RawFormat addPoint(const QString& /*name*/, const JsonReader& json, PointUse use) override {
        refuseWriting(json, use);
        wanted_.push_back({json.text("item"),
                           {json.text("equals", ""), json.has("index") ? json.whole("index", 0, 1000) : -1,
                            json.has("scale") ? QString() : json.text("unit", ""), json.text("entry", "")}});
        return {.precision = RawFormat::Precision::Float64};
    }
    [[nodiscard]] QString endpoint() const override {
        return ("MTConnect " + address_.url.toString() + ' ' + address_.device).trimmed();
    }
    [[nodiscard]] QString hint() const override {
        return Text::tr("Give the agent's address, often with port 5000, and not the adapter's on 7878.");
    }
    [[nodiscard]] std::unique_ptr<MachineLink> createLink(const TrafficTap& tap) const override {
        return std::make_unique<AgentLink>(address_, wanted_, tap);
    }

private:
    AgentAddress address_;
    std::vector<WantedItem> wanted_;
};

}  // namespace

std::unique_ptr<LinkSpec> readSpec(const JsonReader& link) {
    return std::make_unique<AgentSpec>(readAgentAddress(link));
}

}  // namespace sparkout::mtconnect

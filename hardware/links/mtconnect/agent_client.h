#pragma once

#include "links/browsing.h"
#include "links/mtconnect/agent_address.h"
#include "runs/files/mtconnect/agent_document.h"

#include <QNetworkAccessManager>
#include <QTimer>

namespace sparkout::mtconnect {

/// Follows an agent: probe, current, and then a stream of samples. An agent that will not stream is polled.
/// Whatever goes wrong, it starts again by itself.
class AgentClient : public QObject {
    Q_OBJECT

public:
    /// A receiver may throw an Error, which loses the agent.
    struct Receiver {
        std::function<void(const std::vector<DataItem>&)> probed;
        /// The first after each probe is the state of all items, and may be old.
        std::function<void(const std::vector<Observation>&, bool isState)> observed;
        /// Observations were missed. The agent is still there.
        std::function<void(const QString& reason)> interrupted;
        std::function<void(const QString& reason)> lost;
    };

    AgentClient(AgentAddress address, Receiver receiver, TrafficTap tap);
    Q_DISABLE_COPY_MOVE(AgentClient)
    ~AgentClient() override { dropReply(); }

    void open() { pause_.start(0); }

private:
    enum class Step { Probe, Current, Samples };

    void request();
    void dropReply();
    void onBytes();
    void onFinished();
    void takeDocument(const QByteArray& bytes);
    void takeProbe(AgentDocument document);
    void takeStreams(AgentDocument document);
    void goOn(Step step, int afterMs);
    void interrupt(const QString& reason);
    void lose(const QString& reason);

    AgentAddress address_;
    Receiver receiver_;
    TrafficTap tap_;
    QNetworkAccessManager network_;
    QNetworkReply* reply_ = nullptr;
    QByteArray body_;
    QTimer pause_;
    QTimer deadline_;
    Step step_ = Step::Probe;
    QString devicePath_;
    QString instanceId_;
    qint64 bufferSize_ = 0;
    qint64 nextSequence_ = 0;
    bool streams_ = true;
};

}  // namespace sparkout::mtconnect

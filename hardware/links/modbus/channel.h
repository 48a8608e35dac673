#pragma once

#include "links/browsing.h"
#include "links/byte_pipe.h"
#include "links/modbus/framing.h"
#include "links/modbus/pdu.h"
#include "links/modbus/transport.h"

#include <QElapsedTimer>
#include <QTimer>

#include <deque>
#include <set>

namespace sparkout::modbus {

struct Answer {
    enum class Kind { Data, Exception, Silence, NotSent };

    Kind kind = Kind::NotSent;
    QModbusResponse response;
    QString problem;
};

/// Carries one request at a time, and makes sure that an answer belongs to its request.
///
/// After a request goes unanswered, its answer may still come. Over TCP the channel takes a new socket. On a
/// serial line, where answers carry no number, it pauses and then sends a read whose answer has a length that
/// no other has. A device answers in order, so once that answer is in, nothing older is left on the line.
class Channel : public QObject {
    Q_OBJECT

public:
    using Done = std::function<void(const Answer&)>;

    Channel(Transport transport, TrafficTap tap);

    void open();
    void send(const QModbusRequest& request, Done done);

Q_SIGNALS:
    void opened();
    void lost(const QString& reason);

private:
    struct Job {
        QModbusRequest request;
        Done done;
        int busyTries = 0;
    };

    void closePipe();
    void onConnected();
    void sendNext();
    void onReceived(const QByteArray& bytes);
    /// Returns true if the request may have come too soon after the last answer.
    bool learnSilence();
    void onUnanswered(const QString& problem);

    void trace(const QString& arrow, const QModbusPdu& pdu) const;
    void finishJob(const Answer& answer);
    void lose(const QString& reason);
    [[nodiscard]] QModbusRequest probeRequest() const;

    Transport transport_;
    TrafficTap tap_;
    BytePipe pipe_;
    Framing framing_;
    std::deque<Job> jobs_;
    QTimer
        deadline_;  ///< It runs while an answer is due: to the probe if `outOfStep_`, else to the first job.
    QTimer pause_;
    QElapsedTimer sinceAnswer_;
    qint64 silenceMs_;
    qint64 sentAfterMs_ = 0;  ///< Of the request that is under way.
    qint64 leastAnsweredAfterMs_ = std::numeric_limits<qint64>::max();
    bool connected_ = false;
    bool open_ = false;  ///< As the user sees it: a TCP socket may be changed meanwhile.
    bool outOfStep_ = false;
    int unansweredInARow_ = 0;
    std::set<std::pair<int, int>> usedReadShapes_;  ///< Function, and bytes in the answer.
    QModbusRequest probeBase_;                      ///< A read that the device is known or meant to serve.
};

}  // namespace sparkout::modbus

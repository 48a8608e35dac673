#include "links/modbus/channel.h"

#include "base/text.h"
#include "links/machine_link.h"

#include <QLoggingCategory>
#include <QModbusRtuSerialClient>
#include <QModbusTcpClient>
#include <QNetworkProxy>
#include <QSerialPort>
#include <QTcpSocket>

#include <array>

namespace sparkout::modbus {
namespace {

constexpr int shortestConnectWaitMs = 1000;
constexpr int serialPauseMs = 100;
constexpr int unansweredUntilLost = 3;
constexpr int firstBusyPauseMs = 5;
/// The pause doubles each time, so they last 155 ms together.
constexpr int mostBusyTries = 5;

QModbusClient* newClient(const TcpAddress& address) {
    auto* client = new QModbusTcpClient;
    const bool isIpv6 = address.host.count(':') > 1 && !address.host.startsWith('[');
    client->setConnectionParameter(QModbusDevice::NetworkAddressParameter,
                                   isIpv6 ? '[' + address.host + ']' : address.host);
    client->setConnectionParameter(QModbusDevice::NetworkPortParameter, address.port);
    return client;
}

QModbusClient* newClient(const SerialLine& line) {
    constexpr std::array parities{QSerialPort::NoParity, QSerialPort::EvenParity, QSerialPort::OddParity};
    auto* client = new QModbusRtuSerialClient;
    client->setConnectionParameter(QModbusDevice::SerialPortNameParameter, line.device);
    client->setConnectionParameter(QModbusDevice::SerialBaudRateParameter, line.baud);
    client->setConnectionParameter(QModbusDevice::SerialParityParameter,
                                   parities.at(static_cast<std::size_t>(line.parity)));
    client->setConnectionParameter(QModbusDevice::SerialStopBitsParameter,
                                   line.stopBits == 2 ? QSerialPort::TwoStop : QSerialPort::OneStop);
    return client;
}

}  // namespace

Channel::Channel(Transport transport, TrafficTap tap)
    : transport_(std::move(transport)), tap_(std::move(tap)) {
    // Qt prints a warning for every damaged frame. They show in the link's health instead.
    QLoggingCategory::setFilterRules("qt.modbus.warning=false");
    for (QTimer* timer : {&deadline_, &pause_}) {
        timer->setSingleShot(true);
        timer->setTimerType(Qt::PreciseTimer);
    }
    connect(&deadline_, &QTimer::timeout, this, &Channel::onDeadline);
    connect(&pause_, &QTimer::timeout, this, [this] { client_ == nullptr ? createClient() : sendNext(); });
}

Channel::~Channel() {
    dropClient();
}

void Channel::open() {
    pause_.start(0);
}

void Channel::createClient() {
    client_ = std::visit([](const auto& wire) { return newClient(wire); }, transport_.wire);
    client_->setParent(this);
    client_->setNumberOfRetries(0);
    // The deadline is ours, because Qt stops its own timer on half an answer. Qt's only frees its queue.
    client_->setTimeout(transport_.timeoutMs + serialPauseMs / 2);
    connect(client_, &QModbusDevice::errorOccurred, this, [this] {
        const auto* port = qobject_cast<QSerialPort*>(client_->device());
        lose(port != nullptr ? port->errorString() : client_->errorString());
    });
    connect(client_, &QModbusDevice::stateChanged, this, [this](QModbusDevice::State state) {
        if (state == QModbusDevice::ConnectedState)
            onConnected();
    });
    if (auto* socket = qobject_cast<QTcpSocket*>(client_->device()))
        socket->setProxy(QNetworkProxy::NoProxy);
    deadline_.start(std::max(transport_.timeoutMs, shortestConnectWaitMs));
    client_->connectDevice();
}

void Channel::dropClient() {
    forgetReply();
    if (client_ == nullptr)
        return;
    // An unplugged port floods error signals until it is closed, and it cannot be closed from within one.
    client_->disconnect(this);
    QMetaObject::invokeMethod(client_, &QModbusDevice::disconnectDevice, Qt::QueuedConnection);
    std::exchange(client_, nullptr)->deleteLater();
}

void Channel::onConnected() {
    deadline_.stop();
    if (auto* socket = qobject_cast<QTcpSocket*>(client_->device()))
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    if (!std::exchange(open_, true))
        Q_EMIT opened();
    sendNext();
}

void Channel::onDeadline() {
    if (reply_ != nullptr)
        onUnanswered(Text::tr("no answer within %1 ms").arg(transport_.timeoutMs));
    else
        lose(Text::tr("the connection was not accepted in time"));
}

void Channel::send(const QModbusRequest& request, Done done) {
    if (!open_) {
        QTimer::singleShot(0, this,
                           [done = std::move(done)] { done({.problem = Text::tr("the link is down")}); });
        return;
    }
    jobs_.push_back({request, std::move(done)});
    sendNext();
}

QModbusRequest Channel::probeRequest() const {
    const auto table = static_cast<Table>(probeBase_.functionCode());
    const int address = addressOf(probeBase_);
    QModbusRequest probe = readRequest(table, address, 1);
    for (int count = 2; usedReadShapes_.contains({probe.functionCode(), answerBytes(probe)}); ++count)
        probe = readRequest(table, address, count);
    return probe;
}

void Channel::sendNext() {
    if (reply_ != nullptr || jobs_.empty() || pause_.isActive() || client_ == nullptr ||
        client_->state() != QModbusDevice::ConnectedState)
        return;
    const QModbusRequest& request = jobs_.front().request;
    if (isRead(request)) {
        usedReadShapes_.insert({request.functionCode(), answerBytes(request)});
        if (!probeBase_.isValid())
            probeBase_ = request;
    }
    outOfStep_ = outOfStep_ && probeBase_.isValid();
    const QModbusRequest sent = outOfStep_ ? probeRequest() : request;
    trace("→", sent);
    reply_ = client_->sendRawRequest(sent, transport_.unit);
    if (reply_ == nullptr)
        return;  // The client has signalled an error, which loses the link.
    connect(reply_, &QModbusReply::finished, this, &Channel::onReplyFinished);
    deadline_.start(transport_.timeoutMs);
}

void Channel::forgetReply() {
    deadline_.stop();
    QModbusReply* reply = std::exchange(reply_, nullptr);
    if (reply == nullptr)
        return;
    reply->disconnect(this);
    // Qt's serial client crashes on a late frame if the reply that it still waits for is gone.
    if (reply->isFinished())
        reply->deleteLater();
    else
        connect(reply, &QModbusReply::finished, reply, &QObject::deleteLater);
}

void Channel::onReplyFinished() {
    if (reply_->error() == QModbusDevice::ReplyAbortedError)
        return lose(Text::tr("the machine closed the connection"));
    const QModbusResponse response = reply_->rawResult();
    trace("←", response);
    if (!answers(response, outOfStep_ ? probeRequest() : jobs_.front().request))
        return onUnanswered(Text::tr("the answer does not fit the request"));
    // A gateway that cannot reach the machine is no answer from the machine.
    if (response.exceptionCode() == QModbusPdu::GatewayPathUnavailable ||
        response.exceptionCode() == QModbusPdu::GatewayTargetDeviceFailedToRespond)
        return onUnanswered(Text::tr("the gateway does not reach the machine"));
    forgetReply();
    // A probe shows that the line is in step, not that requests get through: only a job resets the count.
    if (!std::exchange(outOfStep_, false)) {
        unansweredInARow_ = 0;
        // A busy device has not acted on the request, so even a write may be sent again.
        if (int& tries = jobs_.front().busyTries;
            response.exceptionCode() == QModbusPdu::ServerDeviceBusy && tries < mostBusyTries)
            return pause_.start(firstBusyPauseMs << tries++);
        finishJob(response.isException()
                      ? Answer{Answer::Kind::Exception, response, describeException(response)}
                      : Answer{Answer::Kind::Data, response});
    }
    sendNext();
}

void Channel::trace(const QString& arrow, const QModbusPdu& pdu) const {
    if (tap_ && pdu.isValid())
        tap_(Text::tr("%1 unit %2, function %3: %4")
                 .arg(arrow, QString::number(transport_.unit), QString::number(pdu.functionCode()),
                      pdu.isException() ? describeException(pdu) : pdu.data().toHex(' ')));
}

void Channel::onUnanswered(const QString& problem) {
    if (tap_)
        tap_("✕ " + problem);
    if (++unansweredInARow_ >= unansweredUntilLost)
        return lose(problem);
    forgetReply();
    const bool serial = std::holds_alternative<SerialLine>(transport_.wire);
    const bool wasProbe = std::exchange(outOfStep_, serial);
    if (!serial)
        dropClient();
    pause_.start(serial ? serialPauseMs : 0);
    if (!wasProbe)
        finishJob({.kind = Answer::Kind::Silence, .problem = problem});
}

void Channel::finishJob(const Answer& answer) {
    const Done done = std::move(jobs_.front().done);
    jobs_.pop_front();
    done(answer);
}

void Channel::lose(const QString& reason) {
    Answer answer{.kind = reply_ != nullptr && !outOfStep_ ? Answer::Kind::Silence : Answer::Kind::NotSent,
                  .problem = reason};
    outOfStep_ = std::holds_alternative<SerialLine>(transport_.wire) && (outOfStep_ || reply_ != nullptr);
    dropClient();
    open_ = false;
    unansweredInARow_ = 0;
    pause_.start(MachineLink::reopenAfterMs);
    const auto ended = std::exchange(jobs_, {});
    Q_EMIT lost(reason);
    for (const Job& job : ended) {
        QTimer::singleShot(0, this, [done = job.done, answer] { done(answer); });
        answer.kind = Answer::Kind::NotSent;
    }
}

}  // namespace sparkout::modbus

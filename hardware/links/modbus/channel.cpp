#include "links/modbus/channel.h"

#include "base/text.h"
#include "links/machine_link.h"

namespace sparkout::modbus {
namespace {

constexpr int serialPauseMs = 100;
constexpr int unansweredUntilLost = 3;
constexpr int firstBusyPauseMs = 5;
/// The pause doubles each time, so they last 155 ms together.
constexpr int mostBusyTries = 5;

constexpr qint64 firstLearnedSilenceMs = 12;
constexpr qint64 longestLearnedSilenceMs = 60;

/// A serial frame ends with three and a half characters of silence, and with no less than 1.75 ms.
qint64 frameGapMs(const Wire& wire) {
    const auto* line = std::get_if<SerialLine>(&wire);
    return line == nullptr ? 0 : std::max(2, 1 + 38'500 / line->baud);
}

}  // namespace

Channel::Channel(Transport transport, TrafficTap tap)
    : transport_(std::move(transport)), tap_(std::move(tap)), pipe_(transport_.wire, QIODevice::ReadWrite),
      framing_(std::holds_alternative<SerialLine>(transport_.wire), transport_.unit),
      silenceMs_(std::max<qint64>(transport_.silenceMs, frameGapMs(transport_.wire))) {
    for (QTimer* timer : {&deadline_, &pause_}) {
        timer->setSingleShot(true);
        timer->setTimerType(Qt::PreciseTimer);
    }
    connect(&deadline_, &QTimer::timeout, this,
            [this] { onUnanswered(Text::tr("no answer within %1 ms").arg(transport_.timeoutMs)); });
    connect(&pause_, &QTimer::timeout, this, [this] { connected_ ? sendNext() : pipe_.open(); });
    connect(&pipe_, &BytePipe::connected, this, &Channel::onConnected);
    connect(&pipe_, &BytePipe::received, this, &Channel::onReceived);
    connect(&pipe_, &BytePipe::failed, this, &Channel::lose);
}

void Channel::open() {
    pause_.start(0);
}

void Channel::closePipe() {
    pipe_.close();
    deadline_.stop();
    connected_ = false;
}

void Channel::onConnected() {
    connected_ = true;
    if (!std::exchange(open_, true))
        Q_EMIT opened();
    sendNext();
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
    if (deadline_.isActive() || jobs_.empty() || pause_.isActive() || !connected_)
        return;
    sentAfterMs_ = sinceAnswer_.isValid() ? sinceAnswer_.elapsed() : longestLearnedSilenceMs;
    if (sentAfterMs_ < silenceMs_ && sinceAnswer_.isValid())
        return pause_.start(static_cast<int>(silenceMs_ - sentAfterMs_));
    const QModbusRequest& request = jobs_.front().request;
    if (isRead(request)) {
        usedReadShapes_.insert({request.functionCode(), answerBytes(request)});
        if (!probeBase_.isValid())
            probeBase_ = request;
    }
    outOfStep_ = outOfStep_ && probeBase_.isValid();
    const QModbusRequest sent = outOfStep_ ? probeRequest() : request;
    trace("→", sent);
    deadline_.start(transport_.timeoutMs);
    pipe_.write(framing_.wrap(sent));
}

void Channel::onReceived(const QByteArray& bytes) {
    const auto whole = deadline_.isActive() ? framing_.take(bytes) : std::nullopt;
    if (!whole)
        return;
    const QModbusResponse& response = *whole;
    deadline_.stop();
    sinceAnswer_.start();
    leastAnsweredAfterMs_ = std::min(leastAnsweredAfterMs_, sentAfterMs_);
    trace("←", response);
    if (!answers(response, outOfStep_ ? probeRequest() : jobs_.front().request))
        return onUnanswered(Text::tr("the answer does not fit the request"));
    // A gateway that cannot reach the machine is no answer from the machine.
    if (response.exceptionCode() == QModbusPdu::GatewayPathUnavailable ||
        response.exceptionCode() == QModbusPdu::GatewayTargetDeviceFailedToRespond)
        return onUnanswered(Text::tr("the gateway does not reach the machine"));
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

bool Channel::learnSilence() {
    // A device that has once answered as soon as this needs no more silence.
    if (sentAfterMs_ + 1 >= leastAnsweredAfterMs_ || silenceMs_ >= longestLearnedSilenceMs ||
        sentAfterMs_ >= longestLearnedSilenceMs)
        return false;
    silenceMs_ = std::clamp(2 * sentAfterMs_, firstLearnedSilenceMs, longestLearnedSilenceMs);
    return true;
}

void Channel::onUnanswered(const QString& problem) {
    if (tap_)
        tap_("✕ " + problem);
    if (++unansweredInARow_ >= unansweredUntilLost)
        return lose(problem);
    framing_.forgetEcho();
    const bool readsAgain = learnSilence() && isRead(jobs_.front().request);
    const bool serial = std::holds_alternative<SerialLine>(transport_.wire);
    const bool wasProbe = std::exchange(outOfStep_, serial);
    if (!serial)
        closePipe();
    pause_.start(serial ? serialPauseMs : 0);
    if (!wasProbe && !readsAgain)
        finishJob({.kind = Answer::Kind::Silence, .problem = problem});
}

void Channel::finishJob(const Answer& answer) {
    const Done done = std::move(jobs_.front().done);
    jobs_.pop_front();
    done(answer);
}

void Channel::lose(const QString& reason) {
    const bool wasAsked = deadline_.isActive() || unansweredInARow_ >= unansweredUntilLost;
    Answer answer{.kind = wasAsked && !outOfStep_ ? Answer::Kind::Silence : Answer::Kind::NotSent,
                  .problem = reason};
    outOfStep_ = std::holds_alternative<SerialLine>(transport_.wire) && (outOfStep_ || wasAsked);
    closePipe();
    framing_.forgetEcho();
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

#include "links/linuxcnc/linuxcnc_link.h"

#include "base/text.h"
#include "signal/series.h"

#include <QCoreApplication>

namespace sparkout::linuxcnc {

namespace {

/// Another client's set must not hold up the pins, and with them the control loop.
constexpr int stateWaitMs = 10;
constexpr int oldestStatesMs = 500;
constexpr qsizetype olderMessages = 7;

/// An ACK may follow a NAK, and is no proof of success. That is left to reading back.
WriteResult outcomeOf(const Reply& reply) {
    if (reply.kind != Reply::Kind::Answered)
        return {reply.kind == Reply::Kind::Silence ? WriteOutcome::Unconfirmed : WriteOutcome::NotSent,
                reply.problem};
    if (reply.lines.contains("SET ENABLE NAK"))
        return {WriteOutcome::Refused,
                Text::tr("the password to write is refused; set SPARKOUT_LINUXCNC_ENABLE_PASSWORD")};
    for (const QByteArray& line : reply.lines) {
        if (line.startsWith("SET ") && line.contains(" NAK"))
            return {WriteOutcome::Refused,
                    line.endsWith("OVERRIDE NAK")
                        ? Text::tr("the control refuses it, as it does while off or in emergency stop")
                        : Text::tr("the control answers %1").arg(printable(line))};
    }
    return {WriteOutcome::Written};
}

}  // namespace

LinuxCncLink::LinuxCncLink(ControlMap map, const TrafficTap& tap)
    : map_(std::move(map)), shell_("linuxcncrsh", {map_.host, map_.port}, map_.timeoutMs, tap),
      hal_("halrmt", {map_.host, map_.halPort}, map_.timeoutMs, tap) {
    for (const Item& item : map_.points) {
        QByteArrayList& questions = item.kind == Item::Kind::Pin ? pinQuestions_ : stateQuestions_;
        if (item.kind != Item::Kind::Parameter && !questions.contains(item.question()))
            questions.append(item.question());
        needsShell_ = needsShell_ || item.kind != Item::Kind::Pin;
    }
    needsHal_ = !pinQuestions_.isEmpty() || map_.heartbeat;
    needsShell_ = needsShell_ || pinQuestions_.isEmpty();
    stateQuestions_.append("get estop");

    reopen_.setSingleShot(true);
    connect(&reopen_, &QTimer::timeout, this, [this] { (needsShell_ ? shell_ : hal_).open(); });
    connect(&shell_, &Session::opened, this, [this] {
        if (needsShell_ && needsHal_)
            hal_.open();
        else if (needsShell_)
            Q_EMIT opened();
    });
    for (Session* session : {&shell_, &hal_}) {
        if (session == &shell_ ? needsShell_ : needsHal_)
            connect(session, &Session::lost, this, &LinuxCncLink::onSessionLost);
    }
    if (needsHal_)
        connect(&hal_, &Session::opened, this, &MachineLink::opened);
    patience_.setSingleShot(true);
    connect(&patience_, &QTimer::timeout, this, [this] {
        awaitsStates_ = false;
        finishPollIfWhole();
    });
}

void LinuxCncLink::onSessionLost(const QString& reason) {
    shell_.close(reason);
    hal_.close(reason);
    states_ = {};
    reopen_.start(reopenAfterMs);
    Q_EMIT lost(reason);
}

void LinuxCncLink::takeStates(const Reply& reply) {
    states_ = reply;
    statesAsked_.start();
}

void LinuxCncLink::poll(PollDone done) {
    polled_ = std::move(done);
    pins_.reset();
    awaitsStates_ = needsShell_ && !shell_.isBusy();
    if (awaitsStates_) {
        statesAsked_.start();
        if (states_.kind == Reply::Kind::Answered && !pinQuestions_.isEmpty())
            patience_.start(stateWaitMs);
        shell_.ask(stateQuestions_, [this](const Reply& reply) {
            takeStates(reply);
            awaitsStates_ = false;
            finishPollIfWhole();
        });
    }
    pollPinsFrom(0, {});
}

void LinuxCncLink::pollPinsFrom(qsizetype first, const Reply& sofar) {
    const auto take = [this, first, sofar](Reply reply) {
        reply.lines += sofar.lines;
        if (const qsizetype next = first + Session::mostCommandsAtOnce;
            next < pinQuestions_.size() && reply.kind == Reply::Kind::Answered)
            return pollPinsFrom(next, reply);
        pins_ = std::move(reply);
        finishPollIfWhole();
    };
    if (pinQuestions_.isEmpty())
        later([take] { take({}); });
    else
        hal_.ask(pinQuestions_.mid(first, Session::mostCommandsAtOnce), take);
}

void LinuxCncLink::finishPollIfWhole() {
    if (!polled_ || !pins_ || awaitsStates_)
        return;
    patience_.stop();
    const bool statesAreOld = statesAsked_.hasExpired(oldestStatesMs);
    PollResult result{.answered = (pinQuestions_.isEmpty() ? states_ : *pins_).kind == Reply::Kind::Answered};
    for (const Item& item : map_.points) {
        const bool isPin = item.kind == Item::Kind::Pin;
        result.raw.push_back(item.kind == Item::Kind::Parameter || (!isPin && statesAreOld)
                                 ? gap
                                 : item.valueIn(isPin ? *pins_ : states_));
        if (isGap(result.raw.back()) && item.kind != Item::Kind::Parameter && result.problem.isEmpty())
            result.problem =
                (isPin ? Text::tr("%1: HAL has no such pin") : Text::tr("%1: the control does not tell it"))
                    .arg(QString(item.key));
    }
    std::exchange(polled_, {})(result);
}

void LinuxCncLink::browse(const BrowseQuery& /*query*/, BrowseDone done) {
    // The server that the profile does not need yet is tried too, and may be missing.
    if (Session& other = needsShell_ ? hal_ : shell_;
        !(needsShell_ && needsHal_) && !other.isUp() && !other.isBusy())
        other.open();
    QByteArrayList questions;
    for (const Item& item : namedItems()) {
        if (item.kind == Item::Kind::State)
            questions.append(item.question());
    }
    shell_.ask(questions, [this, done = std::move(done)](const Reply& reply) {
        BrowseResult result{.columns = {Text::tr("Value"), Text::tr("Kind")},
                            .answered = reply.kind == Reply::Kind::Answered};
        for (const Item& item : namedItems()) {
            if (const auto told = reply.after(item.key.toUpper()))
                result.add(item.name,
                           {shown(item.valueIn(reply), 10), item.words.isEmpty() ? item.unit : *told},
                           {{"item", item.name}});
        }
        if (!result.answered)
            result.problem =
                Text::tr("linuxcncrsh does not answer on port %1, so no states are shown.").arg(map_.port);
        browsePins(std::move(result), done);
    });
}

void LinuxCncLink::browsePins(BrowseResult result, const BrowseDone& done) {
    hal_.ask({"get pins"}, [this, result = std::move(result), done](const Reply& reply) mutable {
        for (const QByteArray& line : reply.lines) {
            // PIN name value owner type direction
            const QStringList words = QString(line).simplified().split(' ');
            if (words.size() != 6)
                continue;
            const auto named = std::ranges::find(namedItems(), words[1].toLatin1(), &Item::key);
            if (named != namedItems().end())
                result.add(named->name, {shown(named->factor * words[2].toDouble()), named->unit},
                           {{"item", named->name}});
            else
                result.add(words[1], {words[2], words[4] + ' ' + words[5]}, {{"item", words[1]}});
        }
        if (reply.kind == Reply::Kind::Answered)
            result.answered = true;
        else
            result.problem =
                Text::tr("halrmt does not answer on port %1, so no pins are shown.").arg(map_.halPort);
        done(result);
    });
}

void LinuxCncLink::inMdi(const QByteArrayList& commands, const Session::Done& done) {
    shell_.ask({"get machine", "get mode", "get program_status"}, [this, commands, done](const Reply& state) {
        if (state.after("MACHINE") != "ON" || state.after("MODE") != "MDI" ||
            state.after("PROGRAM_STATUS") != "IDLE")
            return done({.problem = Text::tr("the control is not on, idle and in MDI mode")});
        shell_.command(commands + stateQuestions_, [this, done](const Reply& reply) {
            takeStates(reply);
            done(reply);
        });
    });
}

void LinuxCncLink::read(std::size_t setting, ReadDone done) {
    const Item& item = map_.points.at(map_.signalCount + setting);
    if (item.kind != Item::Kind::Parameter)
        return (item.kind == Item::Kind::Pin ? hal_ : shell_)
            .ask({item.question()}, [&item, done](const Reply& reply) { done(item.valueIn(reply)); });
    // The mark tells this message from older ones, which come first.
    const QByteArray mark = "sparkout" + QByteArray::number(QCoreApplication::applicationPid()) + '_' +
                            QByteArray::number(++parameterReads_);
    inMdi(QByteArrayList{"set mdi (DEBUG," + mark + ' ' + item.key + ')'} +
              QByteArrayList(olderMessages + 1, "get operator_display"),
          [mark, done](const Reply& reply) {
              bool isNumber = false;
              const double value =
                  reply.after("OPERATOR_DISPLAY " + mark).value_or(QByteArray()).toDouble(&isNumber);
              done(isNumber ? value : gap);
          });
}

void LinuxCncLink::write(std::size_t setting, double raw, WriteDone done) {
    const Item& item = map_.points.at(map_.signalCount + setting);
    if (item.name != "spindle_override")
        return writeItem(item, raw, std::move(done));
    // After 2.9, spindle and percentage change places. No version is told, but set_wait is renamed with them.
    shell_.ask({"get set_wait"}, [this, &item, raw, done = std::move(done)](const Reply& reply) {
        if (reply.kind != Reply::Kind::Answered)
            done({WriteOutcome::NotSent, reply.problem});
        else if (!reply.after("SET_WAIT"))
            done({WriteOutcome::Refused, Text::tr("this LinuxCNC is newer than 2.9, and may take the "
                                                  "percentage for the spindle's number")});
        else
            writeItem(item, raw, done);
    });
}

void LinuxCncLink::readHeartbeat(ReadDone done) {
    const Item& item = map_.heartbeat.value();
    hal_.ask({item.question()},
             [&item, done = std::move(done)](const Reply& reply) { done(item.valueIn(reply)); });
}

void LinuxCncLink::writeHeartbeat(int count, WriteDone done) {
    writeItem(map_.heartbeat.value(), count, std::move(done));
}

void LinuxCncLink::writeItem(const Item& item, double raw, WriteDone done) {
    const auto finish = [done = std::move(done)](const Reply& reply) { done(outcomeOf(reply)); };
    if (item.kind == Item::Kind::Pin)
        return hal_.command({item.order(raw)}, finish);
    if (item.kind == Item::Kind::Parameter)
        return inMdi({item.order(raw)}, finish);
    // With the states, which would otherwise never be read between writes that follow each other.
    shell_.command(QByteArrayList{item.order(raw)} + stateQuestions_, [this, finish](const Reply& reply) {
        takeStates(reply);
        finish(reply);
    });
}

}  // namespace sparkout::linuxcnc

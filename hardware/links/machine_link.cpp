#include "links/machine_link.h"

#include "base/text.h"
#include "signal/series.h"

#include <QTimer>

namespace sparkout {

QString printable(const QByteArray& bytes) {
    constexpr qsizetype mostShownBytes = 300;
    QString text;
    for (const char byte : bytes.left(mostShownBytes)) {
        if (byte == '\r' || byte == '\n')
            text += text.endsWith("↵ ") ? "" : "↵ ";
        else if (byte >= ' ' && byte <= '~')
            text += QLatin1Char(byte);
        else
            text += "\\x" + QByteArray(1, byte).toHex();
    }
    return bytes.size() > mostShownBytes ? Text::tr("%1… (%2 bytes)").arg(text, QString::number(bytes.size()))
                                         : text;
}

void MachineLink::later(std::function<void()> callback) {
    QMetaObject::invokeMethod(this, std::move(callback), Qt::QueuedConnection);
}

void MachineLink::read(std::size_t /*setting*/, ReadDone done) {
    later([done = std::move(done)] { done(gap); });
}

void MachineLink::readHeartbeat(ReadDone done) {
    later([done = std::move(done)] { done(gap); });
}

void MachineLink::write(std::size_t /*setting*/, double /*raw*/, WriteDone done) {
    later([done = std::move(done)] { done({.problem = Text::tr("the link is read-only")}); });
}

void MachineLink::writeHeartbeat(int count, WriteDone done) {
    MachineLink::write(0, count, std::move(done));
}

}  // namespace sparkout

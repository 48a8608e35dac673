#include "support/fake_agent.h"

namespace sparkout::test {

namespace {

constexpr const char* grinderProbe =
    R"(<MTConnectDevices xmlns="urn:mtconnect.org:MTConnectDevices:2.3"><Header/><Devices>
    <Agent name="Agent"><DataItems><DataItem id="a1" name="Sload" category="EVENT"/></DataItems></Agent>
    <Device name="grinder" uuid="g"><Components><Rotary name="C"><DataItems>
      <DataItem id="c1" name="Sload" category="SAMPLE" type="LOAD" units="PERCENT"/>
      <DataItem id="c2" category="SAMPLE" type="PATH_FEEDRATE" units="MILLIMETER/SECOND" nativeUnits="FOOT/MINUTE"/>
      <DataItem id="c3" category="EVENT" type="EXECUTION"/>
      <DataItem id="c4" category="CONDITION" type="SYSTEM"/>
      <DataItem id="c5" category="SAMPLE" type="PATH_POSITION" units="MILLIMETER_3D"/>
      <DataItem id="c6" category="SAMPLE" type="WATTAGE" units="WATT" representation="TIME_SERIES" sampleRate="1000"/>
      <DataItem id="c7" category="EVENT" type="VARIABLE" representation="DATA_SET"/>
    </DataItems></Rotary></Components></Device></Devices></MTConnectDevices>)";

QByteArray chunkedPart(const QByteArray& document) {
    const QByteArray part =
        "--mark\r\nContent-type: text/xml\r\nContent-length: " + QByteArray::number(document.size()) +
        "\r\n\r\n" + document + "\r\n";
    return QByteArray::number(part.size(), 16) + "\r\n" + part + "\r\n";
}

}  // namespace

QByteArray FakeAgent::streams(const QByteArray& groups, qint64 nextSequence, qint64 instance,
                              qint64 firstSequence) {
    return QString(R"(<MTConnectStreams xmlns="urn:mtconnect.org:MTConnectStreams:2.3">
        <Header instanceId="%1" bufferSize="128" firstSequence="%2" nextSequence="%3"/><Streams>
        <DeviceStream name="grinder"><ComponentStream>%4</ComponentStream></DeviceStream></Streams></MTConnectStreams>)")
        .arg(instance)
        .arg(firstSequence)
        .arg(nextSequence)
        .arg(groups)
        .toUtf8();
}

FakeAgent::FakeAgent()
    : script_{grinderProbe,
              streams(R"(<Samples><Load dataItemId="c1" sequence="1">41.5</Load></Samples>)", 10),
              {},
              streams({}, 10)},
      peer_([this](QTcpSocket* socket) {
          QObject::connect(socket, &QIODevice::readyRead, [this, socket] {
              if (socket->peek(4096).contains("\r\n\r\n"))
                  answer(socket, socket->readAll().split(' ').value(1));
          });
      }) {}

void FakeAgent::answer(QTcpSocket* socket, const QByteArray& target) {
    script_.requests.append(target);
    QByteArray document = target.endsWith("/probe") ? script_.probe : script_.current;
    if (target.contains("/sample") && !script_.answers.empty()) {
        document = script_.answers.front();
        script_.answers.pop_front();
    } else if (target.contains("interval=")) {
        socket->write("HTTP/1.1 200 OK\r\nContent-Type: multipart/mixed;boundary=mark\r\nTransfer-Encoding: "
                      "chunked\r\n\r\n");
        streaming_.append(socket);
        return repeat(socket, 100, [this, socket] { socket->write(chunkedPart(script_.heartbeat)); });
    } else if (target.contains("/sample")) {
        document = script_.heartbeat;
    }
    socket->write(document.startsWith("HTTP/")
                      ? document
                      : "HTTP/1.1 200 OK\r\nContent-Length: " + QByteArray::number(document.size()) +
                            "\r\n\r\n" + document);
}

void FakeAgent::change(const std::function<void(Script&)>& edit) {
    peer_.inThread([&] { edit(script_); });
}

void FakeAgent::push(const QByteArray& document) {
    peer_.inThread([&] {
        streaming_.removeAll(nullptr);
        for (QTcpSocket* socket : streaming_)
            socket->write(chunkedPart(document));
    });
}

QByteArrayList FakeAgent::requests() {
    QByteArrayList all;
    change([&all](Script& script) { all = script.requests; });
    return all;
}

int FakeAgent::openStreams() {
    qsizetype count = 0;
    peer_.inThread([&] { count = streaming_.size() - streaming_.count(nullptr); });
    return static_cast<int>(count);
}

QJsonObject FakeAgent::link() const {
    // The wait is long, so that a busy computer loses no agent.
    return {
        {"type", "mtconnect"}, {"url", QString("http://127.0.0.1:%1").arg(port())}, {"timeout_ms", 10'000}};
}

}  // namespace sparkout::test

#include "support/fake_agent.h"
#include "support/programs.h"
#include "support/suite.h"
#include "support/watched_connection.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace sparkout::test {

class MtconnectTest : public QObject {
    Q_OBJECT

    static QJsonObject profileOf(const FakeAgent& agent, const QByteArray& signals) {
        return {{"link", agent.link()}, {"poll_ms", 20}, {"signals", jsonOf(signals)}};
    }

    static QByteArray real(const QString& name) { return contentsOf(realDataPath("runs/mtconnect/" + name)); }

    /// The values in turn, without repeats. A gap is -1.
    static std::vector<double> changesOf(WatchedConnection& connection, const QString& channel) {
        std::vector<double> values = connection.values(channel);
        std::ranges::replace_if(values, isGap, -1);
        values.erase(std::unique(values.begin(), values.end()), values.end());
        return values;
    }

    static QByteArray loads(const std::vector<std::pair<int, QByteArray>>& bySequence) {
        QByteArray xml;
        for (const auto& [sequence, text] : bySequence)
            xml +=
                "<Load dataItemId='c1' sequence='" + QByteArray::number(sequence) + "'>" + text + "</Load>";
        return "<Samples>" + xml + "</Samples>";
    }

    static QString refusalOf(const QJsonObject& profile) {
        const Folder folder;
        const WatchedConnection connection(folder, profile);
        const auto problem = [&connection] { return connection.status().station.link.problem; };
        return QTest::qWaitFor([&] { return !problem().isEmpty(); }, 30'000) ? problem() : QString();
    }

private Q_SLOTS:
    static void losesNoValueAndTakesNoneTwice() {
        const Folder folder;
        FakeAgent agent;
        WatchedConnection connection(folder,
                                     profileOf(agent, R"({"load": {"item": "Sload", "overload": 90}})"));
        AWAIT(agent.openStreams() == 1 && connection.latest("load") == 41.5);
        CHECK_CONTAINS(agent.requests().back(), "/sample?from=10&count=128&interval=");
        agent.push(FakeAgent::streams(loads({{13, "7"}, {10, "5"}, {12, "UNAVAILABLE"}, {11, "99"}}), 14));
        agent.push(FakeAgent::streams(loads({{11, "99"}, {14, "8"}}), 15));
        AWAIT(connection.latest("load") == 8);
        QCOMPARE(changesOf(connection, "load"), (std::vector<double>{41.5, 5, 99, -1, 7, 8}));
        QCOMPARE(connection.events("overload").size(), 1);
    }

    static void readsAnEntryOfASet() {
        const auto set = [](int sequence, const QByteArray& entries) {
            return FakeAgent::streams("<Events><VariableDataSet dataItemId='c7' name='vars' "
                                      "timestamp='2026-01-01T00:00:00Z' sequence='" +
                                          QByteArray::number(sequence) + "'>" + entries +
                                          "</VariableDataSet></Events>",
                                      sequence + 1);
        };
        const Folder folder;
        FakeAgent agent;
        WatchedConnection connection(
            folder, profileOf(agent, R"({"all": {"item": "c7"}, "b": {"item": "c7", "entry": "b"}})"));
        AWAIT(agent.openStreams() == 1);
        const QByteArray both = set(10, "<Entry key='a'>1</Entry><Entry key='b'>2.5</Entry>");
        agent.push(both);
        agent.push(set(11, "<Entry key='a'>3</Entry>"));
        agent.push(set(12, "<Entry key='b' removed='true'/>"));
        agent.push(set(13, "<Entry key='b'>4</Entry>"));
        AWAIT(connection.latest("b") == 4);
        QCOMPARE(changesOf(connection, "b").back(), 4);
        QCOMPARE(std::ranges::count(changesOf(connection, "b"), 2.5), 1);
        CHECK_CONTAINS(connection.status().station.link.problem, "entry names the key");
        CHECK_CONTAINS(runCli(folder, {"import", folder.write("set.xml", both), "--json"}).out, "vars.b");
    }

    static void readsWordsConditionsAndUnits() {
        const Folder folder;
        FakeAgent agent;
        WatchedConnection connection(
            folder, profileOf(agent, R"({"feed": {"item": "c2", "unit": "mm/min"}, "raw": {"item": "c2"},
            "cutting": {"item": "c3"}, "held": {"item": "c3", "equals": "FEED_HOLD"}, "system": {"item": "c4"}, "z": {"item": "c5", "index": 2}})"));
        AWAIT(agent.openStreams() == 1 && connection.isUp());
        agent.push(
            FakeAgent::streams(R"(<Samples><PathFeedrate dataItemId="c2" sequence="10">2.5</PathFeedrate>
            <PathPosition dataItemId="c5" sequence="11">1 2 -3e1</PathPosition></Samples>
            <Condition><Fault dataItemId="c4" sequence="13" nativeCode="B">Wheel guard open</Fault>
            <Warning dataItemId="c4" sequence="12" nativeCode="A"/><Normal dataItemId="c4" sequence="14" nativeCode="B"/>
            <Normal dataItemId="c4" sequence="15"/></Condition><Events><Execution dataItemId="c3" sequence="16">ACTIVE</Execution></Events>)",
                               17));
        AWAIT(connection.latest("cutting") == 1);
        QCOMPARE(connection.latest("held"), 0);
        QCOMPARE(connection.latest("feed"), 150);
        QCOMPARE(connection.latest("raw"), 2.5);
        QCOMPARE(connection.latest("z"), -30);
        QCOMPARE(changesOf(connection, "system"), (std::vector<double>{-1, 1, 2, 1, 0}));
        CHECK_CONTAINS(connection.events("machine").join(' '), "Wheel guard open");
    }

    static void marksARestartAndAnOverrun() {
        const Folder folder;
        FakeAgent agent;
        WatchedConnection connection(folder, profileOf(agent, R"({"load": {"item": "c1"}})"));
        for (const auto& [first, value] : {std::pair{1, 1}, {500, 2}}) {
            AWAIT(agent.openStreams() == 1 && connection.latest("load") > 0);
            agent.change([first = first, value = value](FakeAgent::Script& script) {
                script.current =
                    FakeAgent::streams(loads({{first, QByteArray::number(value)}}), first + 1, 2, first);
                script.heartbeat = FakeAgent::streams({}, first + 1, 2, first);
            });
            const double sent = value;
            AWAIT(connection.latest("load") == sent);
        }
        QCOMPARE(changesOf(connection, "load"), (std::vector<double>{41.5, -1, 1, -1, 2}));
        CHECK_CONTAINS(connection.events("machine").at(0), "restarted");
        CHECK_CONTAINS(connection.events("machine").at(1), "run over");
    }

    static void pollsAnAgentThatWillNotStream() {
        const Folder folder;
        FakeAgent agent;
        agent.change([](FakeAgent::Script& script) {
            const QByteArray error = "<MTConnectError><Errors><InvalidRequest><ErrorMessage>No</"
                                     "ErrorMessage></InvalidRequest></Errors></MTConnectError>";
            script.answers = {"HTTP/1.1 400 Bad Request\r\nContent-Length: " +
                              QByteArray::number(error.size()) + "\r\n\r\n" + error};
            script.heartbeat = FakeAgent::streams(loads({{10, "3"}}), 11);
        });
        WatchedConnection connection(folder, profileOf(agent, R"({"load": {"item": "c1"}})"));
        AWAIT(connection.latest("load") == 3 && agent.requests().back() == "/sample?from=11&count=128");
    }

    static void aTimeSeriesIsAFastChannel() {
        const Folder folder;
        FakeAgent agent;
        const QJsonObject stream =
            with(jsonOf(R"({"rate_hz": 1000, "channels": {"power": {"item": "c6", "unit": "kW"}}})"), "link",
                 agent.link());
        Program recording(built("sparkout-cli"),
                          {"record", "--seconds", "3", "--json", "--workspace", folder.workspace(),
                           "--machine",
                           folder.write("p.json", with(profileOf(agent, "{}"), "streams/power", stream))});
        AWAIT(agent.openStreams() == 2);
        QTest::qWait(300);
        agent.push(FakeAgent::streams(
            R"(<Samples><WattageTimeSeries dataItemId="c6" sequence="10">1000 2000 6000 </WattageTimeSeries></Samples>)",
            11));
        const QJsonObject power = recording.finish().json().value("channels").toArray().last().toObject();
        QCOMPARE(power["samples"], 3);
        CHECK_NEAR(power["mean"].toDouble(), 3, 1e-12);
    }

    static void saysWhatIsWrongWithAProfile() {
        const FakeAgent agent;
        CHECK_CONTAINS(refusalOf(profileOf(agent, R"({"load": {"item": "Slaod"}})")),
                       "no data item \"Slaod\"");
        CHECK_CONTAINS(refusalOf(profileOf(agent, R"({"load": {"item": "c1", "unit": "kW"}})")),
                       "cannot become kW");
        const QJsonObject good = profileOf(agent, R"({"load": {"item": "c1"}})");
        CHECK_CONTAINS(refusalOf(with(good, "link/device", "lathe")), "it has: grinder");
        CHECK_REFUSED(parseMachineProfile("p", with(good, "settings/feed_override",
                                                    jsonOf(R"({"item": "c1", "min": 0, "max": 1})"))),
                      "read-only");
    }

    static void followsTheRepliesOfARealAgent() {
        SKIP_WITHOUT_REAL_DATA();
        const Folder folder;
        FakeAgent agent;
        agent.change([](FakeAgent::Script& script) {
            script.probe = real("agent_replies/probe.xml");
            script.current = real("agent_replies/current.xml");
            for (const char* name :
                 {"sample_from_6_count_100.xml", "sample_from_1.xml", "sample_from_415.xml",
                  "sample_count_9999.xml", "sample_from_414.xml", "stream.http"})
                script.answers.push_back(real(QString("agent_replies/") + name));
        });
        const QJsonObject profile =
            profileOf(agent, R"({"load": {"item": "load"}, "power": {"item": "ts"}})");
        WatchedConnection connection(folder, profile);
        AWAIT(connection.events("machine").size() >= 5);
        QCOMPARE(changesOf(connection, "load"), (std::vector<double>{-1, 41.5, 42, -1}));
        QCOMPARE(changesOf(connection, "power"), (std::vector<double>{-1, 1, 2, 3.5, 4, -1}));
        CHECK_CONTAINS(connection.events("machine").at(0), "greater than or equal to 158");
        CHECK_CONTAINS(connection.events("machine").at(4), "run over");
        CHECK_CONTAINS(agent.requests().at(3), "from=14&count=256");
        agent.change(
            [](FakeAgent::Script& script) { script.current = real("agent_replies/nope_current.xml"); });
        CHECK_CONTAINS(refusalOf(profile), "INVALID_XPATH");
    }

    static void putsARealMachinesSamplesInOrder() {
        SKIP_WITHOUT_REAL_DATA();
        const Folder folder;
        FakeAgent agent;
        const QByteArray samples = real("qdr_input417.xml");
        agent.change([&samples](FakeAgent::Script& script) {
            script = {real("nist_Devices.xml"),
                      FakeAgent::streams({}, 400'000, 1'475'084'811),
                      {samples},
                      FakeAgent::streams({}, 404'237, 1'475'084'811)};
        });
        std::map<int, double> bySequence{{0, -1}};
        for (const auto& match :
             QRegularExpression("name=.Zload. sequence=.(\\d+).>([^<]*)").globalMatch(QString(samples)))
            bySequence[match.captured(1).toInt()] =
                match.captured(2) == "UNAVAILABLE" ? -1 : match.captured(2).toDouble();
        std::vector<double> expected;
        std::ranges::transform(bySequence, std::back_inserter(expected),
                               [](const auto& entry) { return entry.second; });
        QVERIFY(expected.size() > 50);
        const QJsonObject profile = profileOf(agent, R"({"load": {"item": "Zload"}})");
        CHECK_CONTAINS(refusalOf(profile), "several data items");
        WatchedConnection connection(folder, with(profile, "link/device", "Mazak03"));
        AWAIT(changesOf(connection, "load") == expected);
        CHECK_CONTAINS(agent.requests().back(), "/Mazak03/sample");
    }
};

SPARKOUT_SUITE(MtconnectTest);

}  // namespace sparkout::test

#include "mtconnect_test.moc"

#include "examples/examples.h"
#include "support/link_faults.h"
#include "support/programs.h"
#include "support/suite.h"
#include "support/tcp_peer.h"
#include "support/watched_connection.h"

#include <QDir>
#include <QJsonArray>

namespace sparkout::test {

/// It starts itself again beside a real LinuxCNC, in private namespaces.
class LinuxCncTest : public QObject {
    Q_OBJECT

    static bool isBesideControl() { return QFile::exists("grinder.ini"); }

    static double pin(const QString& name) {
        const QByteArray text = Program("halcmd", {"getp", name}).finish().out.trimmed();
        return text == "TRUE" ? 1 : text.toDouble();
    }

    static void setPin(const QString& name, double value) {
        Program("halcmd", {"setp", name, QString::number(value)}).finish();
    }

    /// The test plays the operator, who alone turns the machine on and starts a cycle.
    static QByteArray operate(const QByteArray& commands) {
        QTcpSocket panel;
        panel.connectToHost(QHostAddress::LocalHost, 5007);
        panel.write("hello EMC operator 1.0\r\nset echo off\r\nset enable EMCTOO\r\n" +
                    QByteArray(commands).replace(";", "\r\n") + "\r\nget echo\r\n");
        QByteArray answer;
        while (!answer.contains("ECHO OFF") && panel.waitForReadyRead())
            answer += panel.readAll();
        return answer;
    }

    static QString writeProfile(const Folder& folder) {
        QJsonObject profile = jsonOf(profileTemplate("linuxcnc"));
        // The poll is slow, so that a busy computer does not make an input stale.
        profile = with(with(profile, "poll_ms", 50), "link/timeout_ms", 5000);
        profile = with(profile, "settings/stock", QJsonObject{{"item", "#100"}, {"min", -1}, {"max", 100}});
        return folder.write("cnc.json",
                            with(profile, "settings/size",
                                 jsonOf(R"({"item": "motion.analog-in-00", "min": 0, "max": 50})")));
    }

    static Program::Outcome pushed(const QStringList& values) {
        const Folder folder;
        return runCli(folder,
                      QStringList{"push", "--arm", "--json", "--machine", writeProfile(folder)} + values);
    }

    static void pushesAreReadBack() {
        CHECK_CONTAINS(pushed({"panel_override=80"}).out, "emergency stop");
        operate("set estop off;set machine on");
        QCOMPARE(pushed({"panel_override=80", "spindle_override=90", "size=12.3456789"}).exitCode, 0);
        CHECK_CONTAINS(operate("get feed_override;get spindle_override 0"),
                       "FEED_OVERRIDE 80\r\nSPINDLE_OVERRIDE 0 90");
        CHECK_NEAR(pin("motion.analog-in-00"), 12.34568, 1e-9);
        CHECK_CONTAINS(pushed({"stock=0.125"}).errors, "MDI mode");
        operate("set mode mdi");
        QCOMPARE(pushed({"stock=0.125", "panel_override=100"}).json().value("changes")[0]["held"], 0.125);
        CHECK_CONTAINS(operate("set mdi (DEBUG,#100);get operator_display"), "0.125000");
    }

    static void showsItsPins() {
        const Folder folder;
        const QString bare =
            folder.write("bare.json", QByteArray(R"({"link": {"type": "linuxcnc", "host": "127.0.0.1"}})"));
        const QByteArray offered = runCli(folder, {"machine", "browse", "--machine", bare}).out;
        CHECK_CONTAINS(offered, "stock.gain");
        CHECK_CONTAINS(offered, "position_z");
        const QJsonObject values =
            runCli(folder, {"machine", "test", "--machine", writeProfile(folder), "--json"}).json();
        QVERIFY(!values.contains("error"));
        QCOMPARE(values["values"]["spindle_override"], 90);
    }

    static void slowsTheAxisAndFallsBackWhenKilled() {
        const Folder folder;
        operate("set mode auto;set open " + QDir::current().filePath("traverse.ngc").toUtf8() + ";set run");
        const QString table = folder.write(
            "table.json",
            QByteArray(R"({"max_pct": 100, "knee_pct": 30, "slope": 1, "min_pct": 30, "smoothing_s": 0.2})"));
        Program control(built("sparkout-cli"),
                        {"record", "--machine", writeProfile(folder), "--override", table, "--seconds", "200",
                         "--arm", "--workspace", folder.workspace()});
        AWAIT(pin("sparkout-heartbeat.out") > 0 && std::abs(pin("motion.current-vel") - 10) < 0.01);
        // At v mm/s the load is 12·v, and the table gives 10·v = 130 − 12·v.
        setPin("stock.gain", 12);
        AWAIT(std::abs(pin("motion.current-vel") - 130.0 / 22) < 0.11);
        QTest::qWait(1500);
        CHECK_NEAR(pin("motion.current-vel"), 130.0 / 22, 0.3);
        QCOMPARE(pin("sparkout-watchdog.out"), 0);
        control.kill();
        AWAIT(pin("sparkout-watchdog.out") == 1 && std::abs(pin("motion.current-vel") - 2) < 0.01);
        operate("set abort");
    }

private Q_SLOTS:
    static void refusesWhatCouldMoveOrCrashIt() {
        const auto setting = [](const QString& item, double least) {
            return parseMachineProfile("p", with(jsonOf(profileTemplate("linuxcnc")), "settings/a",
                                                 QJsonObject{{"item", item}, {"min", least}, {"max", 1}}));
        };
        CHECK_REFUSED(setting("halui.program.run", 0), "can be written");
        CHECK_REFUSED(setting("estop", 0), "can be written");
        CHECK_REFUSED(setting("#5221", 0), "#31 to #5000");
        CHECK_REFUSED(setting("#100=1 G0 X5", 0), "is no pin");
        CHECK_REFUSED(setting("sparkout.a\n", 0), "is no pin");
        CHECK_REFUSED(setting("motion.adaptive-feed", -1), "holds only 0 to 1");
        CHECK_REFUSED(setting("sparkout-feed.in", 0), "already");
    }

    static void sendsNoSpindleOverrideToALaterVersion() {
        QByteArray heard;
        TcpPeer control([&heard](QTcpSocket* socket) {
            connect(socket, &QIODevice::readyRead, socket, [&heard, socket] {
                const QHash<QByteArray, QByteArray> answers{
                    {"get echo", "ECHO OFF"},
                    {"get set_wait", "WAIT_MODE RECEIVED"},
                    {"get spindle_override 0", "SPINDLE_OVERRIDE 0 100"}};
                while (socket->canReadLine()) {
                    const QByteArray line = socket->readLine().trimmed();
                    heard += line;
                    socket->write(answers.value(line) + "\r\n");
                }
            });
        });
        const Folder folder;
        const QJsonObject profile = with(jsonOf(R"({"link": {"type": "linuxcnc", "host": "127.0.0.1"},
            "settings": {"spindle_override": {"item": "spindle_override", "min": 50, "max": 100}}})"),
                                         "link/port", control.port());
        CHECK_CONTAINS(runCli(folder, {"push", "--arm", "--json", "--machine",
                                       folder.write("cnc.json", profile), "spindle_override=80"})
                           .out,
                       "newer than 2.9");
        control.switchOff();
        QVERIFY(!heard.contains("set spindle_override"));
    }

    static void worksWithTheRealControl() {
        if (isBesideControl()) {
            QCOMPARE(complaintsAbout(sufferFaults("linuxcnc")), QString());
            for (const auto part : {pushesAreReadBack, showsItsPins, slowsTheAxisAndFallsBackWhenKilled})
                part();
            return;
        }
        const Program::Outcome trial =
            Program("unshare", {"--net", "--pid", "--ipc", "--mount", "--mount-proc", "--fork", "true"})
                .finish();
        if (trial.exitCode != 0)
            QSKIP(qPrintable("LinuxCNC needs namespaces of its own, which this user may not make: " +
                             trial.errors));
        const Program::Outcome inside =
            Program(sourcePath("tests/peers/linuxcnc/run.sh"),
                    {built("sparkout-tests"), "linuxcnc_test", "worksWithTheRealControl"})
                .finish();
        if (inside.exitCode != 0)
            qCritical().noquote() << inside.out << inside.errors;
        QCOMPARE(inside.exitCode, 0);
    }
};

SPARKOUT_SUITE(LinuxCncTest);

}  // namespace sparkout::test

#include "linuxcnc_test.moc"

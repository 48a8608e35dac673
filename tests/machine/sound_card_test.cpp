#include "examples/examples.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QJsonArray>

#include <csignal>
#include <numbers>

namespace sparkout::test {

/// With a PulseAudio server of its own, whose null sink is heard as a microphone.
class SoundCardTest : public QObject {
    Q_OBJECT

    class SoundServer {
    public:
        explicit SoundServer(const Folder& folder)
            : server_(
                  "env",
                  {"HOME=" + folder.path({}), "XDG_RUNTIME_DIR=" + folder.path({}),
                   "DBUS_SESSION_BUS_ADDRESS=disabled:", "pulseaudio", "-n", "--exit-idle-time=-1",
                   "--use-pid-file=no", "--disable-shm", "-L",
                   "module-native-protocol-unix auth-anonymous=1 auth-cookie-enabled=0 socket=" +
                       folder.path("pulse.socket"),
                   "-L",
                   "module-null-sink sink_name=shop channels=1 rate=48000 format=float32le norewinds=1"}) {
            qputenv("PULSE_SERVER", "unix:" + folder.path("pulse.socket").toUtf8());
            AWAIT(Program("pactl", {"list", "short", "sinks"}).finish().out.contains("shop"));
            plug();
        }
        static void plug() {
            Program("pactl",
                    {"load-module", "module-remap-source", "master=shop.monitor", "source_name=microphone"})
                .finish();
        }
        static void unplug() { Program("pactl", {"unload-module", "module-remap-source"}).finish(); }
        static bool isListenedTo() {
            return Program("pactl", {"list", "source-outputs"}).finish().out.contains("sparkout-cli");
        }

    private:
        Program server_;
    };

    static QStringList recordArguments(const Folder& folder, double rpm) {
        QJsonObject profile = with(jsonOf(profileTemplate("microphone")), "signals/spindle_rpm/value", rpm);
        profile = with(profile, "streams/sound_card/link/device", "microphone");
        profile = with(profile, "streams/sound_card/channels/sound",
                       jsonOf(R"({"sensitivity_mv": 50, "full_scale_v": 2, "unit": "Pa"})"));
        return {
            "record",      "--machine",       folder.write("mic.json", profile), "--seconds", "100", "--json",
            "--workspace", folder.workspace()};
    }

    static void playTone(const Folder& folder, double amplitude) {
        std::vector<float> tone(std::size_t{3} * 48'000);
        for (double i = 0; float& sample : tone)
            sample = static_cast<float>(
                std::clamp(amplitude * std::sin(2 * std::numbers::pi * 875 * i++ / 48'000), -1.0, 1.0));
        const QString path = folder.write(
            "tone.raw", QByteArray(reinterpret_cast<const char*>(tone.data()), 4 * std::ssize(tone)));
        Program("pacat", {"--device=shop", "--format=float32le", "--rate=48000", "--channels=1",
                          "--latency-msec=500", path})
            .finish();
    }

private Q_SLOTS:
    static void hearsAToneInItsUnitAndWarnsOfClipping() {
        const Folder folder;
        const SoundServer server(folder);
        CHECK_CONTAINS(runCli(folder, {"machine", "ports"}).out, "(microphone)");
        for (const double amplitude : {0.25, 1.5}) {
            Program recording(built("sparkout-cli"), recordArguments(folder, 3000));
            AWAIT(SoundServer::isListenedTo());
            playTone(folder, amplitude);
            recording.sendSignal(SIGTERM);
            const Program::Outcome outcome = recording.finish();
            QCOMPARE(outcome.exitCode, 0);
            CHECK_NEAR(outcome.json().value("channels").toArray().last()["max"].toDouble(),
                       40 * std::min(amplitude, 1.0), 0.1);
            CHECK_CONTAINS(outcome.errors, "Chatter at 875");
            QCOMPARE(outcome.errors.contains("clips"), amplitude > 1);
        }
    }

    static void findsTheChatterInARealRecording() {
        SKIP_WITHOUT_REAL_DATA();
        const Folder folder;
        const SoundServer server(folder);
        const QString wav = realDataPath("runs/milling_sound/chatter_1656rpm.wav");
        Program recording(built("sparkout-cli"), recordArguments(folder, 1656));
        AWAIT(SoundServer::isListenedTo());
        Program("paplay", {"--device=shop", "--latency-msec=500", wav}).finish();
        recording.sendSignal(SIGTERM);
        QCOMPARE(recording.finish().exitCode, 0);
        CHECK_NEAR(runCli(folder, {"chatter", "detect", "--run", "1", "--json"})
                       .json()
                       .value("frequency_hz")
                       .toDouble(),
                   runCli(folder, {"chatter", "detect", wav, "--rpm", "1656", "--json"})
                       .json()
                       .value("frequency_hz")
                       .toDouble(-99),
                   3);
    }

    static void survivesUnpluggingAndARestartOfTheServer() {
        const Folder folder;
        auto server = std::make_unique<SoundServer>(folder);
        Program recording(built("sparkout-cli"), recordArguments(folder, 3000));
        const auto told = [&](const char* text) {
            return runCli(folder, {"runs", "show", "1"}).out.count(text);
        };
        AWAIT(told("sound_card runs") == 1);
        SoundServer::unplug();
        AWAIT(told("Stream sound_card, over") == 1);
        SoundServer::plug();
        AWAIT(told("sound_card runs") == 2);
        server.reset();
        AWAIT(told("Stream sound_card, over") == 2);
        server = std::make_unique<SoundServer>(folder);
        AWAIT(told("sound_card runs") == 3);
        recording.sendSignal(SIGTERM);
        QCOMPARE(recording.finish().exitCode, 0);
    }
};

SPARKOUT_SUITE(SoundCardTest);

}  // namespace sparkout::test

#include "sound_card_test.moc"

#include "common/value_tile.h"
#include "examples/examples.h"
#include "examples/simulated_profiles.h"
#include "knowledge/cut_learning.h"
#include "knowledge/model_library.h"
#include "override/table_library.h"
#include "plant/plant_schema.h"
#include "programs/window_driver.h"
#include "roughness/profile_review.h"
#include "store/library.h"
#include "support/bench_machine.h"
#include "support/plant_server.h"
#include "support/suite.h"
#include "support/watched_connection.h"

#include <QJsonArray>

namespace sparkout::test {

class PlantTest : public QObject {
    Q_OBJECT

    static QJsonObject library(const Folder& folder, const QStringList& arguments) {
        return runCli(folder, QStringList{"library"} + arguments + QStringList{"--json"}).json();
    }

    static KnowledgeModel taught(const KnowledgeModel& model, const QByteArray& cuts) {
        return learnCuts(model, readCutTable({"cuts.csv", cuts}), {}).model;
    }

    static KnowledgeModel starter() { return findModel(nullptr, "turning-starter").model; }

    static void saveTable(const Folder& folder, const QString& name, double kneePct) {
        OverrideTable table;
        table.curve.kneePct = kneePct;
        storeTable(Workspace(folder.workspace()), name, table);
    }

    static double kneeOf(const Folder& folder, const QString& name) {
        return findStoredTable(Workspace(folder.workspace()), name).value().table.curve.kneePct;
    }

    std::unique_ptr<PlantServer> server_;

private Q_SLOTS:
    void initTestCase() { server_ = std::make_unique<PlantServer>(); }
    void cleanupTestCase() { server_.reset(); }

    void twoWorkspacesLearnWhatOneWouldFromAllTheData() {
        const Folder one;
        const Folder two;
        server_->join(one, "one");
        server_->join(two, "two", "contributor");
        storeModel(Workspace(one.workspace()), "steel", starter());
        library(one, {"publish", "model", "steel"});
        library(two, {"take", "model", "steel"});
        // Both have the third set, which must count once.
        const std::array sets{turningCuts(4, 1), turningCuts(60, 2), turningCuts(3, 3)};
        storeModel(Workspace(one.workspace()), "steel", taught(taught(starter(), sets[0]), sets[2]));
        storeModel(Workspace(two.workspace()), "steel", taught(taught(starter(), sets[2]), sets[1]));
        QCOMPARE(library(two, {"sync"}).value("contributed"), 63);
        const QJsonObject retrained = library(one, {"retrain", "model", "steel", "--publish"});
        QVERIFY(retrained["added"] == 60 && retrained["held_out"] == 60 &&
                retrained["published"][0]["version"] == 2);
        QVERIFY(retrained["error_pct"].toDouble(99) < retrained["current_error_pct"].toDouble());
        QCOMPARE(library(two, {"retrain", "model", "steel", "--save"}).value("total"), 67);

        const KnowledgeModel first = findStoredModel(Workspace(one.workspace()), "steel").value().model;
        QVERIFY(first == findStoredModel(Workspace(two.workspace()), "steel").value().model);
        const std::size_t ks = first.withRole(FactorRole::Ks).value();
        const std::vector<double> together = learnTable(first, ks).posterior;
        const std::vector<double> alone =
            learnTable(taught(taught(taught(starter(), sets[0]), sets[1]), sets[2]), ks).posterior;
        for (std::size_t i = 0; i < alone.size(); ++i)
            CHECK_NEAR(together.at(i), alone[i], 1e-9);
    }

    void aCalibrationLearnsFromProfilesTakenForAnotherProbe() {
        const Folder one;
        const Folder two;
        const std::vector<Profile> profiles = simulatedProfiles(1, 8);
        const auto calibrate = [&profiles](const Folder& folder, std::size_t from, std::size_t to,
                                           double radiusMm) {
            Calibration calibration{{.radiusMm = radiusMm}};
            QStringList notes;
            for (std::size_t i = from; i < to; ++i) {
                writeProfileFile(folder.path(QString::number(i)), profiles[i]);
                addProfile(calibration, {folder.path(QString::number(i))}, notes);
            }
            return storeCalibration(Workspace(folder.workspace()), "probe", calibration);
        };
        for (const auto& [folder, from, radiusMm] : {std::tuple{&one, 0U, 1.5}, {&two, 4U, 1.0}}) {
            calibrate(*folder, from, from + 4, radiusMm);
            server_->join(*folder, "w");
            QCOMPARE(library(*folder, {"publish", "calibration", "probe"}).value("contributed"), 4);
        }
        QCOMPARE(library(one, {"retrain", "calibration", "probe", "--save"}).value("held_out"), 4);
        const Folder alone;
        CHECK_NEAR(fitCalibration(findStoredCalibration(Workspace(one.workspace()), "probe").value())
                       .chosen.errorPct(),
                   fitCalibration(calibrate(alone, 0, 8, 1.5)).chosen.errorPct(), 1e-6);
    }

    void twoEditsAreBothKeptUntilOneSettlesThem() {
        const QString name = "Ø20 '); DROP TABLE contributions; --?";
        const Folder one;
        const Folder two;
        server_->join(one, "one");
        server_->join(two, "two");
        saveTable(one, name, 30);
        library(one, {"publish", "table", name});
        library(two, {"take", "table", name});
        saveTable(one, name, 31);
        saveTable(two, name, 32);
        QCOMPARE(library(one, {"publish", "table", name}).value("published")[0]["conflict"], false);
        QCOMPARE(library(two, {"publish", "table", name}).value("published")[0]["conflict"], true);
        CHECK_CONTAINS(runCli(one, {"library", "status"}).out, "CONFLICT");
        CHECK_CONTAINS(library(one, {"take", "table", name}).value("error").toString(), "v2 from one");
        saveTable(one, name, 33);
        QCOMPARE(
            kneeOf(one, library(one, {"take", "table", name, "--version", "3"}).value("kept_as").toString()),
            33);
        QCOMPARE(library(one, {"publish", "table", name, "--settle"}).value("published")[0]["conflict"],
                 false);
        QCOMPARE(library(two, {"take", "table", name}).value("version"), 4);
        library(two, {"take", "table", name, "--version", "2"});
        QCOMPARE(kneeOf(two, name), 31);
    }

    void aReaderIsRefusedAPublish() {
        const Folder folder;
        server_->join(folder, "office", "reader");
        saveTable(folder, "mine", 40);
        const auto refused = runCli(folder, {"library", "publish", "table", "mine"});
        QCOMPARE(refused.exitCode, 3);
        CHECK_CONTAINS(refused.errors, "lacks the role sparkout_publisher");
        QCOMPARE(library(folder, {"status"}).value("waiting"), 0);
        // The server refuses it too, whatever the program does.
        for (const char* account : {"reader", "contributor"})
            CHECK_REFUSED(
                Library::overrideTables(Plant({server_->address(account)}, {})).append("mine", "{}"),
                "permission denied");
        CHECK_REFUSED(Plant({server_->address("publisher")}, {}).run("DELETE FROM library_items"),
                      "permission denied");
    }

    void aServerKilledMidTransferLosesAndDoublesNothing() {
        const Folder folder;
        server_->join(folder, "one");
        const Workspace workspace(folder.workspace());
        storeModel(workspace, "many", taught(starter(), turningCuts(12'000, 1)));
        // The server stalls at a row of the second block, and is killed there.
        server_->administer(
            "CREATE SEQUENCE seen; GRANT ALL ON seen TO PUBLIC; CREATE FUNCTION stall() RETURNS trigger "
            "LANGUAGE plpgsql AS "
            "$$BEGIN IF nextval('public.seen') = 7000 THEN PERFORM pg_sleep(100); END IF; RETURN NEW; END$$; "
            "CREATE TRIGGER stall BEFORE INSERT ON sparkout.contributions FOR EACH ROW EXECUTE FUNCTION "
            "stall()");
        Program sending(built("sparkout-cli"),
                        {"library", "publish", "model", "many", "--json", "--workspace", folder.workspace()});
        AWAIT(server_->administer("SELECT last_value FROM seen") == "7000");
        server_->kill();
        const Program::Outcome cutOff = sending.finish();
        QCOMPARE(cutOff.exitCode, 3);
        QCOMPARE(cutOff.json().value("waiting"), 7000);

        saveTable(folder, "meanwhile", 40);
        QCOMPARE(library(folder, {"publish", "table", "meanwhile"}).value("waiting"), 7001);
        server_->start();
        server_->administer("DROP TRIGGER stall ON sparkout.contributions");
        // As if the server's last answers had been lost: the workspace knows nothing of what has arrived
        // since.
        const Folder before;
        workspace.run("VACUUM INTO ?", {before.workspace()});
        QCOMPARE(library(folder, {"sync"}).value("contributed"), 7000);
        const QJsonObject again = library(before, {"sync"});
        QVERIFY(again["contributed"] == 0 && again["waiting"] == 0 && again["published"][0]["version"] == 1);
        QCOMPARE(
            server_->administer(
                "SELECT count(*), count(DISTINCT body) FROM sparkout.contributions WHERE topic = 'many'"),
            "12000|12000");
        QCOMPARE(server_->administer(
                     "SELECT count(*) FROM sparkout.library_items WHERE name IN ('many', 'meanwhile')"),
                 "2");
    }

    void asksForThePasswordAndKeepsItNowhere() {
        const Folder folder;
        const QByteArray passwords = qgetenv("PGPASSFILE");
        qputenv("PGPASSFILE", folder.path("none").toUtf8());
        const ServerAddress address = server_->address("reader");
        const QStringList join{
            "library",    "join",     "--host", address.host, "--port",      QString::number(address.port),
            "--database", "postgres", "--user", "reader",     "--workspace", folder.workspace()};
        const Program::Outcome without = Program(built("sparkout-cli"), join).finish();
        Program asked(built("sparkout-cli"), join + QStringList{"--ask-password"});
        asked.writeLine(PlantServer::password);
        const Program::Outcome with = asked.finish();
        qputenv("PGPASSFILE", passwords);
        CHECK_CONTAINS(without.errors, "no password");
        CHECK_CONTAINS(with.out, "as a reader");
        QVERIFY(contentsOf(folder.workspace()).contains("127.0.0.1") &&
                !contentsOf(folder.workspace()).contains("Sesam"));
        const auto url = runCli(
            folder, {"library", "join", "--host", "postgresql://reader:Sesam@127.0.0.1", "--user", "reader"});
        QVERIFY(url.exitCode == 2 && !url.errors.contains("Sesam"));
        ServerAddress untrusted = address;
        untrusted.rootCertificate = folder.path("none");
        CHECK_REFUSED(Plant({untrusted}, {}), "certificate");
    }

    void theSchemaCanBeRunAgainAndANewerOneIsRefused() {
        const Folder folder;
        server_->join(folder, "one");
        server_->administer(plantSchemaSql());
        QCOMPARE(library(folder, {"status"}).value("role"), "publisher");
        server_->administer("UPDATE sparkout.library SET format = 2");
        const QString problem = library(folder, {"sync"}).value("error").toString();
        server_->administer("UPDATE sparkout.library SET format = 1");
        CHECK_CONTAINS(problem, "newer");
        library(folder, {"leave"});
        QCOMPARE(library(folder, {"status"}).value("joined"), false);
    }

    void thePartsAndMachinesOfOthersAreShownAndATakeLeavesAMachineAlone() {
        const Folder cell;
        server_->join(cell, "cell 2");
        runCli(cell, {"demo", "--scenario", "plunge", "--parts", "2"});
        saveTable(cell, "shared", 20);
        BenchMachine machine;
        machine.setTorque(42);
        WatchedConnection live(cell, machine.profile());
        AWAIT(live.status().recorder.runId != 0);
        QCOMPARE(library(cell, {"publish", "table", "shared"}).value("contributed"), 2);
        CHECK_CONTAINS(library(cell, {"parts"}).value("parts")[1]["message"].toString(), "Part 2");

        const Folder office;
        saveTable(office, "shared", 50);
        WindowDriver user(office);
        BenchMachine own;
        user.bench().machine().connectTo(parseMachineProfile("own.json", with(own.profile(), "name", "Own")),
                                         {.table = findStoredTable(user.bench().workspace(), "shared")});
        user.goTo("Machines");
        user.openTab("Plant library");
        user.click("joinPlant");
        const ServerAddress address = server_->address("publisher");
        for (const auto& [field, text] : {std::pair{"plantHost", address.host},
                                          {"plantPort", QString::number(address.port)},
                                          {"plantDatabase", address.database},
                                          {"plantUser", address.user}})
            user.type(field, text);
        user.snap("plant-join");
        user.click("confirm");
        AWAIT(user.text("plantState").contains("as a publisher"));
        const auto choose = [&user](const QString& name) {
            user.find<Grid>("plantItems")
                ->setCurrentItem(user.find<Grid>("plantItems")->findItems(name, Qt::MatchExactly).at(0));
        };
        choose("shared");
        user.click("take");
        user.click("confirm");
        AWAIT(user.message().contains("is kept as"));
        QCOMPARE(kneeOf(office, "shared"), 20);
        QCOMPARE(user.bench().machine().connection().status().station.table->table.curve.kneePct, 50);
        choose("turning-starter");
        user.click("retrain");
        CHECK_CONTAINS(user.text("retrained"), "0 are new here");
        user.click("alsoPublish");
        user.click("confirm");
        AWAIT(user.message().contains("is published as version 1"));
        user.snap("plant");

        user.openTab("Overview");
        const auto loads = user.window().findChildren<ValueTile*>("plantLoad");
        QCOMPARE(loads.at(0)->value(), "42 %");
        user.snap("plant-overview");
        server_->kill();
        user.openTab("Plant library");
        AWAIT(user.text("plantState").contains("Work here goes on"));
        QCOMPARE(user.text("linkState"), "Link good");
        server_->start();
    }
};

SPARKOUT_SUITE(PlantTest);

}  // namespace sparkout::test

#include "plant_test.moc"

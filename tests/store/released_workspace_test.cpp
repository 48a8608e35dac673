#include "store/upkeep.h"
#include "store/workspace.h"
#include "support/programs.h"
#include "support/suite.h"

#include <QJsonArray>

namespace sparkout::test {

class ReleasedWorkspaceTest : public QObject {
    Q_OBJECT

    /// Where `now` has lost or changed something of `then`. A later version may add keys.
    static QString firstLoss(const QJsonValue& then, const QJsonValue& now) {
        if (then.isDouble() && now.isDouble())
            return std::abs(now.toDouble() - then.toDouble()) <= 1e-6 * std::abs(then.toDouble())
                       ? ""
                       : " differs";
        if (then.type() != now.type() || then.toArray().size() != now.toArray().size())
            return " is lost";
        for (qsizetype i = 0; i < then.toArray().size(); ++i) {
            if (const QString loss = firstLoss(then[i], now[i]); !loss.isEmpty())
                return '/' + QString::number(i) + loss;
        }
        for (const QString& key : then.toObject().keys()) {
            if (const QString loss = firstLoss(then[key], now[key]); !loss.isEmpty())
                return '/' + key + loss;
        }
        return then.isObject() || then.isArray() || then == now ? "" : " differs";
    }

private Q_SLOTS:
    static void opensWhole_data() {
        QTest::addColumn<QString>("format");
        const Folder folder;
        const int latest = Workspace(folder.workspace()).scalar("PRAGMA user_version").toInt();
        for (int format = 1; format <= latest; ++format)
            QTest::addRow("%d", format) << sourcePath("tests/fixtures/format-%1").arg(format);
    }
    static void opensWhole() {
        QFETCH(const QString, format);
        const Folder folder;
        QVERIFY(QFile::copy(format + ".sqlite", folder.workspace()));
        const QJsonArray questions = jsonOf(contentsOf(format + ".json")).value("questions").toArray();
        QVERIFY(questions.size() > 10);
        for (const QJsonValue question : questions) {
            const QStringList arguments = question["arguments"].toVariant().toStringList();
            QCOMPARE(
                arguments.join(' ') +
                    firstLoss(question["answer"], runCli(folder, arguments + QStringList{"--json"}).json()),
                arguments.join(' '));
        }
        requireUndamaged(Workspace(folder.workspace()));
        QCOMPARE(runCli(folder, {"import", folder.write("new.csv", "time_s,a\n0,1\n1,2\n")}).exitCode, 0);
    }

    static void aLossWouldBeSeen() {
        const QJsonObject then = jsonOf(R"({"runs": [{"id": 1, "name": "a"}]})");
        QCOMPARE(firstLoss(then, jsonOf(R"({"runs": [{"id": 1, "name": "a", "new": 2}]})")), "");
        QCOMPARE(firstLoss(then, jsonOf(R"({"runs": [{"id": 2, "name": "a"}]})")), "/runs/0/id differs");
        QCOMPARE(firstLoss(then, jsonOf(R"({"runs": [{"id": 1}]})")), "/runs/0/name is lost");
    }
};

SPARKOUT_SUITE(ReleasedWorkspaceTest);

}  // namespace sparkout::test

#include "released_workspace_test.moc"

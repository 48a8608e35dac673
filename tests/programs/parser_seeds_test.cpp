#include "fuzz/parsers.h"
#include "support/files.h"
#include "support/suite.h"

#include <QDir>

namespace sparkout::test {

class ParserSeedsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // Files named bad_ are what the fuzzer found. They must be refused, or read with no promise broken.
    static void everyParserTakesItsSeeds() {
        for (const auto& [name, parse] : parsers().toStdMap()) {
            const QFileInfoList seeds =
                QDir(sourcePath("tests/fuzz/seeds/" + name)).entryInfoList(QDir::Files);
            QVERIFY2(!seeds.isEmpty(), qPrintable(name));
            for (const QFileInfo& seed : seeds) {
                const QString refusal =
                    errorOf([&parse = parse, &seed] { parse(contentsOf(seed.filePath())); });
                QVERIFY2(seed.fileName().startsWith("bad_") || refusal == "(nothing was refused)",
                         qPrintable(seed.fileName() + ": " + refusal));
            }
        }
    }
};

SPARKOUT_SUITE(ParserSeedsTest);

}  // namespace sparkout::test

#include "parser_seeds_test.moc"

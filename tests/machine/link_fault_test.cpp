#include "support/link_faults.h"
#include "support/suite.h"

namespace sparkout::test {

class LinkFaultTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyFaultLeavesAGapAndNoWrongValue_data() {
        QTest::addColumn<QString>("type");
        for (const char* type : {"modbus-tcp", "modbus-rtu", "mtconnect", "tcp-lines", "serial-lines"})
            QTest::newRow(type) << QString(type);
    }

    static void everyFaultLeavesAGapAndNoWrongValue() {
        QFETCH(QString, type);
        QString complaints;
        QCOMPARE(errorOf([&] { complaints = complaintsAbout(sufferFaults(type)); }), errorOf([] {}));
        QCOMPARE(complaints, QString());
    }
};

SPARKOUT_SUITE(LinkFaultTest);

}  // namespace sparkout::test

#include "link_fault_test.moc"

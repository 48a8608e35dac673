#include "override/curve_handles.h"
#include "override/files/override_table_file.h"
#include "support/suite.h"

#include <random>

namespace sparkout::test {

class CurveHandlesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void noDragMakesAnUnusableTable() {
        std::mt19937 random(10);
        std::uniform_real_distribution anywhere(0.0, 130.0);
        for (int start = 0; start < 200; ++start) {
            OverrideTable table{.entry = EntryRule()};
            if (start % 2 == 1)
                table.curve = asPoints(table.curve);
            for (int drag = 0; drag < 30; ++drag) {
                table = withHandleMoved(table, random() % handlesOf(table.curve).size(),
                                        {anywhere(random), anywhere(random)});
                QCOMPARE(findProblem(table).value_or(KeyProblem()).cause, QString());
            }
        }
    }

    static void changingTheFormKeepsAStraightCurve() {
        const OverrideCurve curve{110, 25, 4, 30};
        for (int loadPct = 0; loadPct < 80; ++loadPct) {
            CHECK_NEAR(asPoints(curve).at(loadPct), curve.at(loadPct), 0.05);
            CHECK_NEAR(asKneeAndSlope(asPoints(curve)).at(loadPct), curve.at(loadPct), 0.05);
        }
    }
};

SPARKOUT_SUITE(CurveHandlesTest);

}  // namespace sparkout::test

#include "curve_handles_test.moc"

#include "machine/arbiter.h"
#include "support/suite.h"

#include <random>

namespace sparkout::test {

class ArbiterTest : public QObject {
    Q_OBJECT

    struct FixedRule final : Rule {
        Wishes wishes;

        Wishes step(const RuleInputs& inputs, RuleReadings& /*readings*/) override {
            return {wishes.limit, inputs.mayPush ? wishes.push : std::nullopt};
        }
    };

private Q_SLOTS:
    static void takesTheLowestWishAndNamesIt() {
        std::mt19937 random(3);
        for (int round = 0; round < 500; ++round) {
            std::array<FixedRule, 4> rules;
            std::vector<Rule*> all;
            std::vector<double> forFeed;
            for (FixedRule& rule : rules) {
                const double pct = random() % 10 == 0 ? gap : static_cast<double>(random() % 120);
                const bool onFeed = all.empty() || random() % 2 == 0;
                rule.wishes.limit = {{onFeed ? "feed" : "cross"}, pct, QString::number(pct)};
                all.push_back(&rule);
                if (onFeed)
                    forFeed.push_back(pct);
            }
            const Verdict verdict = arbitrate(all, {"feed"}, {});
            QCOMPARE(verdict.hasInputs(), std::ranges::none_of(forFeed, isGap));
            if (verdict.hasInputs())
                QCOMPARE(verdict.overrides.at(0).why, QString::number(std::ranges::min(forFeed)));
        }
    }

    static void letsOneRulePushAtATime() {
        std::array<FixedRule, 2> rules;
        rules[0].wishes.push = {{}, "first"};
        rules[1].wishes.push = {{}, "second"};
        const std::vector<Rule*> all{rules.data(), &rules[1]};
        QCOMPARE(arbitrate(all, {}, {.mayPush = true}).push.value().why, "first");
        QVERIFY(!arbitrate(all, {}, {}).push);
    }
};

SPARKOUT_SUITE(ArbiterTest);

}  // namespace sparkout::test

#include "arbiter_test.moc"

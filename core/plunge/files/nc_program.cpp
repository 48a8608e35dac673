#include "plunge/files/nc_program.h"

#include "base/text.h"

#include <QRegularExpression>

#include <cmath>

namespace sparkout {
namespace {

constexpr double clearanceUm = 100;
constexpr qsizetype longestNcName = 40;

class NcWriter {
public:
    NcWriter(const PlungeJob& job, const NcOptions& options)
        : job_(job), diameterMode_(options.diameterMode), fanuc_(options.dialect == NcDialect::Fanuc) {}

    void begin(const QString& name, const QString& kind) {
        // Brackets would end the comment, and a comment that starts with a word such as MSG is a command.
        static const QRegularExpression unsafe("[^A-Z0-9 ._-]");
        if (fanuc_)
            lines_ << "%"
                   << "O0001";
        lines_ << "(JOB " + name.toUpper().replace(unsafe, "_").left(longestNcName) + ')'
               << QString("(SPARKOUT %1 PLUNGE, X AS %2)").arg(kind, diameterMode_ ? "DIAMETER" : "RADIUS")
               << QString("(WHEEL RUNNING, WORK AT %1 RPM, OVERRIDE 100)")
                      .arg(shownFixed(60 / job_.revolutionS(), 1))
               << QString("(BLANK DIAMETER %1 MM)").arg(shownFixed(2 * radiusMm(0), 4));
        if (fanuc_)
            lines_ << "(G-CODE SYSTEM A, FEED PER REV)"
                   << "G18 G21 G40 G99";
        else
            lines_ << QString("G18 G21 G40 G61 G90 G94 ") + (diameterMode_ ? "G7" : "G8");
    }

    void rapidTo(double slideUm) {
        atWord_ = wordAt(slideUm);
        lines_ << "G00 X" + atWord_;
    }

    /// The feed is worked out from the rounded positions, so that the move takes its time exactly.
    void moveTo(double slideUm, double revolutions) {
        const QString word = wordAt(slideUm);
        const double radialMm = std::abs(word.toDouble() - atWord_.toDouble()) / (diameterMode_ ? 2 : 1);
        const double seconds = revolutions * job_.revolutionS();
        // A feed per revolution that a control takes as per minute is merely slow. The other way round it
        // would crash.
        const QString feed =
            fanuc_ ? shownFixed(radialMm / revolutions, 5) : shownFixed(60 * radialMm / seconds, 5);
        if (feed.toDouble() == 0) {
            lines_ << (fanuc_ ? "G04 P" + shownFixed(1000 * seconds, 0) : "G04 P" + shownFixed(seconds, 4));
            return;
        }
        lines_ << QString("G01 X%1 F%2").arg(word, feed);
        atWord_ = word;
    }

    QByteArray end() {
        lines_ << (fanuc_ ? "M30\n%" : "M2");
        return lines_.join('\n').toLatin1() + '\n';
    }

private:
    [[nodiscard]] double radiusMm(double slideUm) const {
        return job_.work.diameterMm / 2 +
               (job_.work.internal ? -1 : 1) * (job_.work.stockUm - slideUm) / 1000;
    }

    [[nodiscard]] QString wordAt(double slideUm) const {
        return shownFixed((diameterMode_ ? 2 : 1) * radiusMm(slideUm), fanuc_ ? 4 : 5);
    }

    const PlungeJob& job_;
    bool diameterMode_;
    bool fanuc_;
    QStringList lines_;
    QString atWord_;
};

}  // namespace

QByteArray ncProgram(const NamedJob& job, const CyclePlan& plan, const NcOptions& options) {
    NcWriter nc(job.job, options);
    nc.begin(job.name, plan.cycle.entryUm > 0 ? "COMPENSATED" : "CONVENTIONAL");
    // The coolant has bent the work away by this much before the wheel touches it.
    const double contactUm = job.job.coolantForceN / job.job.stiffnessNUm;
    nc.rapidTo(-clearanceUm);
    nc.moveTo(contactUm, (clearanceUm + contactUm) / plan.cycle.roughUmRev);
    const std::vector<CycleStep> corners = plan.corners();
    for (std::size_t i = 1; i < corners.size(); ++i)
        nc.moveTo(contactUm + corners[i].slideUm, corners[i].timeRev - corners[i - 1].timeRev);
    nc.rapidTo(-clearanceUm);
    return nc.end();
}

QString describeNcLimits() {
    return Text::tr("The program reads no gauge: it holds size only for this stock, sharpness and stiffness. "
                    "Prove it in air first.");
}

}  // namespace sparkout

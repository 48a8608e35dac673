#include "stability/files/frf_readers.h"

#include "text/length_unit.h"

#include <QRegularExpression>

namespace sparkout {

void stateKind(FrfKind kind, MeasuredFunction& function) {
    function.kindConflicts = function.kindConflicts || (function.kind && function.kind != kind);
    function.kind = function.kindConflicts ? std::nullopt : std::optional(kind);
}

void readFrfName(const QString& name, MeasuredFunction& function) {
    for (int kind = 0; const char* words : {"receptance|compliance", "mobility", "accelerance|inertance"}) {
        if (name.contains(QRegularExpression(words, QRegularExpression::CaseInsensitiveOption)))
            stateKind(static_cast<FrfKind>(kind), function);
        ++kind;
    }
}

void readFrfUnit(const QString& unit, MeasuredFunction& function) {
    static const QRegularExpression form(R"(^(?:1/N\*)?([^/\s]+)(/s(?:²|\^?2)?)?(?:/(N|kN|lbf?))?$)");
    static const QRegularExpression filling(R"([()\[\]\s])");
    function.unit = unit;
    static const QHash<QString, double> forces{{"n", 1}, {"kn", 1000}, {"lb", 4.4482216}, {"lbf", 4.4482216}};
    if (forces.contains(unit.toLower())) {
        function.isForce = true;
        function.toSi = forces[unit.toLower()];
        return;
    }
    const auto match = form.match(QString(unit).remove(filling));
    const auto microns = micronsPer(match.captured(1));
    if (!microns && match.captured(1) != "g")
        return;
    const double newtons = forces.value(match.captured(3).toLower(), 1);
    function.toSi = (microns ? *microns / 1e6 : 9.80665) / newtons;
    const qsizetype timeLength = match.captured(2).size();
    stateKind(microns && timeLength <= 2 ? static_cast<FrfKind>(timeLength / 2) : FrfKind::Accelerance,
              function);
}

}  // namespace sparkout

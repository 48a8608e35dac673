#include "text/length_unit.h"

#include <QRegularExpression>

#include <array>

namespace sparkout {

namespace {

struct LengthUnit {
    const char* symbol;
    double microns;
    const char* spellings;
};

constexpr std::array knownLengths{
    LengthUnit{"m", 1e6, "m|met(er|re)s?"},        LengthUnit{"cm", 1e4, "cm"},
    LengthUnit{"mm", 1e3, "mm|millimet(er|re)s?"}, LengthUnit{"µm", 1, "um|microns?|micromet(er|re)s?"},
    LengthUnit{"nm", 1e-3, "nm|nanomet(er|re)s?"}, LengthUnit{"Å", 1e-4, "å|angstroms?"},
    LengthUnit{"in", 25'400, "in|inch(es)?"},      LengthUnit{"µin", 0.0254, "uin(ch)?|microinch(es)?"}};

}  // namespace

std::optional<double> micronsPer(const QString& unit) {
    const QString plain =
        unit.trimmed().normalized(QString::NormalizationForm_KC).toLower().replace(QChar(0x3BC), 'u');
    for (const LengthUnit& known : knownLengths) {
        if (QRegularExpression(QRegularExpression::anchoredPattern(known.spellings)).match(plain).hasMatch())
            return known.microns;
    }
    return std::nullopt;
}

QStringList lengthUnits() {
    QStringList symbols;
    for (const LengthUnit& known : knownLengths)
        symbols.append(known.symbol);
    return symbols;
}

QString symbolOfLength(double microns) {
    return std::ranges::min(knownLengths, {},
                            [microns](const LengthUnit& known) { return std::abs(known.microns - microns); })
        .symbol;
}

}  // namespace sparkout

#include "base/text.h"
#include "roughness/files/raw_profile.h"
#include "text/number_text.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace sparkout {

namespace {

constexpr double surfcomLengthSlack = 0.001;

/// The file of the same measurement whose name ends in another digit.
QString surfcomSibling(const QString& path, char digit) {
    return isSurfcomName(path) ? path.chopped(1) + digit : QString();
}

/// The labels follow the instrument's language.
double surfcomSetting(const QString& settings, const QString& label, const QString& unit) {
    const auto match =
        QRegularExpression("^[^\\t\\n]*(?:" + label + R"()[^\t\n]*\t\s*([\d.,]+)\s*)" + unit,
                           QRegularExpression::MultilineOption | QRegularExpression::CaseInsensitiveOption)
            .match(settings);
    return parseTypedNumber(match.captured(1)).value_or(gap);
}

}  // namespace

bool isSurfcomName(const QString& path) {
    return QStringList{"tx1", "tx2", "tx3"}.contains(QFileInfo(path).suffix().toLower());
}

RawProfile readSurfcom(const QString& path) {
    const QString dataPath = isSurfcomName(path) && path.endsWith('3') ? surfcomSibling(path, '1') : path;
    std::vector<double> numbers = readNumberList(readTextFile(dataPath).utf8, {dataPath, 1});
    if (numbers.size() < 4 || !(numbers[0] > 0))
        throw Error({dataPath, 1},
                    Text::tr("a Surfcom profile starts with its length and its count of points"));
    checkPointCount({dataPath, 2}, numbers[1], numbers.size() - 2);
    RawProfile raw{.z = {numbers.begin() + 2, numbers.end()},
                   .step = numbers[0] / (numbers[1] - 1),
                   .xMicrons = 1000,
                   .zMicrons = 1,
                   .file = {.path = dataPath, .isFiltered = isSurfcomName(path) && path.endsWith('2')}};
    const QString settingsPath = surfcomSibling(path, '3');
    const QString settings =
        QFileInfo::exists(settingsPath) ? QString::fromUtf8(readTextFile(settingsPath).utf8) : QString();
    raw.file.cutoffMm = surfcomSetting(settings, "corte|cut-?off|grenzwell|カットオフ", "mm");
    raw.file.shortCutoffUm = surfcomSetting(settings, "\\bLs\\b|λs", "[uµμ]m");
    // The header has the length that was asked for, also where the trace stopped early.
    const double tracedMm = surfcomSetting(settings, "evalua|auswert|評価長さ", "mm");
    if (isGap(tracedMm)) {
        raw.file.notes.append(Text::tr("No .tx3 file gives the traced length, so it is taken to be %1 mm. If "
                                       "the trace stopped early, give the step.")
                                  .arg(shown(numbers[0])));
    } else if (tracedMm > 0 && tracedMm < (1 - surfcomLengthSlack) * numbers[0]) {
        raw.step = tracedMm / numbers[1];
        raw.file.notes.append(
            Text::tr("The trace stopped after %1 of %2 mm.").arg(shown(tracedMm, 4), shown(numbers[0])));
    }
    return raw;
}

}  // namespace sparkout

#include "base/text.h"
#include "roughness/files/raw_profile.h"
#include "text/number_text.h"

#include <algorithm>
#include <numeric>

namespace sparkout {

namespace {

constexpr char endOfRecord = '\x03';
constexpr quint64 checksumModulus = 65'535;

/// A header line: name, I (incremental) or A (absolute), count, unit, scale, data type and, for I, the
/// increment.
struct SmdAxis {
    Place place;
    double count = 0;
    double microns = 0;
    double scale = 0;
    double increment = gap;
};

SmdAxis readSmdAxis(const QString& path, const QByteArray& header, const QString& name) {
    for (qint64 line = 1; const QByteArray& text : header.split('\n')) {
        const QStringList fields = QString::fromLatin1(text).simplified().split(' ');
        const Place place{path, line++, name};
        if (fields.front() != name)
            continue;
        const auto number = [&](qsizetype field) {
            const auto value = parseTypedNumber(fields.value(field));
            if (!value || *value == 0)
                throw Error(place, Text::tr("field %1, %2, is not a number other than 0")
                                       .arg(field + 1)
                                       .arg(inQuotes(fields.value(field))));
            return *value;
        };
        return {place, number(2), micronsOrFail(place, fields.value(3)), number(4),
                fields.value(1) == "I" ? number(6) : gap};
    }
    throw Error({path, 1}, Text::tr("the header has no axis %1").arg(name));
}

/// Absolute positions stand before the heights, or in turn with them.
void takeSmdPositions(RawProfile& raw, double scale) {
    const std::vector<double> both = std::exchange(raw.z, {});
    const std::size_t count = both.size() / 2;
    const bool inBlocks = std::is_sorted(both.begin(), both.begin() + static_cast<std::ptrdiff_t>(count));
    for (std::size_t i = 0; i < count; ++i) {
        raw.x.push_back(scale * both[inBlocks ? i : 2 * i]);
        raw.z.push_back(both[inBlocks ? count + i : 2 * i + 1]);
    }
}

}  // namespace

RawProfile readSmd(const QString& path, const QByteArray& bytes) {
    const QList<QByteArray> records = QByteArray(bytes).replace('\0', ' ').split(endOfRecord);
    if (records.size() < 4)
        throw Error({path, bytes.count('\n') + 1},
                    Text::tr("the file is cut off, or is no ISO 5436-2 file: its third record has no end"));
    if (records[0].contains("\nCY"))
        throw Error({path, 2}, Text::tr("this is an area, not a profile"));
    const SmdAxis x = readSmdAxis(path, records[0], "CX");
    const SmdAxis z = readSmdAxis(path, records[0], "CZ");
    RawProfile raw{
        .z = readNumberList(records[2], {path, records[0].count('\n') + records[1].count('\n') + 1}),
        .step = std::abs(x.increment * x.scale),
        .xMicrons = x.microns,
        .zMicrons = z.microns,
        .file = {.path = path}};
    checkPointCount(z.place, (isGap(x.increment) ? 2 : 1) * z.count, raw.z.size());
    if (isGap(x.increment))
        takeSmdPositions(raw, x.scale);
    for (double& height : raw.z)
        height *= z.scale;

    const qsizetype summed =
        records[0].size() + records[1].size() + records[2].size() + 3 + records[3].indexOf('\n') + 1;
    const quint64 sum =
        std::accumulate(bytes.begin(), bytes.begin() + summed, quint64{0},
                        [](quint64 total, char byte) { return total + static_cast<unsigned char>(byte); });
    if (const quint64 written = records[3].trimmed().toULongLong();
        written != 0 && written != sum % checksumModulus)
        raw.file.notes.append(
            Text::tr("The checksum does not match: the file has been changed since it was written."));
    return raw;
}

}  // namespace sparkout

#pragma once

#include "base/error.h"
#include "roughness/files/profile_file.h"
#include "text/workbook.h"

#include <functional>
#include <optional>

namespace sparkout {

/// A profile in the numbers of its file. Each format's reader fills one in.
struct RawProfile {
    std::vector<double> x;  ///< Empty where the file gives a step, or nothing.
    std::vector<double> z;
    double step = gap;
    std::optional<double> xMicrons;  ///< Per unit of the file.
    std::optional<double> zMicrons;
    std::function<qint64(std::size_t)> lineOfPoint = [](std::size_t) { return 0; };
    ProfileFile file;  ///< Its path, notes and settings.
};

[[nodiscard]] RawProfile readProfileTable(const DecodedText& text, const ProfileOptions& options);
[[nodiscard]] bool isSurfcomName(const QString& path);
[[nodiscard]] RawProfile readSurfcom(const QString& path);
[[nodiscard]] RawProfile readSmd(const QString& path, const QByteArray& bytes);
[[nodiscard]] RawProfile readNistXml(const QString& path, const QByteArray& bytes);
/// Empty for a workbook that is no SurfTest report.
[[nodiscard]] std::optional<RawProfile> readMitutoyo(const Workbook& workbook);

/// Numbers between blanks or line ends. `place` has the line on which the text starts.
[[nodiscard]] std::vector<double> readNumberList(const QByteArray& text, Place place);
/// Throws if a header promises another count of points than the file has.
void checkPointCount(const Place& place, double promised, std::size_t found);
/// Throws for a word that is no unit of length.
[[nodiscard]] double micronsOrFail(const Place& place, const QString& unit);

}  // namespace sparkout

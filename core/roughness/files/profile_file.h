#pragma once

#include "roughness/methods/profile.h"
#include "signal/series.h"
#include "text/number_text.h"
#include "text/text_file.h"

#include <QStringList>

namespace sparkout {

/// What the user may settle for a profile. Whatever is left empty comes from the file, or is assumed.
struct ProfileOptions {
    QString xUnit;
    QString zUnit;
    double stepUm = 0;
    QString xColumn;
    QString zColumn;
    std::optional<DecimalMark> decimalMark;

    bool operator==(const ProfileOptions&) const = default;
};

struct ProfileFile {
    QString path;
    Profile profile;
    QString xUnit;  ///< Empty for a file without positions.
    QString zUnit;
    QStringList notes;  ///< What was assumed or passed over.
    // The instrument's own settings, where the file tells them.
    double cutoffMm = gap;
    double shortCutoffUm = gap;
    bool isFiltered = false;

    /// The instrument's sampling lengths in a window, whose ends may be gaps. 0 unless it has filtered the
    /// profile.
    [[nodiscard]] int filteredLengths(double fromMm, double toMm) const;
};

/// Reads ISO 5436-2 `.smd`, NIST XML, Surfcom `.tx1` and `.tx2`, workbooks, and delimited text.
[[nodiscard]] ProfileFile readProfileFile(const QString& path, const ProfileOptions& options = {});
/// By its name alone. Delimited text could be a log as well.
[[nodiscard]] bool isProfileFormat(const QString& path);
/// As `x_mm,z_um`.
void writeProfileFile(const QString& path, const Profile& profile);

}  // namespace sparkout

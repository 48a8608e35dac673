#pragma once

#include "stability/methods/compliance.h"
#include "stability/methods/hammer_taps.h"

#include <QStringList>

#include <optional>

namespace sparkout {

/// One function of a file, with the numbers that the file has.
struct MeasuredFunction {
    enum class Type { Response, Coherence, TimeRecord, Other };

    QString name;
    Type type = Type::Response;
    Frf data;  ///< For a time record, the "frequencies" are seconds.
    QString unit;
    std::optional<FrfKind> kind;  ///< Empty where the file leaves it open, or says two things.
    bool kindConflicts = false;
    bool isForce = false;
    double toSi = 1;
};

struct FrfFile {
    QString path;
    std::vector<MeasuredFunction> functions;
    QStringList notes;
};

/// Reads UFF 58 and 58b, and text with the columns frequency, real and imaginary.
[[nodiscard]] FrfFile readFrfFile(const QString& path);
/// By its name alone.
[[nodiscard]] bool isFrfFormat(const QString& path);

struct FrfChoice {
    int function = 0;  ///< From 1; 0 is the first response.
    std::optional<FrfKind> kind;
    std::optional<std::pair<double, double>>
        bandHz;  ///< Empty for all above the drift at the lowest frequencies.
};

/// Throws if the chosen function is a time record.
[[nodiscard]] const MeasuredFunction& chosenFunction(const FrfFile& file, int number);
/// Empty where the user must be asked.
[[nodiscard]] std::optional<FrfKind> evidentKind(const MeasuredFunction& function);
/// `notes` gets what was assumed.
[[nodiscard]] Frf complianceOf(const FrfFile& file, const FrfChoice& choice, QStringList& notes);
[[nodiscard]] QStringList frfKindKeys();

/// Each has time, force in N and acceleration in m/s², as text columns or as two UFF time records.
[[nodiscard]] TapResult analyseTapFiles(const QStringList& paths, QStringList& notes);
/// A compliance as text in m/N, with its coherence if there is one.
void writeFrfFile(const QString& path, const Frf& compliance, const std::vector<double>& coherence);

}  // namespace sparkout

#pragma once

#include "runs/files/log_file.h"
#include "stability/methods/chatter_detector.h"
#include "store/database.h"

// Chatter in files and recorded runs.
namespace sparkout {

struct VibrationRecording {
    QString name;
    double rateHz = 0;
    Series samples;
    Series rpm;      ///< Empty unless the recording tells the speed.
    Series cutting;  ///< The same.
    int teeth = 1;
    bool grinding = false;
};

/// A WAV file, or a log. `channel` is a column's name or a WAV channel's number; empty takes the likeliest.
[[nodiscard]] VibrationRecording readVibrationFile(const QString& path, const QString& channel,
                                                   const LogOptions& options, QStringList& notes);
[[nodiscard]] VibrationRecording readVibrationRun(const Database& workspace, qint64 runId,
                                                  const QString& channel);

/// `rpm` may be a gap, and is not read where the recording tells the speed. Only a few states keep their
/// spectrum.
[[nodiscard]] std::vector<ChatterState> detectChatter(const VibrationRecording& recording, double rpm,
                                                      const std::optional<GoodCut>& good, Progress& progress);
[[nodiscard]] GoodCut learnGoodCut(const VibrationRecording& recording, double rpm, Progress& progress);

}  // namespace sparkout

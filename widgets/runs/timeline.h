#pragma once

#include "common/theme.h"
#include "signal/series.h"

#include <QPainter>

#include <functional>

namespace sparkout {

/// What stands on a run's time axis: a row of marks, and below it a row of named bands for each track.
struct Timeline {
    struct Mark {
        enum class Shape { Write, Note, Event };

        double timeS = 0;
        Shape shape = Shape::Event;
        Tone tone = Tone::Muted;
        QString text;
    };
    struct Track {
        QString name;
        Series codes;
        QStringList labels;
    };

    std::vector<Mark> marks;  ///< Later ones are drawn on top.
    std::vector<Track> tracks;

    [[nodiscard]] static int rowHeight(const QFontMetrics& metrics) { return metrics.height() + 4; }
    [[nodiscard]] int height(const QFontMetrics& metrics) const {
        return rowHeight(metrics) * static_cast<int>(1 + tracks.size());
    }

    /// `lanes` is the area of the plots below it, down which alarms are drawn.
    void paint(QPainter& painter, const QRect& lanes, const std::function<double(double)>& pixelOf) const;
};

}  // namespace sparkout

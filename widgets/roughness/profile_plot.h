#pragma once

#include "plots/stacked_plot.h"
#include "roughness/methods/evaluation.h"

namespace sparkout {

/// The primary, waviness and roughness profiles, with an evaluation window that can be dragged.
class ProfilePlot : public StackedPlot {
    Q_OBJECT

public:
    ProfilePlot();

    /// Keeps the zoom while the profile's extent stays the same.
    void showEvaluation(const Evaluation& evaluation);
    /// For a profile that could not be evaluated.
    void showRaw(const Profile& profile);

Q_SIGNALS:
    /// When an edge is let go.
    void windowMoved(double fromMm, double toMm);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void showLines(const Profile& primary, const std::vector<double>& wavinessUm,
                   const std::vector<double>& roughnessUm);
    void showEdges();
    [[nodiscard]] std::optional<std::size_t> edgeAt(const QMouseEvent& event) const;

    QCPRange extentMm_;
    std::vector<double> edgesMm_;
    std::optional<std::size_t> dragged_;
};

}  // namespace sparkout

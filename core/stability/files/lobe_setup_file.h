#pragma once

#include "stability/files/lobe_setup_rules.h"

namespace sparkout {

struct NamedSetup {
    QString name;
    LobeSetup setup;
    int version = 0;  ///< In the workspace's library; 0 for a setup that came from a file.
    QStringList notes;
};

/// An FRF's file is looked for beside the setup's, and then in the working folder.
[[nodiscard]] NamedSetup parseLobeSetup(const DecodedText& text);
/// A measurement is written point by point, so that the setup stays whole without its file.
[[nodiscard]] QJsonObject toJson(const LobeSetup& setup);
[[nodiscard]] QJsonObject toJson(const Mode& mode);

}  // namespace sparkout

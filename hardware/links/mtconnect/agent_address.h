#pragma once

#include "text/json_reader.h"

#include <QUrl>

namespace sparkout::mtconnect {

struct AgentAddress {
    QUrl url;
    QString device;  ///< Empty for all.
    int timeoutMs = 0;
};

[[nodiscard]] AgentAddress readAgentAddress(const JsonReader& link);

}  // namespace sparkout::mtconnect

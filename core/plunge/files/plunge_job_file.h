#pragma once

#include "plunge/methods/plunge_job.h"
#include "text/json_keys.h"

#include <optional>

namespace sparkout {

struct NamedJob {
    QString name;
    PlungeJob job;
    int version = 0;  ///< In the workspace's library; 0 for a job that came from a file.

    bool operator==(const NamedJob&) const = default;
};

struct JobText {
    std::string PlungeJob::*member = nullptr;
    QString key;
    QString label;
    QString tip;
};

[[nodiscard]] Keys<PlungeJob> plungeJobKeys();
[[nodiscard]] std::vector<JobText> plungeJobTexts();
/// The first reason why a job cannot be ground. The file reader and the editor share it.
[[nodiscard]] std::optional<KeyProblem> findProblem(const PlungeJob& job);
/// Throws that reason. `source` names the job in the message.
void requireUsable(const QString& source, const PlungeJob& job);

/// The job is named by its `name` key, or else after the file.
[[nodiscard]] NamedJob parsePlungeJob(const DecodedText& text);
[[nodiscard]] QJsonObject toJson(const PlungeJob& job);
[[nodiscard]] QString titleOf(const NamedJob& job);
[[nodiscard]] QString keyOf(PlungeMode mode);

[[nodiscard]] QString wordFor(PlungeMode mode);

[[nodiscard]] QByteArray jobFileText(const NamedJob& job);

}  // namespace sparkout

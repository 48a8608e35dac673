#pragma once

#include "links/machine_link.h"
#include "machine/point.h"
#include "text/json_reader.h"

#include <memory>

namespace sparkout {

enum class PointUse { Signal, Setting, Heartbeat };

/// The part of a machine profile that belongs to its protocol: where the machine is, and where each point is
/// in it.
class LinkSpec {
public:
    LinkSpec() = default;
    Q_DISABLE_COPY_MOVE(LinkSpec)
    virtual ~LinkSpec() = default;

    /// The protocol's own keys of a point.
    [[nodiscard]] virtual QStringList pointKeys(PointUse use) const = 0;
    /// Called for every signal, then every setting, then the heartbeat. A read-only protocol refuses the last
    /// two.
    virtual RawFormat addPoint(const QString& name, const JsonReader& json, PointUse use) = 0;

    /// Protocol and address, for people.
    [[nodiscard]] virtual QString endpoint() const = 0;
    [[nodiscard]] virtual std::unique_ptr<MachineLink> createLink(const TrafficTap& tap) const = 0;
    /// What to check when nothing answers.
    [[nodiscard]] virtual QString hint() const = 0;
};

/// Reads a profile's `link` object with the protocol that its `type` names.
[[nodiscard]] std::unique_ptr<LinkSpec> readLinkSpec(const JsonReader& link);

[[nodiscard]] QStringList linkTypes();
/// For `addPoint` of a read-only protocol.
void refuseWriting(const JsonReader& json, PointUse use);

}  // namespace sparkout

#pragma once

#include <QIODevice>

#include <memory>

struct zip;
struct zip_file;

namespace sparkout {

/// One file in a ZIP archive, unpacked as it is read.
class ZipPart : public QIODevice {
public:
    /// The archive's bytes must outlive it. A part that is missing stays closed.
    ZipPart(const QString& archiveName, const QByteArray& archive, const QString& part);

    [[nodiscard]] bool isSequential() const override { return true; }

protected:
    qint64 readData(char* data, qint64 most) override;
    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }

private:
    std::shared_ptr<zip> archive_;
    std::shared_ptr<zip_file> file_;
    qint64 bytesLeft_ = 0;
};

}  // namespace sparkout

#include "text/zip_part.h"

#include "base/error.h"
#include "base/text.h"

#include <zip.h>

namespace sparkout {
namespace {

constexpr zip_uint64_t largestUnpackedBytes = zip_uint64_t{2} << 30U;

}  // namespace

ZipPart::ZipPart(const QString& archiveName, const QByteArray& archive, const QString& part) {
    zip_source_t* source =
        zip_source_buffer_create(archive.constData(), static_cast<zip_uint64_t>(archive.size()), 0, nullptr);
    zip_t* opened = zip_open_from_source(source, ZIP_RDONLY, nullptr);
    if (opened == nullptr) {
        zip_source_free(source);
        throw Error({archiveName}, Text::tr("the workbook is damaged or cut off"));
    }
    archive_.reset(opened, zip_discard);
    zip_stat_t facts{};
    if (zip_stat(opened, qUtf8Printable(part), ZIP_FL_NOCASE, &facts) != 0)
        return;
    if (facts.size > largestUnpackedBytes)
        throw Error({archiveName},
                    Text::tr("a part of the workbook unpacks to more than the limit of 2 GiB"));
    if (zip_file_t* file = zip_fopen_index(opened, facts.index, 0)) {
        file_.reset(file, zip_fclose);
        bytesLeft_ = static_cast<qint64>(facts.size);
        QIODevice::open(ReadOnly);
    }
}

qint64 ZipPart::readData(char* data, qint64 most) {
    const qint64 got = zip_fread(file_.get(), data, static_cast<zip_uint64_t>(most));
    bytesLeft_ -= got;
    // The checksum is tested only by a read past the end, so the last bytes wait for it.
    char beyond = 0;
    return bytesLeft_ < 0 || (got > 0 && bytesLeft_ == 0 && zip_fread(file_.get(), &beyond, 1) != 0) ? -1
                                                                                                     : got;
}

}  // namespace sparkout

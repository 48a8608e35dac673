#include "examples/example_files.h"

#include "examples/examples.h"
#include "examples/simulated_profiles.h"
#include "stability/files/frf_file.h"

#include <QDir>
#include <QStandardPaths>

namespace sparkout {
namespace {

QString examplePath(const QString& name) {
    const QDir cache(QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/sparkout");
    cache.mkpath(".");
    return cache.filePath(name);
}

}  // namespace

QString writeExampleProfile() {
    QString path = examplePath("simulated_part.csv");
    writeProfileFile(path, simulatedProfiles(1, 1).front());
    return path;
}

QString writeExampleFrf() {
    const Structure tool = exampleSetup("turning").setup.structures.front();
    Frf compliance;
    for (int hz = 20; hz <= 2000; ++hz)
        compliance.append(hz, tool.at(hz));
    QString path = examplePath("simulated_tool.csv");
    writeFrfFile(path, compliance, {});
    return path;
}

}  // namespace sparkout

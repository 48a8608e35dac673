#include "fuzz/parsers.h"

#include "knowledge/files/cut_table.h"
#include "knowledge/files/model_file.h"
#include "links/lines/sensor_line.h"
#include "links/linuxcnc/items.h"
#include "links/machine_profile.h"
#include "links/modbus/pdu.h"
#include "links/mtconnect/multipart.h"
#include "links/stream/sample_decoder.h"
#include "override/files/override_table_file.h"
#include "plunge/files/commissioning_file.h"
#include "plunge/files/plunge_job_file.h"
#include "roughness/files/calibration_file.h"
#include "runs/files/envelope_file.h"
#include "runs/files/log_file.h"
#include "runs/files/mtconnect/agent_document.h"
#include "stability/files/frf_file.h"
#include "stability/files/lobe_setup_file.h"
#include "store/chunk.h"

#include <QFile>
#include <QTemporaryDir>

namespace sparkout::test {
namespace {

QString scratchFile(const QString& name, const QByteArray& bytes) {
    static const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    file.open(QIODevice::WriteOnly);
    file.write(bytes);
    return file.fileName();
}

void eachOf(std::initializer_list<std::function<void()>> attempts) {
    for (const auto& attempt : attempts) {
        try {
            attempt();
        } catch (const Error&) {
            // The next one may take it.
        }
    }
}

void parseAsLog(const QByteArray& bytes) {
    Progress progress;
    withLog({"log", bytes}, {}, progress, [](LogReader& reader) {
        while (const auto block = reader.next()) {
            for (std::size_t i = 0; i < block->channels.size(); ++i) {
                const std::span<const double> timesS = block->timesOf(i);
                if (timesS.size() != block->channels[i].size() || !std::ranges::is_sorted(timesS) ||
                    std::ranges::any_of(timesS, [](double timeS) { return isGap(timeS) || timeS < 0; }))
                    throw std::logic_error("a reader broke its promise about times");
            }
        }
        static_cast<void>(reader.outline());
    });
}

template <auto parse>
void parseAsText(const QByteArray& bytes) {
    static_cast<void>(parse(decodeText("text", bytes)));
}

void parseAsDocuments(const QByteArray& bytes) {
    const DecodedText text = decodeText("text", bytes);
    // A setup may name another file, which is not the fuzzer's to read.
    eachOf({[&] { parseAsText<parseOverrideTable>(bytes); }, [&] { parseAsText<parsePlungeJob>(bytes); },
            [&] { parseAsText<parseCommissioning>(bytes); }, [&] { parseAsText<parseCalibration>(bytes); },
            [&] { parseAsText<parseEnvelope>(bytes); },
            [&] { parseAsText<parseLobeSetup>(text.utf8.contains("frf") ? QByteArray() : bytes); },
            [&] { static_cast<void>(parseMachineProfile(text)); }});
}

void parseAsProfiles(const QByteArray& bytes) {
    eachOf({[&] { static_cast<void>(readProfileFile(scratchFile("a.txt", bytes))); },
            [&] { static_cast<void>(readProfileFile(scratchFile("a.tx1", bytes))); },
            [&] { static_cast<void>(readCutTable(decodeText("cuts", bytes))); }});
}

void parseAsAgentStream(const QByteArray& bytes) {
    for (QByteArray stream = bytes; const auto part = mtconnect::takePart(stream);)
        parseAsText<mtconnect::parseAgentDocument>(*part);
}

void parseAsWireBytes(const QByteArray& bytes) {
    static_cast<void>(unpackValues(bytes));
    static_cast<void>(numbersInLine(bytes));
    for (const auto format :
         {StreamSpec::Format::Lines, StreamSpec::Format::Int24, StreamSpec::Format::Float32}) {
        const StreamSpec spec{.format = format,
                              .columns = 2,
                              .sync = format == StreamSpec::Format::Int24 ? "\xAA" : "",
                              .channels = {{"a"}, {"b", {}, 1}}};
        SampleDecoder decoder(spec);
        static_cast<void>(decoder.decode(bytes.left(bytes.size() / 2)));
        static_cast<void>(decoder.decode(bytes.mid(bytes.size() / 2)));
    }
    const QModbusResponse response(
        static_cast<QModbusPdu::FunctionCode>(static_cast<quint8>(bytes.constData()[0])), bytes.mid(1));
    for (const auto table : {modbus::Table::Input, modbus::Table::Coil}) {
        if (modbus::answers(response, modbus::readRequest(table, 0, 3)))
            static_cast<void>(response.isException() ? modbus::describeException(response).size()
                                                     : std::ssize(modbus::wordsOf(response)));
    }
    linuxcnc::Reply reply;
    reply.lines = bytes.split('\n');
    for (const linuxcnc::Item& item : linuxcnc::namedItems())
        static_cast<void>(item.valueIn(reply));
}

}  // namespace

const QMap<QString, std::function<void(const QByteArray&)>>& parsers() {
    // The logs are told apart by their content, and have a name each so that each gets seeds of its own.
    static const QMap<QString, std::function<void(const QByteArray&)>> all{
        {"table", parseAsLog},
        {"lvm", parseAsLog},
        {"wav", parseAsLog},
        {"mtconnect", parseAsLog},
        {"agent", parseAsAgentStream},
        {"workbook", parseAsLog},
        {"json", parseAsDocuments},
        {"network", parseAsText<parseModel>},
        {"profile", parseAsProfiles},
        {"frf", [](const QByteArray& bytes) { static_cast<void>(readFrfFile(scratchFile("a.uff", bytes))); }},
        {"wire", parseAsWireBytes}};
    return all;
}

}  // namespace sparkout::test

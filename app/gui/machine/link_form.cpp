#include "gui/machine/link_form.h"

#include "common/choices.h"
#include "common/layouts.h"
#include "links/link_probe.h"
#include "links/profile_edits.h"
#include "links/stream/sound_card.h"
#include "text/number_text.h"

namespace sparkout {

namespace {

QStringList soundCardPath(const QStringList& below) {
    return QStringList{"streams", "sound_card"} + below;
}

/// An empty key stands for the sound card's first channel, whatever its name.
QStringList withChannel(const QJsonObject& profile, QStringList path) {
    std::ranges::replace(path, QString(),
                         profile["streams"]["sound_card"]["channels"].toObject().keys().value(0));
    return path;
}

QString textAt(const QJsonObject& profile, const QStringList& path) {
    QJsonValue value = profile;
    for (const QString& key : withChannel(profile, path))
        value = value.toObject().value(key);
    return value.toVariant().toString();
}

}  // namespace

LinkForm::LinkForm()
    : form_(new QFormLayout(this)), type_(choiceBox("linkType", 16)), ports_(choiceBox("device", 14)),
      sound_(choiceBox("soundInput", 14)) {
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(4);
    const QStringList titles{"Modbus TCP",         "Modbus RTU",      "LinuxCNC", "MTConnect",
                             tr("Sensor, serial"), tr("Sensor, TCP"), tr("None")};
    for (int i = 0; const QString& type : linkTypes())
        type_->addItem(titles.value(i++, type), type);
    form_->addRow(tr("Link"), type_);
    connect(type_, &QComboBox::activated, this,
            [this] { Q_EMIT edited(withLinkType(profile_, type_->currentData().toString())); });

    const QStringList tcp{"modbus-tcp", "linuxcnc", "tcp-lines"};
    const QStringList serial{"modbus-rtu", "serial-lines"};
    const QStringList lines{"serial-lines", "tcp-lines"};
    const QString usual = tr("default");
    QComboBox* parity = choiceBox("parity", 6);
    parity->addItems({"none", "even", "odd"});
    QComboBox* baud = choiceBox("baud", 6);
    baud->addItems({"9600", "19200", "38400", "57600", "115200"});
    addField(tr("Host"), {"link", "host"}, tcp, {}, false);
    addField(tr("Port"), {"link", "port"}, tcp, usual, true);
    addField(tr("HAL port"), {"link", "hal_port"}, {"linuxcnc"}, "5006", true);
    addField(tr("Serial port"), {"link", "device"}, serial, {}, false, ports_);
    addField(tr("Baud"), {"link", "baud"}, serial, usual, true, baud);
    addField(tr("Parity"), {"link", "parity"}, serial, usual, false, parity);
    addField(tr("Stop bits"), {"link", "stop_bits"}, serial, "1", true);
    addField(tr("Unit number"), {"link", "unit"}, {"modbus-tcp", "modbus-rtu"}, "1", true);
    addField(tr("Address"), {"link", "url"}, {"mtconnect"}, {}, false);
    addField(tr("Device"), {"link", "device"}, {"mtconnect"}, tr("all"), false);
    addField(tr("Numbers a line"), {"link", "columns"}, lines, "1", true);
    addField(tr("Request"), {"link", "request"}, lines, tr("none"), false);
    addField(tr("Timeout (ms)"), {"link", "timeout_ms"}, tcp + serial + QStringList{"mtconnect"}, usual,
             true);
    addField(tr("Silence (ms)"), {"link", "silence_ms"}, {"modbus-rtu"}, tr("automatic"), true);
    addField(tr("Poll (ms)"), {"poll_ms"}, linkTypes(), "10", true);

    form_->addRow(tr("Sound input"), sound_);
    connect(sound_, &QComboBox::activated, this, &LinkForm::chooseSoundInput);
    addField(tr("Rate (Hz)"), soundCardPath({"rate_hz"}), {}, {}, true);
    addField(tr("Sensitivity (mV/unit)"), soundCardPath({"channels", {}, "sensitivity_mv"}), {},
             tr("not known"), true);
    addField(tr("Full scale (V)"), soundCardPath({"channels", {}, "full_scale_v"}), {}, "1", true);
}

void LinkForm::addField(const QString& label, const QStringList& path, const QStringList& types,
                        const QString& usual, bool numeric, QComboBox* choices) {
    if (choices != nullptr) {
        choices->setEditable(true);
        choices->setInsertPolicy(QComboBox::NoInsert);
    }
    QLineEdit* text = choices != nullptr ? choices->lineEdit() : named(path.back(), new QLineEdit);
    text->setPlaceholderText(usual);
    fields_.push_back({path, types, choices != nullptr ? static_cast<QWidget*>(choices) : text, text});
    form_->addRow(label, fields_.back().widget);
    const auto take = [this, path, text, numeric] {
        const QString typed = text->text().trimmed();
        // A field also reports when it is hidden, because another kind of link was chosen.
        if (!text->isVisible() || typed == textAt(profile_, path))
            return;
        const auto number = numeric ? parseTypedNumber(typed) : std::nullopt;
        const QJsonValue value = number ? QJsonValue(*number) : QJsonValue(typed);
        Q_EMIT edited(withValue(profile_, withChannel(profile_, path),
                                typed.isEmpty() ? QJsonValue::Undefined : value));
    };
    connect(text, &QLineEdit::editingFinished, this, take);
    if (choices != nullptr)
        connect(choices, &QComboBox::activated, this, take);
}

void LinkForm::showEvent(QShowEvent* /*event*/) {
    showChoices(ports_, serialPortNames(), {});
    sound_->clear();
    sound_->addItem(tr("None"));
    sound_->addItem(tr("The default"), QString(""));
    for (const auto& [id, name] : listSoundInputs())
        sound_->addItem(name, id);
    showProfile(profile_);
}

void LinkForm::chooseSoundInput(int index) {
    if (index == 0)
        return Q_EMIT edited(withValue(profile_, soundCardPath({}), QJsonValue::Undefined));
    QJsonObject profile = profile_;
    if (textAt(profile, soundCardPath({"rate_hz"})).isEmpty())
        profile =
            withValue(profile, soundCardPath({}),
                      QJsonObject{{"rate_hz", 48'000}, {"channels", QJsonObject{{"sound", QJsonObject()}}}});
    Q_EMIT edited(
        withValue(profile, soundCardPath({"link"}),
                  QJsonObject{{"type", "sound-card"}, {"device", sound_->currentData().toString()}}));
}

void LinkForm::showProfile(const QJsonObject& profile) {
    profile_ = profile;
    const QString type = profile["link"]["type"].toString();
    type_->setCurrentIndex(type_->findData(type));
    const bool hasSound = !textAt(profile, soundCardPath({"link", "type"})).isEmpty();
    const QString device = textAt(profile, soundCardPath({"link", "device"}));
    if (hasSound && !device.isEmpty() && sound_->findData(device) < 0)
        sound_->addItem(device, device);
    sound_->setCurrentIndex(hasSound ? std::max(sound_->findData(device), 1) : 0);
    for (const Field& field : fields_) {
        field.text->setText(textAt(profile, field.path));
        form_->setRowVisible(field.widget, field.types.isEmpty() ? hasSound : field.types.contains(type));
    }
}

}  // namespace sparkout

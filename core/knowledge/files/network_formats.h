#pragma once

#include "knowledge/files/network_builder.h"
#include "knowledge/methods/learning.h"

// Other programs' files of Bayesian networks.

namespace sparkout {

void readBif(const DecodedText& text, NetworkBuilder& builder);
void readHugin(const DecodedText& text, NetworkBuilder& builder);
/// XMLBIF or GeNIe.
void readXmlNetwork(const DecodedText& text, NetworkBuilder& builder);

/// The learned probabilities of one column, as both written formats have them.
[[nodiscard]] QStringList columnTexts(const Factor& factor, const LearnedTable& table, std::size_t column);
[[nodiscard]] QByteArray bifText(const NamedModel& named, const std::vector<LearnedTable>& tables);
[[nodiscard]] QByteArray xmlBifText(const NamedModel& named, const std::vector<LearnedTable>& tables);

}  // namespace sparkout

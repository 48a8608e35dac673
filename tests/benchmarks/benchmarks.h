#pragma once

#include <QStringList>

#include <functional>

// Each prints its figures as a Markdown table. docs/benchmarks.md has the methods.
namespace sparkout::test {

void benchmarkLatency();
void benchmarkOverrideJob();
void benchmarkSize();
void benchmarkSizeRate();
void benchmarkCommissioning();
void benchmarkPowerAlone();
void benchmarkPlungeRate();
void benchmarkRoughnessLive();
void benchmarkRoughnessLatency();
void benchmarkProfileSpeed();
void benchmarkChatter();
void benchmarkCharts();
void benchmarkKnowledge();
void benchmarkAdviceLoop();
void benchmarkAdviceRisk();
void benchmarkJobLoop();
void benchmarkJobSensors();
void benchmarkJobChanges();
void benchmarkReconnect();
void benchmarkShop();
void benchmarkSoak();
void benchmarkPlant();
void benchmarkImport();
void benchmarkLongRun();

/// The least of three runs.
[[nodiscard]] double quickestS(const std::function<void()>& work);

/// 1, unless SPARKOUT_BENCH_FIRST_SEED says otherwise: changes are tried on other seeds than the published
/// ones.
[[nodiscard]] std::uint64_t firstBenchSeed();

void printHeader(const QString& title, const QStringList& columns);
void printRow(const QStringList& cells);
/// "mean (lowest to highest)".
[[nodiscard]] QString spreadOf(const std::vector<double>& values, int decimals);

}  // namespace sparkout::test

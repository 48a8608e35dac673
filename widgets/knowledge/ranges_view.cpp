#include "knowledge/ranges_view.h"

#include "common/choices.h"
#include "common/layouts.h"
#include "knowledge/cut_learning.h"
#include "knowledge/files/model_checks.h"
#include "knowledge/model_report.h"

#include <set>

namespace sparkout {

RangesView::RangesView()
    : histogram_(named("histogram", new RangeHistogram)), method_(choiceBox("method", 18)),
      count_(named("rangeCount", new NumberBox)), summary_(named("rangeSummary", new Label)->wrapped()) {
    method_->addItems(
        {tr("Equal width"), tr("Equal ratio"), tr("Equal frequency"), tr("Mutual information")});
    setLayout(column({row({new Label(tr("Method")),
                           method_,
                           new Label(tr("Ranges")),
                           count_,
                           button("propose", tr("Cut anew"), [this] { propose(); }),
                           {}}),
                      {histogram_, 1},
                      summary_}));
    connect(histogram_, &RangeHistogram::edgeMoved, this, &RangesView::moveEdge);
}

void RangesView::propose() {
    change([this](KnowledgeModel& model) {
        if (count_->value() < 1 || count_->value() > mostProposedRanges)
            throw Error(tr("Choose from 1 to %1 ranges.").arg(mostProposedRanges));
        model = withProposedRanges(current().name, model, current().index,
                                   static_cast<IntervalMethod>(method_->currentIndex()),
                                   static_cast<std::size_t>(count_->value()));
    });
}

void RangesView::moveEdge(double from, double to) {
    change([&](KnowledgeModel& model) {
        std::vector<FactorState> states = current().factor().states;
        for (FactorState& state : states) {
            const StateRange old = state.range.value_or(StateRange());
            if (old.from != from && old.to != from)
                continue;
            const FactorState moved =
                rangesBetween(std::array{old.from == from ? to : old.from, old.to == from ? to : old.to})
                    .front();
            const bool namedAsUsual = state.name == rangesBetween(std::array{old.from, old.to}).front().name;
            state = {namedAsUsual ? moved.name : state.name, {}, moved.range};
        }
        model = withCheckedStates(current().name, model, current().index, states);
    });
}

void RangesView::refresh() {
    const Factor& factor = current().factor();
    std::set<double> edges;
    for (const FactorState& state : factor.states) {
        if (state.range)
            edges.insert({state.range->from, state.range->to});
    }
    const std::vector<double> numbers = observedNumbers(current().model, current().index);
    histogram_->showRanges(nameWithUnit(factor), numbers, {edges.begin(), edges.end()});
    count_->showValue(static_cast<double>(factor.states.size()));
    if (edges.empty())
        summary_->say(tr("%1 has no ranges. Choose another factor above.").arg(nameOf(factor)),
                      Tone::Warning);
    else
        summary_->say(tr("Drag a dashed edge, and the tables follow from the stored cuts. Cuts with this "
                         "number: %1. Outside every range: %2.")
                          .arg(numbers.size())
                          .arg(current().table().cutsOutside),
                      current().table().cutsOutside > 0 ? Tone::Warning : Tone::Muted);
}

}  // namespace sparkout

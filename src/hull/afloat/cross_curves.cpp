#include "hull/afloat/cross_curves.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace batten {

void CrossCurves::set(std::shared_ptr<const HullShape> shape, bool fixed_trim) {
  if (shape == shape_ && fixed_trim == condition_.fixed_trim) return;
  *this = {};
  shape_ = std::move(shape);
  condition_.fixed_trim = fixed_trim;
}

void CrossCurves::advance(int cuts) {
  while (cuts > 0 && !is_finished()) cuts -= work_once();
}

void CrossCurves::finish() { advance(std::numeric_limits<int>::max()); }

int CrossCurves::work_once() {
  const Plating& plating = shape_->plating();
  int cuts = 0;
  if (row_.kn.empty()) {
    const Interval range{shape_->heights().from, lowest_deck(*shape_)};
    last_ = {};
    last_.water.offset = range.at(next_draft_++, drafts + 1);
    last_.submerged = plating.below(last_.water);
    ++cuts;
    if (!(last_.submerged.volume > 0 && last_.submerged.waterplane_area > 0)) return cuts;
    row_.draft = last_.water.offset;
    row_.volume = condition_.volume = last_.submerged.volume;
    condition_.gravity = {last_.submerged.centre.x(), 0, 0};
  }
  last_ = heeled(plating, condition_, heels[row_.kn.size()], &last_);
  row_.kn.push_back(last_.kn);
  if (row_.kn.size() == heels.size()) rows_.push_back(std::exchange(row_, {}));
  return cuts + last_.cuts;
}

}  // namespace batten

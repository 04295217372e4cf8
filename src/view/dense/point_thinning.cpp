#include "view/dense/point_thinning.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

/// In pixels: about the width of a marker.
constexpr double finest_cell = 3;
constexpr double most_cells = 400'000;
constexpr int most_occupied_cells = 2500;

/// Sorts points into the cells of a grid over the surroundings.
class PointSieve {
 public:
  PointSieve(const BoundsTree& tree, const Surroundings& surroundings)
      : tree_(tree),
        surroundings_(surroundings),
        cell_(std::max(finest_cell, std::sqrt(box().width() * box().height() / most_cells))),
        columns_(static_cast<int>(box().width() / cell_) + 1),
        rows_(static_cast<int>(box().height() / cell_) + 1) {}

  ThinnedPoints sift() {
    visit(tree_.whole());
    if (count_ <= most_unthinned_points) return {std::move(first_points_), true};
    std::vector<int> indices = one_for_each_cell(1);
    for (int width = 2; count_of(indices) > most_occupied_cells; width += (width + 2) / 3)
      indices = one_for_each_cell(width);
    for (const std::vector<Ends>* lines : {&column_ends_, &row_ends_}) {
      for (const Ends& ends : *lines) {
        if (ends.lowest >= 0) indices.insert(indices.end(), {ends.lowest, ends.highest});
      }
    }
    std::sort(indices.begin(), indices.end());
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    return {std::move(indices), false};
  }

 private:
  /// The outermost points of a row or a column.
  struct Ends {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();
    int lowest = -1;
    int highest = -1;

    void extend(double value, int index) {
      if (value < low) {
        low = value;
        lowest = index;
      }
      if (value > high) {
        high = value;
        highest = index;
      }
    }
  };
  struct Occupant {
    int index;
    int column;
    int row;
  };

  const Rect& box() const { return surroundings_.box(); }

  void visit(PointRun run) {
    const int count = count_of(tree_.points());
    if (run.first >= count) return;
    if (!surroundings_.meets(surroundings_.projection().box_of(tree_.extremes(run).bounds))) return;
    constexpr int longest_unculled = 4 * BoundsTree::shortest_kept;
    if (run.length <= longest_unculled) return add(run.first, std::min(run.end(), count));
    for (const PointRun half : run.halves()) visit(half);
  }

  void add(int first, int end) {
    // `Projection::to_pixel`, in cells, with all that is the same for each point taken out.
    const Projection& view = surroundings_.projection();
    const Point scales = Point(view.scale(0), view.scale(1), view.scale(2)) / cell_;
    const Point across = view.right().cwiseProduct(scales);
    const Point down = -view.up().cwiseProduct(scales);
    const Point centre = view.camera().centre;
    const Pixel middle = Pixel(box().width(), box().height()) / 2 / cell_;
    for (int index = first; index < end; ++index) {
      const Point offset = tree_.points()[index] - centre;
      const double x = middle.x() + offset.dot(across);
      const double y = middle.y() + offset.dot(down);
      if (!(x >= 0 && x < columns_ && y >= 0 && y < rows_)) continue;
      const int column = static_cast<int>(x);
      const int row = static_cast<int>(y);
      if (++count_ <= most_unthinned_points) first_points_.push_back(index);
      column_ends_[column].extend(y, index);
      row_ends_[row].extend(x, index);
      if (is_occupied_[column * rows_ + row] != 0) continue;
      is_occupied_[column * rows_ + row] = 1;
      occupants_.push_back({index, column, row});
    }
  }

  /// For a grid whose cells are `width` of these across.
  std::vector<int> one_for_each_cell(int width) const {
    const int rows = rows_ / width + 1;
    std::vector<char> is_taken(static_cast<size_t>(columns_ / width + 1) * rows);
    std::vector<int> indices;
    for (const Occupant& occupant : occupants_) {
      char& taken = is_taken[occupant.column / width * rows + occupant.row / width];
      if (taken == 0) indices.push_back(occupant.index);
      taken = 1;
      if (count_of(indices) > most_occupied_cells) break;
    }
    return indices;
  }

  const BoundsTree& tree_;
  const Surroundings& surroundings_;
  double cell_;
  int columns_;
  int rows_;
  std::vector<char> is_occupied_ = std::vector<char>(static_cast<size_t>(columns_) * rows_);
  std::vector<Ends> column_ends_ = std::vector<Ends>(columns_);
  std::vector<Ends> row_ends_ = std::vector<Ends>(rows_);
  std::vector<Occupant> occupants_;
  std::vector<int> first_points_;
  int count_ = 0;
};

}  // namespace

ThinnedPoints thin_points(const BoundsTree& tree, const Surroundings& surroundings) {
  return PointSieve(tree, surroundings).sift();
}

}  // namespace batten

#include "io/iges/iges_model.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr double most_iges_work = 3e9;
constexpr int most_iges_faults = 20'000;
constexpr int most_points_in_iges_shape = 3'000'000;
constexpr size_t most_shared_iges_parameters = 2'000'000;

}  // namespace

void IgesCursor::need(double count) const {
  if (count >= 0 && next_ + count <= values_.count()) return;
  throw Error(Fault::point_count,
              tr("its counts need more parameters than the {} that it has", values_.count() - 1));
}

int IgesCursor::integer() {
  need(1);
  return values_.integer(next_++);
}

int IgesCursor::count(int width) {
  const int result = integer();
  need(1.0 * result * width);
  return result;
}

void IgesCursor::skip(double count) {
  need(count);
  next_ += static_cast<int>(count);
}

std::vector<double> IgesCursor::numbers(double count) {
  need(count);
  std::vector<double> result(static_cast<size_t>(count));
  for (double& value : result) value = values_.number(next_++);
  return result;
}

std::vector<Point> IgesCursor::points(double count) {
  const std::vector<double> values = numbers(3 * count);
  std::vector<Point> result;
  for (size_t i = 0; i < values.size(); i += 3)
    result.emplace_back(values[i], values[i + 1], values[i + 2]);
  return result;
}

Interval IgesCursor::range_in(Interval domain) {
  const Interval given{values_.number(next_, domain.from), values_.number(next_ + 1, domain.to)};
  next_ += 2;
  const double slack = 1e-6 * domain.length();
  const Interval range{given.from < domain.from + slack ? domain.from : given.from,
                       given.to > domain.to - slack ? domain.to : given.to};
  if (range.length() > 0 || given == Interval{0, 0}) return range.length() > 0 ? range : domain;
  throw Error(Fault::empty_domain, tr("its range [{}, {}] has nothing of the domain [{}, {}]",
                                      given.from, given.to, domain.from, domain.to));
}

const IgesEntity& IgesModel::entity_at(int pointer, const IgesEntity& from, int type) const {
  const IgesEntity& entity = entity_at(pointer, from);
  if (entity.type == type) return entity;
  throw Error(Fault::syntax, tr("line {}: the entity refers to a type {}, and needs a {}",
                                from.line, entity.type, type));
}

IgesParameters IgesModel::parameters_of(const IgesEntity& entity) {
  try {
    IgesParameters values = file_.parameters(entity);
    import_.count_bytes(values.bytes());
    return values;
  } catch (const Error&) {
    // Reading goes on after a faulty entity, so what was read of it must count too.
    import_.count_bytes(file_.parameter_bytes(entity));
    throw;
  }
}

std::shared_ptr<const IgesParameters> IgesModel::shared_parameters_of(const IgesEntity& entity) {
  if (const auto known = shared_.find(&entity); known != shared_.end()) return known->second;
  if (shared_count_ > most_shared_iges_parameters) {
    shared_.clear();
    shared_count_ = 0;
  }
  auto values = std::make_shared<const IgesParameters>(parameters_of(entity));
  shared_count_ += values->count();
  return shared_[&entity] = std::move(values);
}

Placement IgesModel::transform_of(const IgesEntity& entity, int depth) {
  if (entity.transform == 0) return {};
  visit(depth);
  const IgesEntity& matrix = entity_at(entity.transform, entity);
  if (matrix.type != 124)
    throw Error(Fault::syntax,
                tr("line {}: its transform is an entity {}, not a 124", entity.line, matrix.type));
  const IgesParameters values = parameters_of(matrix);
  if (values.count() < 13)
    throw Error(Fault::point_count, tr("line {}: a transform needs 12 numbers", matrix.line));
  Placement own;
  for (int k = 0; k < 12; ++k)
    (k % 4 == 3 ? own.shift[k / 4] : own.linear(k / 4, k % 4)) = values.number(k + 1);
  return transform_of(matrix, depth + 1).after(own);
}

void IgesModel::count_work(double units) {
  if ((work_ += units) > most_iges_work)
    throw Error(Fault::too_large, tr("its curves and faces would take too long to work out"));
}

void IgesModel::count_fault() {
  if (++fault_count_ > most_iges_faults)
    throw Error(Fault::too_large, tr("it has more than {} faults", most_iges_faults));
}

void IgesModel::count_points(double count) {
  if ((point_count_ += count) > most_points_in_iges_shape) {
    throw Error(Fault::too_large,
                tr("its parts come to more than {} control points", most_points_in_iges_shape));
  }
}

std::string iges_kind(int type) {
  constexpr std::array<std::pair<int, const char*>, 26> names{
      {{100, tr_later_as("IGES entity", "circular arc")},
       {102, tr_later_as("IGES entity", "composite curve")},
       {104, tr_later_as("IGES entity", "conic arc")},
       {106, tr_later_as("IGES entity", "point list")},
       {108, tr_later_as("IGES entity", "plane")},
       {110, tr_later_as("IGES entity", "line")},
       {112, tr_later_as("IGES entity", "parametric spline curve")},
       {114, tr_later_as("IGES entity", "parametric spline surface")},
       {116, tr_later_as("IGES entity", "point")},
       {118, tr_later_as("IGES entity", "ruled surface")},
       {120, tr_later_as("IGES entity", "surface of revolution")},
       {122, tr_later_as("IGES entity", "tabulated cylinder")},
       {130, tr_later_as("IGES entity", "offset curve")},
       {140, tr_later_as("IGES entity", "offset surface")},
       {141, tr_later_as("IGES entity", "boundary")},
       {142, tr_later_as("IGES entity", "curve on a surface")},
       {186, tr_later_as("IGES entity", "solid")},
       {190, tr_later_as("IGES entity", "plane")},
       {192, tr_later_as("IGES entity", "cylinder")},
       {194, tr_later_as("IGES entity", "cone")},
       {212, tr_later_as("IGES entity", "note")},
       {404, tr_later_as("IGES entity", "drawing")},
       {408, tr_later_as("IGES entity", "subfigure")},
       {410, tr_later_as("IGES entity", "view")},
       {508, tr_later_as("IGES entity", "loop")},
       {514, tr_later_as("IGES entity", "shell")}}};
  for (const auto& [number, name] : names) {
    if (number == type) return fmt::format("{} ({})", tr_as("IGES entity", name), type);
  }
  return tr("entity {}", type);
}

}  // namespace batten

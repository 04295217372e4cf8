#include "fit/approximate/knot_placement.hpp"

#include "batten/error.hpp"
#include "fit/interpolate/global.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

KnotVector given_knots(const FitDefinition& fit, Interval data, bool closed) {
  KnotVector knots = from_listed_knots(fit.degree.value_or(3), fit.knots, closed);
  const int count = knots.function_count() - (closed ? knots.degree() : 0);
  if (fit.count && *fit.count != count) {
    throw Error(Fault::knot_count,
                tr("{} control points of degree {} need {} knots; there are {}", *fit.count,
                   knots.degree(), *fit.count + count_of(fit.knots) - count, fit.knots.size()));
  }
  if (closed && knots.domain() != data) {
    throw Error(Fault::outside_domain,
                tr("the data's period runs from {} to {}, and the knots' from {} to {}", data.from,
                   data.to, knots.domain().from, knots.domain().to));
  }
  if (knots.domain().contains(data.from) && knots.domain().contains(data.to)) return knots;
  throw Error(Fault::outside_domain,
              tr("the parameters run from {} to {}, outside the knots' domain [{}, {}]", data.from,
                 data.to, knots.domain().from, knots.domain().to));
}

}  // namespace

int degree_for_sites(const FitDefinition& fit, int site_count, bool closed) {
  const int different = site_count - (closed ? 1 : 0);
  if (closed && different < 3) {
    throw Error(Fault::point_count,
                tr("this closed fit needs at least 3 different points; it has {}", different));
  }
  return degree_for(fit, different);
}

KnotVector knots_for(const FitDefinition& fit, const std::vector<double>& sites, bool closed) {
  if (!fit.knots.empty()) return given_knots(fit, {sites.front(), sites.back()}, closed);
  const int seam = closed ? 1 : 0;
  const int available = count_of(sites) - seam;
  if (fit.count > available) {
    throw Error(Fault::point_count,
                fit.data_weights.empty()
                    ? tr_count(available,
                               "{} control points are more than the data can settle: it has {} "
                               "different parameter",
                               "{} control points are more than the data can settle: it has {} "
                               "different parameters",
                               *fit.count, available)
                    : tr_count(available,
                               "{} control points are more than the data can settle: it has {} "
                               "different parameter whose weight is not zero",
                               "{} control points are more than the data can settle: it has {} "
                               "different parameters whose weight is not zero",
                               *fit.count, available));
  }
  // Counting the points for the largest int would overflow. That degree is refused next.
  const int degree = fit.degree.value_or(1);
  if (fit.count && degree < std::numeric_limits<int>::max()) {
    const int fewest = fewest_control_points(degree, closed);
    if (*fit.count < fewest) {
      throw Error(Fault::point_count,
                  tr("degree {} needs at least {} control points; the count is {}", degree, fewest,
                     *fit.count));
    }
  }
  const int p = degree_for_sites(fit, fit.count.value_or(available) + seam, closed);
  // A loop turns further than most open curves do, which takes about p more.
  const int usual = std::max(static_cast<int>(std::sqrt(2.0 * available)) + 1 + seam * p,
                             fewest_control_points(p, closed));
  const int count = fit.count.value_or(std::min(usual, available));
  return knots_at(p, knot_places(p, count, count_of(sites), closed), sites, closed);
}

std::vector<double> knot_places(int degree, int count, int site_count, bool closed) {
  std::vector<double> places(closed ? count - 1 : count - degree - 1);
  // Of an even degree, a closed spline with its knots at the sites may not pass through them.
  const double shift = degree % 2 == 0 && count == site_count - 1 ? 0.5 : 0;
  for (int j = 1; j <= count_of(places); ++j) {
    // An open curve's are the averages of `degree` neighbours among `count` evenly spread sites.
    places[j - 1] = closed ? shift + 1.0 * j * (site_count - 1) / count
                           : (j + (degree - 1) / 2.0) * (site_count - 1) / (count - 1);
  }
  return places;
}

KnotVector knots_at(int degree, std::span<const double> places, std::span<const double> sites,
                    bool closed) {
  const int end_copies = closed ? 1 : degree + 1;
  std::vector<double> knots(end_copies, sites.front());
  for (const double place : places) {
    const auto below = static_cast<size_t>(place);
    knots.push_back(Interval{sites[below], sites[below + 1]}.at(place - std::floor(place)));
  }
  knots.insert(knots.end(), end_copies, sites.back());
  return from_listed_knots(degree, std::move(knots), closed);
}

}  // namespace batten

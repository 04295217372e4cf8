#include "hull/shape.hpp"

#include "batten/error.hpp"
#include "hull/loft/keel.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

HullShape::Section fitted_section(const Station& station, std::optional<double> keel,
                                  bool counts_bulb) {
  HullShape::Section section{
      .x = station.x,
      .curve = curve_through(keel ? raised_to_keel(station.section, *keel) : station.section),
      .bulb = curve_through(station.bulb),
      .keel = keel};
  std::vector<const Curve*> parts;
  if (section.bulb && counts_bulb) parts.push_back(&*section.bulb);
  if (section.curve) parts.push_back(&*section.curve);
  for (const Curve* part : parts) section.outline.append(*part);
  Bounds offsets = bounds_of(station.section.data);
  if (counts_bulb || offsets.empty()) offsets.extend(bounds_of(station.bulb.data));
  section.frame = std::make_shared<const HullFrame>(
      frame_of(station.x, parts, {offsets.low.y(), offsets.high.y()}));
  return section;
}

std::vector<HullShape::Section> fit_sections(const HullForm& form, const HullShape* previous) {
  const bool is_alike = previous && !previous->survey() &&
                        previous->form().stations.size() == form.stations.size() &&
                        previous->form().counts_bulbs == form.counts_bulbs;
  const std::vector<std::optional<double>> keel = found_keel(form.stations);
  std::vector<HullShape::Section> sections;
  for (int i = 0; i < count_of(form.stations); ++i) {
    const Station& station = form.stations[i];
    if (is_alike && previous->form().stations[i] == station &&
        previous->sections()[i].keel == keel[i]) {
      sections.push_back(previous->sections()[i]);
      continue;
    }
    try {
      sections.push_back(fitted_section(station, keel[i], form.counts_bulbs));
    } catch (const Error& error) {
      throw error.within(station_place(form, i));
    }
  }
  return sections;
}

std::vector<std::shared_ptr<const HullFrame>> frames_of(
    const std::vector<HullShape::Section>& sections) {
  std::vector<std::shared_ptr<const HullFrame>> frames;
  frames.reserve(sections.size());
  for (const HullShape::Section& section : sections) frames.push_back(section.frame);
  return frames;
}

/// Of what has breadth. Throws `Error` if that has no height.
Interval heights_of_sections(const std::vector<HullShape::Section>& sections, const Bounds& hull) {
  const auto has_height = [](const HullShape::Section& section) {
    return std::any_of(section.frame->lobes.begin(), section.frame->lobes.end(),
                       [](const Girth& lobe) { return lobe.heights().length() > 0; });
  };
  if (std::none_of(sections.begin(), sections.end(), has_height))
    throw Error(Fault::point_count,
                tr("no section has both breadth and height, so the hull has no volume"));
  return {hull.low.z(), hull.high.z()};
}

}  // namespace

HullShape::HullShape(HullForm form, const HullShape* previous, Loft::Finish finish)
    : form_(std::move(form)),
      sections_(fit_sections(form_, previous)),
      loft_(std::in_place, frames_of(sections_), form_, finish),
      plating_(shell_of(*loft_)) {
  if (!(bounds().high.y() > 0))
    throw Error(Fault::point_count, tr("every half-breadth is 0, so the hull has no volume"));

  heights_ = heights_of_sections(sections_, bounds());
  for (const Waterline& waterline : form_.waterlines) {
    try {
      waterlines_.push_back(curve_through(waterline.measured));
    } catch (const Error& error) {
      throw error.within(tr("the waterline at z = {}", waterline.z));
    }
  }
}

}  // namespace batten

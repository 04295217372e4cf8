#pragma once

#include <memory>

#include "batten/surface.hpp"
#include "hull/definition.hpp"
#include "hull/loft/loft.hpp"
#include "hull/outline.hpp"
#include "hull/plating.hpp"

namespace batten {

struct ClosedModel;
struct ModelSurvey;

/// A hull's form, solved: all that does not depend on how it floats.
class HullShape {
 public:
  struct Section {
    double x;
    /// Its curve, and its bulb's. Neither has one if it is a single point.
    std::optional<Curve> curve;
    std::optional<Curve> bulb;
    /// What counts of the two.
    Outline outline;
    /// The keel's height, if it was found between two offsets.
    std::optional<double> keel;
    std::shared_ptr<const HullFrame> frame;
  };

  /// The form is well formed. Throws `Error`, naming the station, if a curve cannot be made.
  /// Sections that `previous` has are not fitted again.
  explicit HullShape(HullForm form, const HullShape* previous = nullptr,
                     Loft::Finish finish = Loft::Finish::fine);
  /// Of a form that has a model, from which its stations and its sections are cut.
  HullShape(const HullForm& form, ClosedModel closed);

  const HullForm& form() const { return form_; }
  /// Whether it was made from that form.
  bool is_of(const HullForm& form) const { return (survey_ ? given_ : form_) == form; }
  /// Null unless it was made from a model.
  const ModelSurvey* survey() const { return survey_.get(); }
  const std::vector<Section>& sections() const { return sections_; }
  /// For each of the form's waterlines, its curve (x, y) if it was measured.
  const std::vector<std::optional<Curve>>& measured_waterlines() const { return waterlines_; }
  bool is_rough() const { return loft_ && loft_->finish() == Loft::Finish::rough; }
  const Plating& plating() const { return plating_; }
  const Bounds& bounds() const { return plating_.bounds(); }
  /// From the lowest point of any section to the highest.
  Interval heights() const { return heights_; }

  NamedSurfaces surfaces() const { return loft_ ? surfaces_of(*loft_) : NamedSurfaces{}; }

  HullShape(const HullShape&) = delete;
  HullShape& operator=(const HullShape&) = delete;

 private:
  HullForm form_;
  std::vector<Section> sections_;
  /// Unset for a model.
  std::optional<Loft> loft_;
  Plating plating_;
  std::vector<std::optional<Curve>> waterlines_;
  Interval heights_;
  HullForm given_;
  std::shared_ptr<const ModelSurvey> survey_;
};

}  // namespace batten

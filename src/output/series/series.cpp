#include "output/series/series.hpp"

#include <fmt/format.h>

#include "batten/error.hpp"
#include "io/tables/xlsx/archive.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr size_t most_series_megabytes = 50;
/// Of an animation, less its captions: about as many as a slide shows.
constexpr double most_animated_pixels = 1.6e6;

/// `each` is the format of one picture.
FigureOptions series_figure(Format each, const Editor& editor, FigureOptions options) {
  options.with_diagram = options.with_diagram && has_diagram(editor);
  options.has_flat_surfaces = each == Format::tikz;
  const double area = (options.width + (options.with_diagram ? FigureOptions::diagram_width : 0)) *
                      (options.height + options.plot_height);
  if (each == Format::gif) options.ratio = std::min(std::sqrt(most_animated_pixels / area), 1.5);
  return options;
}

Story story_of(Format format, const SeriesOptions& options) {
  if (format == Format::zip) return Story::steps;
  return options.is_sweep ? Story::sweep : Story::moving_steps;
}

}  // namespace

SeriesExport::SeriesExport(Format format, const Editor& editor, const ExportOptions& options)
    : each_(format == Format::gif ? format : options.series.each),
      storyboard_(editor, story_of(format, options.series),
                  series_figure(each_, editor, options.figure), options.series.with_captions) {}

void SeriesExport::advance() {
  const Figure figure = storyboard_.draw(done_);
  if (each_ == Format::gif) {
    gif_.add(paint_figure(figure), storyboard_.seconds(done_));
  } else {
    add_file(figure);
  }
  ++done_;
  if (gif_.size() + files_size_ > most_series_megabytes << 20U)
    throw Error(Fault::too_large,
                tr("the file passed {} MB at picture {} of {}; make the figure smaller",
                   most_series_megabytes, done_, count()));
}

void SeriesExport::add_file(const Figure& figure) {
  Exported file = write_figure(each_, figure);
  for (std::string& note : file.notes) {
    if (std::find(notes_.begin(), notes_.end(), note) == notes_.end())
      notes_.push_back(std::move(note));
  }
  files_size_ += file.bytes.size();
  const size_t digits = std::to_string(count()).size();
  files_[fmt::format("step-{:0{}}{}", done_ + 1, digits, name_of(each_).ending)] =
      std::move(file.bytes);
}

Exported SeriesExport::finish() {
  return {each_ == Format::gif ? gif_.finish() : write_archive(files_), notes_};
}

}  // namespace batten

#include "draw/maths/type_box.hpp"

namespace batten {

TypeBox TypeBox::of_text(std::string text, const TypeFace& face, const TypeWidth& width_of) {
  TypeBox box{width_of(text, face), 0.76 * face.size, 0.22 * face.size};
  box.spoken = text;
  box.runs.push_back({std::move(text), Pixel::Zero(), face});
  return box;
}

void TypeBox::place(const TypeBox& part, const Pixel& at) {
  for (TypeRun run : part.runs) {
    run.origin += at;
    if (run.symbol) *run.symbol += count_of(symbols);
    runs.push_back(std::move(run));
  }
  for (std::vector<Pixel> stroke : part.strokes) {
    for (Pixel& point : stroke) point += at;
    strokes.push_back(std::move(stroke));
  }
  for (const auto& [symbol, box] : part.symbols)
    symbols.emplace_back(symbol, Rect::spanning(box.corners()[0] + at, box.corners()[2] + at));
  width = std::max(width, at.x() + part.width);
  ascent = std::max(ascent, part.ascent - at.y());
  descent = std::max(descent, part.descent + at.y());
}

void TypeBox::append(const TypeBox& part, double gap) {
  place(part, {width + gap, 0});
  spoken += (gap > 0 ? " " : "") + part.spoken;
}

void TypeBox::scale(double factor) {
  for (double* length : {&width, &ascent, &descent}) *length *= factor;
  for (TypeRun& run : runs) {
    run.origin *= factor;
    run.face.size *= factor;
  }
  for (std::vector<Pixel>& stroke : strokes) {
    for (Pixel& point : stroke) point *= factor;
  }
  for (auto& [symbol, box] : symbols)
    box = Rect::spanning(factor * box.corners()[0], factor * box.corners()[2]);
}

void TypeBox::mark_as(const IndexedSymbol& symbol) {
  symbols = {{symbol, {0, -ascent, width, descent}}};
  for (TypeRun& run : runs) run.symbol = 0;
}

}  // namespace batten

// Subdivides a cage with OpenSubdiv. It reads numbers: whether the scheme is Loop's, the level, the
// counts of points, faces and creases; then each point, each face after its size, and each crease's
// ends and sharpness. It prints a line for each face, with the coordinates of its corners.

#include <opensubdiv/far/primvarRefiner.h>
#include <opensubdiv/far/topologyDescriptor.h>

#include <array>
#include <iostream>
#include <memory>
#include <vector>

namespace {

namespace Far = OpenSubdiv::Far;
namespace Sdc = OpenSubdiv::Sdc;

/// OpenSubdiv names the methods.
struct Vertex {
  std::array<double, 3> place{};

  void Clear() { place = {}; }
  void AddWithWeight(const Vertex& other, double weight) {
    for (size_t axis = 0; axis < 3; ++axis) place[axis] += weight * other.place[axis];
  }
};

template <class Number>
Number next() {
  Number value{};
  std::cin >> value;
  return value;
}

}  // namespace

int main() {
  const bool is_loop = next<int>() != 0;
  const int level = next<int>();
  Far::TopologyDescriptor cage;
  cage.numVertices = next<int>();
  cage.numFaces = next<int>();
  cage.numCreases = next<int>();
  std::vector<Vertex> points(cage.numVertices);
  for (Vertex& point : points) point = {{next<double>(), next<double>(), next<double>()}};
  std::vector<int> sizes(cage.numFaces);
  std::vector<int> corners;
  for (int& size : sizes) {
    size = next<int>();
    for (int k = 0; k < size; ++k) corners.push_back(next<int>());
  }
  std::vector<int> ends;
  std::vector<float> sharpness(cage.numCreases);
  for (float& value : sharpness) {
    ends.insert(ends.end(), {next<int>(), next<int>()});
    value = next<float>();
  }
  cage.numVertsPerFace = sizes.data();
  cage.vertIndicesPerFace = corners.data();
  cage.creaseVertexIndexPairs = ends.data();
  cage.creaseWeights = sharpness.data();

  using Factory = Far::TopologyRefinerFactory<Far::TopologyDescriptor>;
  Sdc::Options options;
  options.SetVtxBoundaryInterpolation(Sdc::Options::VTX_BOUNDARY_EDGE_AND_CORNER);
  const std::unique_ptr<Far::TopologyRefiner> refiner(
      Factory::Create(cage, {is_loop ? Sdc::SCHEME_LOOP : Sdc::SCHEME_CATMARK, options}));
  refiner->RefineUniform(Far::TopologyRefiner::UniformOptions(level));
  for (int made = 1; made <= level; ++made) {
    std::vector<Vertex> finer(refiner->GetLevel(made).GetNumVertices());
    Far::PrimvarRefinerReal<double>(*refiner).Interpolate(made, points, finer);
    points = std::move(finer);
  }

  std::cout.precision(17);
  const Far::TopologyLevel& last = refiner->GetLevel(level);
  for (int face = 0; face < last.GetNumFaces(); ++face) {
    for (const int corner : last.GetFaceVertices(face)) {
      for (const double coordinate : points[corner].place) std::cout << coordinate << ' ';
    }
    std::cout << '\n';
  }
}

#include "io/cad/mesh_writers.hpp"

#include <fmt/format.h>

#include <cstring>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

void append_little_endian(std::string& bytes, uint32_t value) {
  for (unsigned shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(value >> shift);
}

void append_floats(std::string& bytes, const Point& point) {
  for (const double coordinate : point) {
    if (std::abs(coordinate) > std::numeric_limits<float>::max())
      throw Error(Fault::too_large, tr("STL cannot hold the coordinate {}", coordinate));
    const auto single = static_cast<float>(coordinate);
    uint32_t bits = 0;
    std::memcpy(&bits, &single, sizeof bits);
    append_little_endian(bytes, bits);
  }
}

}  // namespace

std::string write_obj(std::span<const NamedMesh> meshes) {
  std::string text = "# From Batten\n";
  size_t first_vertex = 1;
  size_t first_normal = 1;
  for (const auto& [name, mesh] : meshes) {
    std::string word = in_ascii(shortened(name, 60));
    std::replace_if(
        word.begin(), word.end(),
        [](char letter) { return letter == ' ' || letter == '#' || letter == '\\'; }, '_');
    text += "o " + word + '\n';
    for (const Point& point : mesh.vertices())
      text += fmt::format("v {} {} {}\n", exact_text(point.x()), exact_text(point.y()),
                          exact_text(point.z()));
    for (const Point& normal : mesh.normals())
      text += fmt::format("vn {:.6f} {:.6f} {:.6f}\n", normal.x(), normal.y(), normal.z());
    const auto add_face = [&](std::span<const TriangleMesh::Corner> corners) {
      text += 'f';
      for (const TriangleMesh::Corner& corner : corners)
        text += fmt::format(" {}//{}", first_vertex + corner.vertex, first_normal + corner.normal);
      text += '\n';
    };
    for (const auto& polygon : mesh.polygons()) add_face(polygon);
    if (mesh.polygons().empty()) {
      for (const auto& triangle : mesh.triangles()) add_face(triangle);
    }
    first_vertex += mesh.vertices().size();
    first_normal += mesh.normals().size();
  }
  return text;
}

std::string write_stl(std::span<const NamedMesh> meshes) {
  std::string bytes = fmt::format("{:80}", "From Batten");
  uint32_t count = 0;
  for (const NamedMesh& named : meshes) count += named.mesh.triangles().size();
  append_little_endian(bytes, count);
  for (const auto& [name, mesh] : meshes) {
    for (const auto& triangle : mesh.triangles()) {
      const auto corner = [&, &vertices = mesh.vertices()](int k) {
        return vertices[triangle[k].vertex];
      };
      append_floats(bytes, cross(corner(1) - corner(0), corner(2) - corner(0)).normalized());
      for (int k = 0; k < 3; ++k) append_floats(bytes, corner(k));
      bytes.append(2, '\0');
    }
  }
  return bytes;
}

}  // namespace batten

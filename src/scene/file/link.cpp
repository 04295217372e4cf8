#include "scene/file/link.hpp"

#include <zlib.h>

#include <array>

#include "batten/error.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"
#include "text/base64.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::vector<Bytef> packed_bytes(std::string_view text) {
  while (text.ends_with('=') || text.ends_with("%3D"))
    text.remove_suffix(text.ends_with('=') ? 1 : 3);
  const auto [bytes, fault] = from_base64(text, "-_");
  if (fault)
    throw Error(Fault::syntax, tr("the link is damaged at character {} of its scene: {}",
                                  *fault + 1, shortened(text.substr(*fault), 8)));
  return {bytes.begin(), bytes.end()};
}

/// Empty if the stream is damaged or incomplete. `window_bits` picks zlib's kind of wrapper.
std::optional<std::string> inflated(std::vector<Bytef>& packed, int window_bits) {
  z_stream stream{};
  if (inflateInit2(&stream, window_bits) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> ending(&stream, inflateEnd);
  stream.next_in = packed.data();
  stream.avail_in = static_cast<uInt>(packed.size());
  std::string text;
  std::array<Bytef, 16384> chunk{};
  for (int status = Z_OK; status != Z_STREAM_END;) {
    stream.next_out = chunk.data();
    stream.avail_out = chunk.size();
    status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) return std::nullopt;
    text.append(chunk.begin(), chunk.end() - stream.avail_out);
    if (text.size() > max_file_size) {
      throw Error(Fault::too_large,
                  tr("the link unpacks to more than {} MB", max_file_size >> 20U));
    }
  }
  return text;
}

}  // namespace

std::string packed_for_link(std::string_view text) {
  const std::vector<Bytef> plain(text.begin(), text.end());
  uLongf size = compressBound(plain.size());
  std::vector<Bytef> packed(size);
  if (compress(packed.data(), &size, plain.data(), plain.size()) != Z_OK) throw std::bad_alloc();
  return to_base64(std::string(packed.begin(), packed.begin() + static_cast<long>(size)), "-_");
}

std::string unpacked_from_link(std::string_view payload) {
  constexpr int zlib_or_gzip = MAX_WBITS + 32;
  std::vector<Bytef> packed = packed_bytes(payload);
  std::optional<std::string> text = inflated(packed, zlib_or_gzip);
  if (!text) text = inflated(packed, -MAX_WBITS);
  if (!text) {
    throw Error(Fault::syntax, tr("the link is damaged or cut short: its scene, of {} characters, "
                                  "does not unpack; copy the whole link again",
                                  payload.size()));
  }
  return decode_text(*text);
}

bool has_picture_too_large_for_link(const Scene& scene) {
  return scene.picture && scene.picture->file->bytes().size() > most_linked_picture_bytes;
}

std::string scene_fragment(Document document) {
  if (has_picture_too_large_for_link(document.scene)) document.scene.picture.reset();
  return "#scene=" + packed_for_link(write_scene(document));
}

Document read_scene_link(std::string_view payload) {
  return read_scene(unpacked_from_link(payload));
}

std::optional<std::string> link_field(std::string_view address, std::string_view key) {
  for (size_t at = address.find('#'); at != std::string_view::npos; at = address.find('&')) {
    address.remove_prefix(at + 1);
    const std::string_view field = address.substr(0, address.find('&'));
    if (field.substr(0, field.find('=')) != key) continue;
    return std::string(field.substr(std::min(field.size(), key.size() + 1)));
  }
  return std::nullopt;
}

}  // namespace batten

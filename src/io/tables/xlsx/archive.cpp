#include "io/tables/xlsx/archive.hpp"

#include <unzip.h>
#include <zip.h>

#include <cstring>

#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {

/// What minizip takes for a file.
struct Archive::Stream {
  std::string bytes;
  size_t at = 0;

  zlib_filefunc_def functions() {
    zlib_filefunc_def calls{};
    calls.opaque = this;
    calls.zopen_file = [](void* self, const char*, int) { return self; };
    calls.zread_file = [](void* self, void*, void* into, uLong size) -> uLong {
      Stream& stream = *static_cast<Stream*>(self);
      const size_t count = stream.bytes.copy(static_cast<char*>(into), size, stream.at);
      stream.at += count;
      return count;
    };
    calls.zwrite_file = [](void* self, void*, const void* from, uLong size) {
      Stream& stream = *static_cast<Stream*>(self);
      stream.bytes.replace(stream.at, size, static_cast<const char*>(from), size);
      stream.at += size;
      return size;
    };
    calls.ztell_file = [](void* self, void*) {
      return static_cast<long>(static_cast<Stream*>(self)->at);
    };
    calls.zseek_file = [](void* self, void*, uLong offset, int origin) -> long {
      Stream& stream = *static_cast<Stream*>(self);
      const size_t start = origin == ZLIB_FILEFUNC_SEEK_SET   ? 0
                           : origin == ZLIB_FILEFUNC_SEEK_CUR ? stream.at
                                                              : stream.bytes.size();
      if (offset > stream.bytes.size() - start) return -1;
      stream.at = start + offset;
      return 0;
    };
    calls.zclose_file = calls.zerror_file = [](void*, void*) { return 0; };
    return calls;
  }
};

Archive::Archive(std::string bytes)
    : stream_(std::make_unique<Stream>(Stream{std::move(bytes)})), file_(nullptr, unzClose) {
  zlib_filefunc_def calls = stream_->functions();
  file_.reset(unzOpen2("", &calls));
  if (!file_)
    throw Error(Fault::syntax,
                tr("the archive has no index at its end; it is cut short or damaged"));
  // minizip gives no more of a file than the index says, so this bounds all that follows.
  double total = 0;
  for (int status = unzGoToFirstFile(file_.get()); status == UNZ_OK;
       status = unzGoToNextFile(file_.get())) {
    unz_file_info64 info{};
    unzGetCurrentFileInfo64(file_.get(), &info, nullptr, 0, nullptr, 0, nullptr, 0);
    total += static_cast<double>(info.uncompressed_size);
  }
  if (total > max_unpacked_size) {
    throw Error(Fault::too_large, tr("it would unpack to {:.0f} MB; the limit is {} MB",
                                     total / (1U << 20U), max_unpacked_size >> 20U));
  }
}

Archive::~Archive() = default;

std::optional<std::string> Archive::read(const std::string& path) const {
  constexpr int ignoring_case = 2;
  unzGoToFirstFile(file_.get());
  if (unzLocateFile(file_.get(), path.c_str(), ignoring_case) != UNZ_OK) return std::nullopt;
  unz_file_info64 info{};
  unzGetCurrentFileInfo64(file_.get(), &info, nullptr, 0, nullptr, 0, nullptr, 0);
  std::string bytes(std::min<ZPOS64_T>(info.uncompressed_size, max_unpacked_size), '\0');
  const bool is_whole =
      unzOpenCurrentFile(file_.get()) == UNZ_OK &&
      unzReadCurrentFile(file_.get(), bytes.data(), bytes.size()) == static_cast<int>(bytes.size());
  if (unzCloseCurrentFile(file_.get()) != UNZ_OK || !is_whole)
    throw Error(Fault::syntax, tr("the archive's part {} is damaged", path));
  return bytes;
}

std::string write_archive(const std::map<std::string, std::string>& files) {
  Archive::Stream stream;
  zlib_filefunc_def calls = stream.functions();
  zipFile archive = zipOpen2("", APPEND_STATUS_CREATE, nullptr, &calls);
  zip_fileinfo info{};
  info.tmz_date.tm_year = 1980;
  info.tmz_date.tm_mday = 1;
  bool is_whole = true;
  for (const auto& [path, bytes] : files) {
    is_whole = is_whole &&
               zipOpenNewFileInZip(archive, path.c_str(), &info, nullptr, 0, nullptr, 0, nullptr,
                                   Z_DEFLATED, Z_BEST_SPEED) == ZIP_OK &&
               zipWriteInFileInZip(archive, bytes.data(), bytes.size()) == ZIP_OK &&
               zipCloseFileInZip(archive) == ZIP_OK;
  }
  if (zipClose(archive, nullptr) != ZIP_OK || !is_whole) throw std::bad_alloc();
  return std::move(stream.bytes);
}

}  // namespace batten

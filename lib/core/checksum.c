#include "checksum.h"

#include <zlib.h>

#ifdef RS_HAVE_ISAL
#include <isa-l/crc.h>

uint32_t rs_crc32(const uint8_t *bytes, size_t size) {
    return crc32_gzip_refl(0, bytes, size);
}
#else
uint32_t rs_crc32(const uint8_t *bytes, size_t size) {
    return (uint32_t)crc32_z(0, bytes, size);
}
#endif

uint32_t rs_adler32(const rs_context *ctx, uint32_t checksum, const uint8_t *bytes, size_t size) {
    size_t done = rs_fast_paths(ctx) ? rs_adler32_fast(&checksum, bytes, size) : 0;
    return (uint32_t)adler32_z(checksum, bytes + done, size - done);
}

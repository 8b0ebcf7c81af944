#include "checksum.h"

#ifdef RS_HAVE_ISAL
#include "isal.h"

uint32_t rs_crc32(const uint8_t *bytes, size_t size) {
    uint32_t checksum = crc32_gzip_refl(0, bytes, size);
    rs_clear_after_isal();
    return checksum;
}

static uint32_t library_adler32(uint32_t checksum, const uint8_t *bytes, size_t size) {
    checksum = isal_adler32(checksum, bytes, size);
    rs_clear_after_isal();
    return checksum;
}
#else
#include <zlib.h>

uint32_t rs_crc32(const uint8_t *bytes, size_t size) {
    return (uint32_t)crc32_z(0, bytes, size);
}

static uint32_t library_adler32(uint32_t checksum, const uint8_t *bytes, size_t size) {
    return (uint32_t)adler32_z(checksum, bytes, size);
}
#endif

uint32_t rs_adler32(const rs_context *ctx, uint32_t checksum, const uint8_t *bytes, size_t size) {
    size_t done = rs_fast_paths(ctx) ? rs_adler32_fast(&checksum, bytes, size) : 0;
    return library_adler32(checksum, bytes + done, size - done);
}

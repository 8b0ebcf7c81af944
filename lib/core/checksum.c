#include "checksum.h"

#ifdef RS_HAVE_ISAL
#include <isa-l/crc.h>

uint32_t rs_crc32(const uint8_t *bytes, size_t size) {
    return crc32_gzip_refl(0, bytes, size);
}
#else
#include <zlib.h>

uint32_t rs_crc32(const uint8_t *bytes, size_t size) {
    return (uint32_t)crc32_z(0, bytes, size);
}
#endif

/* Shared with the server, which links libraster statically; not exported. */
#ifndef LIB_CORE_CHECKSUM_H
#define LIB_CORE_CHECKSUM_H

#include "raster/context.h"

/* The CRC of PNG and gzip. */
uint32_t rs_crc32(const uint8_t *bytes, size_t size);
/* Carries zlib's checksum, which starts at 1, on over more bytes. */
uint32_t rs_adler32(const rs_context *ctx, uint32_t checksum, const uint8_t *bytes, size_t size);
/* Carries it over some first bytes, and returns how many. */
size_t rs_adler32_fast(uint32_t *checksum, const uint8_t *bytes, size_t size);

#endif

/* Shared with the server, which links libraster statically; not exported. */
#ifndef LIB_CORE_CHECKSUM_H
#define LIB_CORE_CHECKSUM_H

#include <stddef.h>
#include <stdint.h>

/* The CRC of PNG and gzip. */
uint32_t rs_crc32(const uint8_t *bytes, size_t size);

#endif

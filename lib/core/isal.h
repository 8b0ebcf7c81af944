/* ISA-L returns with the upper halves of the vector registers in use. Until they are cleared, all
 * of the thread's sums with doubles can take three times as long. */
#ifndef LIB_CORE_ISAL_H
#define LIB_CORE_ISAL_H

#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>

static inline void rs_clear_after_isal(void) {
#if defined(__x86_64__) && !defined(__AVX__)
    if (__builtin_cpu_supports("avx")) {
        __asm__ volatile("vzeroupper");
    }
#endif
}

#endif

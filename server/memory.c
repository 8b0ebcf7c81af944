#define _DEFAULT_SOURCE /* NOLINT(*-reserved-identifier,cert-dcl*): for madvise */
#include "server/memory.h"

#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    RESERVE_SHARE = 32,
    MAPPED_BYTES = 1 << 20,
    HUGE_BYTES = 4 << 20,
    WORTH_TRIMMING = 256 << 10
};

void memory_start(memory_budget *budget, size_t limit, size_t threads_at_work) {
    *budget = (memory_budget){.limit = limit};
#ifdef __GLIBC__
    /* Left alone, glibc raises both until each thread keeps tens of megabytes for good. */
    mallopt(M_MMAP_THRESHOLD, MAPPED_BYTES);
    mallopt(M_TRIM_THRESHOLD, 2 * MAPPED_BYTES);
    /* Each arena reserves 64 MiB of addresses, and a paused thread needs none of its own. */
    mallopt(M_ARENA_MAX, (int)threads_at_work);
#else
    (void)threads_at_work;
#endif
}

/* Threads that race here may note the lesser peak, which only delays a trim. */
static void note_peak(memory_budget *budget, size_t used) {
    if (used > budget->recent_peak) {
        budget->recent_peak = used;
    }
}

void memory_charge(memory_budget *budget, size_t size) {
    note_peak(budget, atomic_fetch_add(&budget->used, size) + size);
}

void memory_refund(memory_budget *budget, size_t size) {
    budget->used -= size;
}

static bool take(memory_budget *budget, memory_claim claim, size_t size) {
    size_t limit = budget->limit - (claim == MEMORY_HEAVY ? budget->limit / RESERVE_SHARE : 0);
    size_t used = budget->used;
    do {
        if (size > limit || used > limit - size) {
            return false;
        }
    } while (!atomic_compare_exchange_weak(&budget->used, &used, used + size));
    note_peak(budget, used + size);
    return true;
}

/* Faulting a large canvas in, page by page, costs more than drawing on it. */
static void prefer_huge_pages(char *block, size_t size) {
    size_t into_page = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
    madvise(block - into_page, into_page + size, MADV_HUGEPAGE);
}

void *memory_resize(memory_budget *budget, memory_claim claim, void *block, size_t old_size,
                    size_t new_size) {
    if (new_size == 0) {
        if (block) {
            free(block);
            memory_refund(budget, old_size);
        }
        return NULL;
    }
    size_t growth = new_size > old_size ? new_size - old_size : 0;
    if (growth && !take(budget, claim, growth)) {
        return NULL;
    }
    void *resized = realloc(block, new_size);
    if (resized && new_size >= HUGE_BYTES) {
        prefer_huge_pages(resized, new_size);
    }
    size_t unused = resized ? old_size + growth - new_size : growth;
    if (unused) {
        memory_refund(budget, unused);
    }
    return resized;
}

void memory_trim(memory_budget *budget) {
    size_t recent = atomic_exchange(&budget->recent_peak, budget->used);
    if (recent > budget->untrimmed_peak) {
        budget->untrimmed_peak = recent;
    } else if (2 * recent + WORTH_TRIMMING < budget->untrimmed_peak) {
        budget->untrimmed_peak = recent;
#ifdef __GLIBC__
        malloc_trim(0);
#endif
    }
}

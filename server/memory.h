/* The process's one memory budget, shared by all threads. */
#ifndef SERVER_MEMORY_H
#define SERVER_MEMORY_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct memory_budget {
    size_t limit;
    atomic_size_t used, recent_peak;
    size_t untrimmed_peak;
} memory_budget;

/* Heavy work must leave a reserve, so that small requests are served beside it. */
typedef enum memory_claim { MEMORY_HEAVY, MEMORY_LIGHT } memory_claim;

void memory_start(memory_budget *budget, size_t limit, size_t threads_at_work);
/* As realloc, with the old size known; NULL past the budget. A new size of 0 frees. */
void *memory_resize(memory_budget *budget, memory_claim claim, void *block, size_t old_size,
                    size_t new_size);
/* For memory that a library allocates, and that a count bounds. */
void memory_charge(memory_budget *budget, size_t size);
void memory_refund(memory_budget *budget, size_t size);
/* Once a burst is over, gives free pages back to the system. One thread calls it now and then. */
void memory_trim(memory_budget *budget);

#endif

/* Sorting that reports its work, and so can be stopped. */
#ifndef RASTER_SORT_H
#define RASTER_SORT_H

#include "raster/context.h"

/* As qsort. On an error the items are in no particular order. */
RS_API bool rs_sort(rs_context *ctx, void *items, size_t count, size_t size,
                    int (*compare)(const void *, const void *));

#endif

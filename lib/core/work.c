#include "context_private.h"

uint64_t rs_work_done(const rs_context *ctx) {
    return ctx->work;
}

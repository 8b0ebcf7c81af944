#include "api/problems/generator.h"
#include "api/core/names.h"
#include "api/problems/chance.h"
#include "api/problems/parts.h"

#include <stdlib.h>

enum { WORK_PER_TRY = 10 };

int problem_draw(problem_draft *draft, int least, int most) {
    return least + (int)problem_pick(&draft->state, (uint32_t)(most - least + 1));
}

int problem_draw_signed(problem_draft *draft, int least, int most) {
    int size = problem_draw(draft, least, most);
    return problem_draw(draft, 0, 1) ? size : -size;
}

int problem_draw_graded(problem_draft *draft, const int ranges[3][2]) {
    return problem_draw(draft, ranges[draft->difficulty][0], ranges[draft->difficulty][1]);
}

problem_point problem_draw_point(problem_draft *draft, int least, int most) {
    int x = problem_draw(draft, least, most);
    return (problem_point){x, problem_draw(draft, least, most), 0};
}

problem_point problem_draw_offset(problem_draft *draft, int most) {
    problem_point point;
    do {
        point = problem_draw_point(draft, draft->difficulty == API_EASY ? 1 : -most, most);
    } while ((!point.x || !point.y || abs(point.x) == abs(point.y)) && problem_try_again(draft));
    return point;
}

bool problem_try_again(problem_draft *draft) {
    return rs_work(draft->ctx, WORK_PER_TRY);
}

bool problem_is_convex(const problem_point *corners, int count) {
    for (int i = 0; i < count; i++) {
        for (int j = 2; j < count; j++) {
            if (problem_turn(corners[i], corners[(i + 1) % count], corners[(i + j) % count]) <= 0) {
                return false;
            }
        }
    }
    return true;
}

void problem_put_point(problem_draft *draft, const char *key, problem_point point) {
    api_put_format(&draft->fields, ",\"%s\":[%d,%d]", key, point.x, point.y);
    api_put_format(&draft->task, "(%d, %d)", point.x, point.y);
}

void problem_put_points(problem_draft *draft, const char *key, const problem_point *points,
                        int count, bool spatial, const char *labels) {
    api_put_format(&draft->fields, ",\"%s\":[", key);
    for (int i = 0; i < count; i++) {
        api_put(&draft->task, !i ? "" : i + 1 < count ? ", " : " and ");
        if (*labels == 'A') {
            api_put_format(&draft->task, "%c", 'A' + i);
        } else if (*labels) {
            api_put_format(&draft->task, "%s%d", labels, i);
        }
        api_put_format(&draft->fields, "%s[%d,%d", i ? "," : "", points[i].x, points[i].y);
        api_put_format(&draft->task, "(%d, %d", points[i].x, points[i].y);
        if (spatial) {
            api_put_format(&draft->fields, ",%d", points[i].z);
            api_put_format(&draft->task, ", %d", points[i].z);
        }
        api_put(&draft->fields, "]");
        api_put(&draft->task, ")");
    }
    api_put(&draft->fields, "]");
}

void problem_ask(problem_draft *draft, problem_part part) {
    part.marks = part.marks ? part.marks : 1;
    (void)RS_PUSH(draft->ctx, &draft->parts, part);
}

/* Seeds that are whole numbers take the kinds in turn, so that a run of them meets each. */
static int kind_for(problem_draft *draft, const char *const *kinds, const char *seed) {
    int count = 1;
    while (kinds[count]) {
        count++;
    }
    if (seed[strspn(seed, "0123456789")]) {
        return problem_draw(draft, 0, count - 1);
    }
    int kind = 0;
    for (; *seed; seed++) {
        kind = (kind * 10 + *seed - '0') % count;
    }
    return kind;
}

/* Those that the profile names are left to it. */
static void write_conventions(api_writer *out, const api_call *call, uint64_t conventions) {
    api_write_key(out, "conventions");
    api_open_object(out);
    for (const api_field *field = call->op->conventions; field && field->name; field++) {
        if (conventions & api_field_bit(call->op->conventions, field->name)) {
            api_write_key(out, field->name);
            field->type->write(out, field, (const char *)call->args + field->offset);
        }
    }
    api_close_object(out);
}

static uint64_t bits_of(const api_call *call, const char *names) {
    uint64_t bits = 0;
    for (const api_field *field = call->op->conventions; field && field->name; field++) {
        if (api_list_holds(names, field->name) && api_field_applies(field, call->algorithm->name)) {
            bits |= api_field_bit(call->op->conventions, field->name);
        }
    }
    return bits;
}

bool api_make_problem(rs_context *ctx, const api_recipe *recipe, const char *seed,
                      api_problem *problem) {
    const api_call *call = &recipe->call;
    const char *ingredients[] = {recipe->assignment ? recipe->assignment : "", seed, call->op->name,
                                 call->algorithm->name, api_difficulty_names[recipe->difficulty]};
    problem_draft draft = {ctx,
                           PROBLEM_UNMIXED,
                           recipe->difficulty,
                           call->algorithm->name,
                           {.ctx = ctx},
                           {.ctx = ctx},
                           "",
                           .blanks = recipe->source->results,
                           .args = call->args};
    for (size_t i = 0; i < RS_COUNT(ingredients); i++) {
        draft.state = problem_mix(draft.state, ingredients[i]);
    }
    if (recipe->generator > 1) {
        draft.state = problem_mix(draft.state, rs_num_text(rs_int(recipe->generator)).text);
    }
    problem->kind = NULL;
    if (recipe->difficulty == API_EDGE_CASES) {
        draft.kind = kind_for(&draft, recipe->source->kinds, seed);
        problem->kind = recipe->source->kinds[draft.kind];
        recipe->source->make_edge_case(&draft);
    } else {
        recipe->source->make(&draft);
    }
    uint64_t own = bits_of(call, draft.conventions) & ~call->named;
    api_writer out = {.ctx = ctx};
    const char *fields = api_text_take(&draft.fields);
    api_open_object(&out);
    api_member_text(&out, "op", call->op->name);
    api_member_text(&out, "algorithm", call->algorithm->name);
    api_write_raw(&out, fields ? fields + 1 : "");
    api_member_text(&out, "profile", recipe->profile);
    if (own) {
        write_conventions(&out, call, own);
    }
    problem_write_ask(&out, call, &draft.parts);
    api_close_object(&out);
    bool written = api_writer_finish(&out) && rs_work(ctx, 400);
    problem->json =
        written ? rs_copy_text(ctx, (const char *)out.buffer.bytes, out.buffer.size - 1) : NULL;
    problem->task = api_text_take(&draft.task);
    problem->parts = draft.parts;
    problem->blanks = draft.blanks;
    problem->named = own | call->named;
    rs_buffer_free(ctx, &out.buffer);
    return rs_ok(ctx);
}

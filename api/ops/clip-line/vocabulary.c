/* What people call the values of a clipped line or point. */
#include "api/ops/clip-line/marking.h"
#include "api/ops/shared/terms.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SIDES = 8 };

/* clang-format off */
#define LINE_TERMS \
    API_SIDE_TERMS, \
    {API_IN_RESULT, "segment", "points endpoints line clippedline visiblesegment"}, \
    {API_IN_SETUP, "dx", "dx deltax"}, \
    {API_IN_SETUP, "dy", "dy deltay"}, \
    {API_ON_THE_WAY, "dx", "dx deltax"}, \
    {API_ON_THE_WAY, "dy", "dy deltay"}, \
    {API_IN_SETUP, "slope", "slope m"}, \
    {API_ON_THE_WAY, "slope", "slope m"}, \
    {API_IN_SETUP, "outcode_and", "and bitwiseand logicaland", API_IF_ASKED}, \
    {API_IN_SETUP, "outcode_or", "or bitwiseor logicalor", API_IF_ASKED}, \
    {API_IN_SETUP, "outcode_from", "code", API_OF_POINT, 0}, \
    {API_IN_SETUP, "outcode_to", "code", API_OF_POINT, 1}

/* Books differ on which is which: the greatest entry is tmax to some, and tmin to others. */
#define PARAMETER_TERMS \
    LINE_TERMS, \
    {API_IN_SETUP, "t_enter", "te tenter uenter tentering tin u1 t1 u0 t0 tmin umin tmax umax tl"}, \
    {API_IN_SETUP, "t_leave", "tl tu tleave uleave tleaving texit tout u2 t2 tmax umax tmin umin"}, \
    {API_IN_SETUP, "t_leave", "u1 t1", API_FROM_ZERO}, \
    {API_ON_THE_WAY, "entry", "te tenter uenter tin u1 t1 u0 t0 tmin umin tmax umax", .ends_as = "t_enter"}, \
    {API_ON_THE_WAY, "exit", "tl tu tleave uleave texit tout u2 t2 tmax umax tmin umin", .ends_as = "t_leave"}, \
    {API_IN_ROWS, "t", "t r u q/p qk/pk qi/pi ratio parameter tl tu"}, \
    {API_ON_THE_WAY, "direction", "d p1-p0 p2-p1"}

static const api_term CUT_TERMS[] = {
    LINE_TERMS,
    {API_IN_ROWS, "end", "endpoint point"},
    {API_IN_ROWS, "outcode", "code regioncode oc bits"},
    {0},
};
static const api_term RATIO_TERMS[] = {PARAMETER_TERMS, {0}};
static const api_term NORMAL_TERMS[] = {
    PARAMETER_TERMS,
    {API_IN_ROWS, "numerator", "num nw niw wn n"},
    {API_IN_ROWS, "denominator", "den denom nd nid dn dni -nd"},
    {API_IN_ROWS, "kind", "type pe/pl entering/leaving"},
    {API_IN_ROWS, "kind", "entering enters entry pe", API_WORDS | API_IF_ASKED},
    {API_IN_ROWS, "kind", "leaving leaves exit exiting pl", API_WORDS | API_IF_ASKED},
    {API_ON_THE_WAY, "normal", "n normal"},
    {0},
};
static const api_term POINT_TERMS[] = {
    API_SIDE_TERMS,
    {API_IN_RESULT, "outcode", "code", API_OF_POINT},
    {API_IN_RESULT, "outcode", "regioncode"},
    {0},
};
/* clang-format on */

static void tell_code(api_facts *facts, const char *key, unsigned code, rs_bits bits) {
    rs_text digits = rs_outcode_text(code, bits);
    api_tell_fact(facts, (api_fact){key, API_ON_THE_WAY, API_NO_INDEX, .word = digits.text});
    API_TELL(facts, "in_decimal", (double)strtol(digits.text, NULL, 2));
}

/* The codes of the ends and of each point on the way, and what AND and OR make of them. */
static void tell_codes(api_facts *facts, const rs_line_clip *line) {
    unsigned seen = 1U << 0 | 1U << rs_outcode(&line->window, line->from) |
                    1U << rs_outcode(&line->window, line->to);
    for (size_t i = 0; i < facts->count; i++) {
        const api_fact *fact = &facts->items[i];
        if (fact->count == 2 && fact->place == API_ON_THE_WAY && strcmp(fact->key, "point") == 0) {
            seen |= 1U << rs_outcode(&line->window,
                                     (rs_point){rs_real(fact->at[0]), rs_real(fact->at[1])});
        }
    }
    unsigned all = seen;
    for (unsigned pair = 0; pair < 256; pair++) {
        all |= seen >> pair / 16 & seen >> pair % 16 & 1
                   ? 1U << (pair / 16 & pair % 16) | 1U << (pair / 16 | pair % 16)
                   : 0;
    }
    for (unsigned code = 0; code < 16; code++) {
        if (all >> code & 1) {
            tell_code(facts, "code", code, line->rules.bits);
        }
        /* Two ends share a bit only on the way to a rejection. */
        if (all >> code & 1 && (!code || !api_fact_find(facts, API_IN_RESULT, "segment", 0))) {
            tell_code(facts, "and", code, line->rules.bits);
        }
    }
}

static double common_factor(rs_xy vector) {
    double a = fabs(vector.x);
    double b = fabs(vector.y);
    while (b >= 1) {
        double rest = fmod(a, b);
        a = b;
        b = rest;
    }
    return b == 0 && a > 0 ? a : 1;
}

static void tell_normals(api_facts *facts, const rs_line_clip *line, rs_xy change) {
    for (size_t i = 0; i < line->window.corners.count && i < MOST_SIDES; i++) {
        rs_border_line side = rs_window_border(&line->window, 0, i);
        rs_xy normal = rs_point_xy(side.normal);
        rs_passage passage = rs_cyrus_beck_passage(line, i);
        if (passage.kind <= RS_PASSAGE_LEAVING) {
            API_TELL(facts, passage.kind == RS_PASSAGE_ENTERING ? "entry" : "exit",
                     rs_double(passage.t));
        }
        /* A normal may point either way, and be as the side gives it, of length 1, or reduced. */
        const double sizes[] = {1, hypot(normal.x, normal.y), common_factor(normal)};
        for (int form = 0; form < 6; form++) {
            double scale = (form % 2 ? -1 : 1) / sizes[form / 2];
            rs_xy away = rs_point_xy(rs_point_sub(line->from, form / 2 == 1 ? side.to : side.from));
            API_TELL(facts, "normal", scale * normal.x, scale * normal.y);
            API_TELL(facts, "away", copysign(1, scale) * away.x, copysign(1, scale) * away.y);
            API_TELL(facts, "numerator", scale * (normal.x * away.x + normal.y * away.y));
            API_TELL(facts, "denominator", scale * (normal.x * change.x + normal.y * change.y));
        }
    }
}

static void tell(api_facts *facts, const api_call *call) {
    const rs_line_clip *line = call->args;
    rs_xy change = rs_point_xy(rs_point_sub(line->to, line->from));
    facts->given = (rs_points){
        rs_copy(facts->ctx, (const rs_point[]){line->from, line->to}, 2, sizeof(rs_point))};
    facts->given.count = facts->given.items ? 2 : 0;
    api_tell_window(facts, &line->window);
    api_tell_crossings(facts, line->from, line->to, &line->window);
    API_TELL_EACH(facts, "dx", change.x);
    API_TELL_EACH(facts, "dy", change.y);
    API_TELL_EACH(facts, "t", 0, 1);
    API_TELL(facts, "entry", 0);
    API_TELL(facts, "exit", 1);
    API_TELL(facts, "direction", change.x, change.y);
    tell_normals(facts, line, change);
    if (line->window.upright) {
        tell_codes(facts, line);
    }
}

static void tell_point(api_facts *facts, const api_call *call) {
    const api_clip_point_args *args = call->args;
    facts->given = (rs_points){(rs_point *)&args->point, 1};
    api_tell_window(facts, &args->window);
    tell_code(facts, "code", rs_outcode(&args->window, args->point), args->rules.bits);
}

const api_vocabulary api_cut_vocabulary = {
    CUT_TERMS, .tell = tell,
    .point_words = "cut cuts crosses crossing meets intersection intersects mid midpoint"};
const api_vocabulary api_liang_barsky_vocabulary = {
    RATIO_TERMS, API_CHOICES("k p q t", "p q t", "edge p q"), tell, .series = "p q t",
    .numbered = API_CHOICES("edge", "left", "right", "bottom", "top")};
const api_vocabulary api_cyrus_beck_vocabulary = {NORMAL_TERMS, API_CHOICES("edge t"), tell};
const api_vocabulary api_clip_point_vocabulary = {POINT_TERMS, .tell = tell_point};

/* The ends of the part that Liang-Barsky or Cyrus-Beck keeps: u1 and u2, tE and tL, tmin and tmax.
 */
#include "api/answers/reader.h"

typedef struct bound {
    api_string typed;
    double value;
} bound;

static bool names_any(const answer_reader *r, const char *names) {
    for (size_t i = 0; answer_has_assignment(r, i); i++) {
        if (api_word_is(api_string_of(r->assignments.items[i].name.text), names)) {
            return true;
        }
    }
    return false;
}

/* Of the values under these names, the last; or the greatest or least, if `sense` is 1 or −1. */
static bound find_bound(const answer_reader *r, const char *names, int sense) {
    bound found = {{"", 0}, 0};
    for (size_t i = 0; answer_has_assignment(r, i); i++) {
        const answer_assignment *item = &r->assignments.items[i];
        double value = 0;
        if (api_word_is(api_string_of(item->name.text), names) &&
            api_typed_value(item->value, &value) &&
            (!found.typed.length || sense * (value - found.value) >= 0)) {
            found = (bound){item->value, value};
        }
    }
    return found;
}

/* Beside u3 or u4, u1 is the first edge's ratio. A level line has only those two ratios. */
static bool numbers_name_ends(const answer_reader *r) {
    const rs_point *from = answer_given_point(r, "from");
    const rs_point *to = answer_given_point(r, "to");
    return answer_column(r, "q") && !names_any(r, "t3 u3 t4 u4") && from && to &&
           !rs_equal(from->x, to->x) && !rs_equal(from->y, to->y);
}

bool answer_gather_parameters(answer_reader *r) {
    if (!answer_column(r, "t") || !answer_column(r, "edge") || !r->assignments.count) {
        return true;
    }
    bool by_edge = names_any(r, "tr tb tt"); /* so tL is that of the left one */
    bool by_limit = names_any(r, "tu");      /* so tL is the lower one */
    bound enter = find_bound(r, by_limit ? "tl" : "te tenter uenter tentering tin", 1);
    bound leave = find_bound(r,
                             by_limit  ? "tu"
                             : by_edge ? "tleave"
                                       : "tl tleave uleave tleaving texit tout",
                             -1);
    const api_result *solved = answer_solved(r);
    bool visible = false;
    for (size_t i = 0; solved && i < solved->count; i++) {
        visible |= solved->cells[i].value.kind == RS_VALUE_BOOL && solved->cells[i].value.truth;
    }
    if (!enter.typed.length && !leave.typed.length && names_any(r, "tmin umin")) {
        /* Books differ on which is which: the greatest entry is tmax to some, tmin to others. */
        bound pair[] = {find_bound(r, "tmin umin", 0), find_bound(r, "tmax umax", 0)};
        bool swapped = (pair[0].value > pair[1].value) == visible;
        enter = pair[1].typed.length ? pair[swapped] : enter;
        leave = pair[1].typed.length ? pair[!swapped] : leave;
    } else if (!enter.typed.length && !leave.typed.length && numbers_name_ends(r)) {
        bool from_zero = names_any(r, "t0 u0");
        enter = find_bound(r, from_zero ? "t0 u0" : "t1 u1", 0);
        leave = find_bound(r, from_zero ? "t1 u1" : "t2 u2", 0);
    }
    /* 0 and 1 are only where they start, and a value beyond those is one edge's. */
    return (!enter.typed.length || enter.value <= 0 ||
            answer_set(r, answer_part(r, "setup", json_object), "t_enter",
                       answer_number(enter.typed, false))) &&
           (!leave.typed.length || leave.value >= 1 ||
            answer_set(r, answer_part(r, "setup", json_object), "t_leave",
                       answer_number(leave.typed, false)));
}

/* Roots and trigonometry, exact wherever the result is rational. */
#include "raster/number.h"

#include <math.h>

static const double RADIANS_PER_DEGREE = 0.017453292519943295769;

static bool whole_root(int64_t square, int64_t *root) {
    *root = llround(sqrt((double)square));
    return (rs_wide)*root * *root == square;
}

rs_num rs_sqrt(rs_num a) {
    int64_t top = 0;
    int64_t bottom = 0;
    if (rs_is_exact(a) && a.top >= 0 && whole_root(a.top, &top) &&
        whole_root(rs_denominator(a), &bottom)) {
        return rs_fraction(top, bottom);
    }
    return rs_real(sqrt(rs_double(a)));
}

static rs_num within_turn(rs_num degrees, int64_t turn) {
    if (rs_is_int(degrees)) {
        return rs_int((degrees.top % turn + turn) % turn);
    }
    return rs_sub(degrees, rs_mul(rs_int(rs_floor(rs_div(degrees, rs_int(turn)))), rs_int(turn)));
}

/* Folding into the first quadrant makes equal sines equal to the last bit. By Niven's theorem the
 * only rational ones there are at 0°, 30° and 90°. */
rs_num rs_sin(rs_num degrees) {
    rs_num angle = within_turn(degrees, 360);
    bool negative = rs_compare(angle, rs_int(180)) > 0;
    if (negative) {
        angle = rs_sub(angle, rs_int(180));
    }
    if (rs_compare(angle, rs_int(90)) > 0) {
        angle = rs_sub(rs_int(180), angle);
    }
    rs_num sine = rs_real(sin(rs_double(angle) * RADIANS_PER_DEGREE));
    if (rs_is_int(angle) && (angle.top == 0 || angle.top == 90)) {
        sine = rs_int(angle.top / 90);
    } else if (rs_is_int(angle) && angle.top == 30) {
        sine = rs_fraction(1, 2);
    } else if (rs_is_int(angle) && angle.top == 45) {
        sine = rs_real(sqrt(0.5)); /* sin() is a bit low, which shows in the 15th digit */
    }
    return negative ? rs_neg(sine) : sine;
}

rs_num rs_cos(rs_num degrees) {
    return rs_sin(rs_sub(rs_int(90), degrees));
}

rs_num rs_tan(rs_num degrees) {
    rs_num angle = within_turn(degrees, 180);
    if (rs_is_int(angle) && angle.top % 90 == 45) {
        return rs_int(angle.top == 45 ? 1 : -1);
    }
    return rs_div(rs_sin(angle), rs_cos(angle));
}

rs_num rs_acos(rs_num cosine) {
    static const int64_t ANGLES[] = {180, 120, 90, 60, 0};
    for (int64_t halves = -2; halves <= 2; halves++) {
        if (rs_equal(cosine, rs_fraction(halves, 2))) {
            return rs_int(ANGLES[halves + 2]);
        }
    }
    return rs_real(acos(rs_double(cosine)) / RADIANS_PER_DEGREE);
}

rs_num rs_atan2(rs_num y, rs_num x) {
    int64_t up = rs_sign(y);
    int64_t right = rs_sign(x);
    if (up == 0) {
        return rs_int(right < 0 ? 180 : 0);
    }
    if (right == 0 || rs_equal(rs_abs(x), rs_abs(y))) {
        return rs_int(up * (90 - 45 * right));
    }
    return rs_real(atan2(rs_double(y), rs_double(x)) / RADIANS_PER_DEGREE);
}

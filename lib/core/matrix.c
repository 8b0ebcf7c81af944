#include "raster/matrix.h"

#include <math.h>

rs_matrix rs_matrix_identity(int size) {
    rs_matrix m = {.size = size};
    for (int i = 0; i < size; i++) {
        m.at[i][i] = rs_int(1);
    }
    return m;
}

static bool is_identity_from(const rs_matrix *m, int first_row) {
    for (int row = first_row; row < m->size; row++) {
        for (int column = 0; column < m->size; column++) {
            if (!rs_equal(m->at[row][column], rs_int(row == column))) {
                return false;
            }
        }
    }
    return true;
}

bool rs_matrix_is_identity(const rs_matrix *m) {
    return is_identity_from(m, 0);
}

bool rs_matrix_is_affine(const rs_matrix *m) {
    return is_identity_from(m, m->size - 1);
}

static bool is_int_of(rs_num number, int64_t value) {
    return rs_is_int(number) && number.top == value;
}

/* Most of a transform's entries are 0 or 1, which spares exact numbers their reduction. */
static rs_num add_product(rs_num sum, rs_num a, rs_num b) {
    if (!rs_is_exact(a) || !rs_is_exact(b)) {
        return rs_add(sum, rs_mul(a, b));
    }
    if (a.top == 0 || b.top == 0) {
        return sum;
    }
    rs_num product = is_int_of(a, 1) ? b : is_int_of(b, 1) ? a : rs_mul(a, b);
    return is_int_of(sum, 0) ? product : rs_add(sum, product);
}

rs_matrix rs_matrix_product(const rs_matrix *a, const rs_matrix *b) {
    rs_matrix product = {.size = a->size};
    for (int row = 0; row < a->size; row++) {
        for (int column = 0; column < a->size; column++) {
            rs_num *sum = &product.at[row][column];
            for (int k = 0; k < a->size; k++) {
                *sum = add_product(*sum, a->at[row][k], b->at[k][column]);
            }
        }
    }
    return product;
}

rs_matrix rs_matrix_transpose(const rs_matrix *m) {
    rs_matrix turned = {.size = m->size};
    for (int row = 0; row < m->size; row++) {
        for (int column = 0; column < m->size; column++) {
            turned.at[row][column] = m->at[column][row];
        }
    }
    return turned;
}

/* Swaps row `from` into `pivot`, scales it by 1/divisor, and clears the column from other rows. */
static void eliminate(rs_matrix *m, int pivot, int from, const rs_num column[4]) {
    for (int k = 0; k < m->size; k++) {
        rs_num scaled = rs_div(m->at[from][k], column[from]);
        m->at[from][k] = m->at[pivot][k];
        m->at[pivot][k] = scaled;
        for (int row = 0; row < m->size; row++) {
            if (row != pivot) {
                m->at[row][k] =
                    rs_sub(m->at[row][k], rs_mul(column[row == from ? pivot : row], scaled));
            }
        }
    }
}

/* Gauss-Jordan elimination, on the largest pivot since entries may be inexact. */
bool rs_matrix_invert(const rs_matrix *m, rs_matrix *inverse) {
    rs_matrix left = *m;
    rs_matrix right = rs_matrix_identity(m->size);
    for (int pivot = 0; pivot < m->size; pivot++) {
        rs_num column[4] = {0};
        int best = pivot;
        for (int row = 0; row < m->size; row++) {
            column[row] = left.at[row][pivot];
            if (row > pivot && fabs(rs_double(column[row])) > fabs(rs_double(column[best]))) {
                best = row;
            }
        }
        if (rs_sign(column[best]) == 0) {
            return false;
        }
        eliminate(&left, pivot, best, column);
        eliminate(&right, pivot, best, column);
    }
    *inverse = right;
    return true;
}

rs_homogeneous rs_matrix_apply(const rs_matrix *m, rs_point point) {
    const rs_num given[] = {point.x, point.y, point.z};
    int last = m->size == 4 ? 3 : 2;
    rs_num image[4] = {0};
    for (int row = 0; row <= last; row++) {
        for (int column = 0; column < last; column++) {
            image[row] = rs_add(image[row], rs_mul(m->at[row][column], given[column]));
        }
        image[row] = rs_add(image[row], m->at[row][last]);
    }
    return (rs_homogeneous){{image[0], image[1], last == 3 ? image[2] : point.z}, image[last]};
}

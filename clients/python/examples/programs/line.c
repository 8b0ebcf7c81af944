/* Bresenham's line in every octant. Reads x0 y0 x1 y1, and prints each pixel. */
#include <stdio.h>
#include <stdlib.h>

static long read_number(void) {
    char word[32];
    return scanf("%31s", word) == 1 ? strtol(word, NULL, 10) : 0;
}

int main(void) {
    long x = read_number();
    long y = read_number();
    long dx = read_number() - x;
    long dy = read_number() - y;
    long step_x = dx < 0 ? -1 : 1;
    long step_y = dy < 0 ? -1 : 1;
    int steep = labs(dy) > labs(dx);
    long longer = labs(steep ? dy : dx);
    long shorter = labs(steep ? dx : dy);

    long p = 2 * shorter - longer;
    for (long k = 0; k <= longer; k++) {
        printf("(%ld, %ld)\n", x, y);
        if (p >= 0) {
            x += step_x;
            y += step_y;
            p += 2 * (shorter - longer);
        } else {
            x += steep ? 0 : step_x;
            y += steep ? step_y : 0;
            p += 2 * shorter;
        }
    }
    return 0;
}

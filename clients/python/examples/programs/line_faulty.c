/* Bresenham's line as it is first taught, which is right only from left to right, with a slope
 * from 0 to 1. Reads x0 y0 x1 y1, and prints each pixel. */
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

    long p = 2 * dy - dx;
    printf("(%ld, %ld)\n", x, y);
    for (long k = 0; k < dx; k++) {
        x++;
        if (p >= 0) {
            y++;
            p += 2 * (dy - dx);
        } else {
            p += 2 * dy;
        }
        printf("(%ld, %ld)\n", x, y);
    }
    return 0;
}

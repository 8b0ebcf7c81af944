#include "api/ops/shared/sum_problems.h"

#include <stdio.h>
#include <stdlib.h>

/* Components, then their length. */
static const int PYTHAGOREAN[][4] = {
    {3, 4, 0, 5},    {5, 12, 0, 13},  {8, 15, 0, 17},  {7, 24, 0, 25},  {20, 21, 0, 29},
    {12, 35, 0, 37}, {9, 40, 0, 41},  {1, 2, 2, 3},    {2, 3, 6, 7},    {1, 4, 8, 9},
    {4, 4, 7, 9},    {2, 6, 9, 11},   {6, 6, 7, 11},   {3, 4, 12, 13},  {2, 5, 14, 15},
    {2, 10, 11, 15}, {1, 12, 12, 17}, {8, 9, 12, 17},  {1, 6, 18, 19},  {6, 6, 17, 19},
    {6, 10, 15, 19}, {4, 5, 20, 21},  {4, 8, 19, 21},  {4, 13, 16, 21}, {8, 11, 16, 21},
    {3, 6, 22, 23},  {3, 14, 18, 23}, {6, 13, 18, 23}, {9, 12, 20, 25}, {12, 15, 16, 25},
};

int sum_whole_length(problem_point a) {
    int length = 0;
    while (length * length < sum_dot(a, a)) {
        length++;
    }
    return length * length == sum_dot(a, a) ? length : 0;
}

problem_point sum_draw_vector(problem_draft *draft, bool spatial, int most) {
    int x = problem_draw_signed(draft, 1, most);
    int y = problem_draw_signed(draft, 1, most);
    return (problem_point){x, y, spatial ? problem_draw_signed(draft, 1, most) : 0};
}

problem_point sum_draw_pythagorean(problem_draft *draft, bool spatial, int longest) {
    const int *fitting[RS_COUNT(PYTHAGOREAN)] = {PYTHAGOREAN[0]};
    int count = 0;
    int length = 0;
    while (!count) {
        length = problem_draw(draft, 3, longest);
        for (size_t i = 0; i < RS_COUNT(PYTHAGOREAN); i++) {
            if ((PYTHAGOREAN[i][2] != 0) == spatial && length % PYTHAGOREAN[i][3] == 0) {
                fitting[count++] = PYTHAGOREAN[i];
            }
        }
    }
    const int *chosen = fitting[problem_draw(draft, 0, count - 1)];
    int at[3] = {0};
    for (int i = 0; i < 2 + spatial; i++) {
        int place = problem_draw(draft, 0, i);
        at[i] = at[place];
        at[place] = chosen[i] * (length / chosen[3]) * problem_draw_signed(draft, 1, 1);
    }
    return (problem_point){at[0], at[1], at[2]};
}

rs_text sum_hundredths(int hundredths) {
    rs_text out;
    int size = abs(hundredths);
    int end = snprintf(out.text, sizeof out.text, "%s%d.%02d", hundredths < 0 ? "-" : "",
                       size / 100, size % 100);
    out.text[end - (size % 100 == 0 ? 3 : size % 10 == 0)] = '\0';
    return out;
}

void sum_put_whole(problem_draft *draft, const char *words, const char *key, int value) {
    api_put_format(&draft->fields, ",\"%s\":%d", key, value);
    api_put_format(&draft->task, "%s%d", words, value);
}

void sum_put_hundredths(problem_draft *draft, const char *words, const char *key, int hundredths) {
    api_put_format(&draft->fields, ",\"%s\":%s", key, sum_hundredths(hundredths).text);
    api_put_format(&draft->task, "%s%s", words, sum_hundredths(hundredths).text);
}

void sum_put_vector(problem_draft *draft, const char *words, const char *key, problem_point vector,
                    bool spatial) {
    api_put(&draft->task, words);
    if (!spatial) {
        problem_put_point(draft, key, vector);
        return;
    }
    api_put_format(&draft->fields, ",\"%s\":[%d,%d,%d]", key, vector.x, vector.y, vector.z);
    api_put_format(&draft->task, "(%d, %d, %d)", vector.x, vector.y, vector.z);
}

/* Runs the large examples against a deadline, and reports how long each went without a look at the
 * clock: the most by which it could overrun. The clock here is the processor time used, so a busy
 * machine does not change the figures.
 *
 * Usage: deadlines LIST_LENGTH CANVAS_SIDE SECONDS ROUTE [PART_OF_A_NAME].
 * One line for each request. */
#include "tests/fuzz/support/calling.h"
#include "tests/fuzz/support/large.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { LONGEST_BODY = 16 << 20, SECONDS_PAST_THE_DEADLINE_TO_GIVE_UP = 4 };

static double seconds, last_look, longest_gap;
static const char *wanted = "";

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*): the linker's --wrap sets these names. */
int __real_clock_gettime(clockid_t clock, struct timespec *now);
int __wrap_clock_gettime(clockid_t clock, struct timespec *now);

int __wrap_clock_gettime(clockid_t clock, struct timespec *now) {
    (void)clock;
    int failed = __real_clock_gettime(CLOCK_THREAD_CPUTIME_ID, now);
    double look = (double)now->tv_sec + (double)now->tv_nsec * 1e-9;
    longest_gap = fmax(longest_gap, look - last_look);
    last_look = look;
    return failed;
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl*) */

static _Noreturn void measure_and_exit(const example *given) {
    rlim_t most = (rlim_t)ceil(seconds) + SECONDS_PAST_THE_DEADLINE_TO_GIVE_UP;
    setrlimit(RLIMIT_CPU, &(struct rlimit){most, most});
    last_look = longest_gap = 0; /* the parent has looked too, as it made the examples */
    rs_budget budget = api_default_budget();
    budget.seconds = seconds;
    api_reply reply = call_api(rs_context_new(NULL), &given->request, budget);
    struct timespec now;
    __wrap_clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    printf("%d\t%.4f\t%.4f\t%s\t%.*s\n", reply.status, last_look, longest_gap, given->name,
           reply.status == 200 ? 0 : (int)reply.size - 1, (const char *)reply.body);
    fflush(stdout);
    _exit(0);
}

static void measure(const example *given) {
    if (given->request.body_size > LONGEST_BODY || !strstr(given->name, wanted)) {
        return;
    }
    pid_t child = fork();
    if (child == 0) {
        measure_and_exit(given);
    }
    int status = 0;
    if (child < 0 || waitpid(child, &status, 0) < 0 || status != 0) {
        printf("0\tinf\tinf\t%s\tended by signal %d\n", given->name, WTERMSIG(status));
        fflush(stdout);
    }
}

int main(int count, char **arguments) {
    if (count < 5) {
        fputs("Usage: deadlines LIST_LENGTH CANVAS_SIDE SECONDS ROUTE [PART_OF_A_NAME]\n", stderr);
        return 2;
    }
    large_sizes sizes = {strtoul(arguments[1], NULL, 10), strtol(arguments[2], NULL, 10)};
    seconds = strtod(arguments[3], NULL);
    wanted = count > 5 ? arguments[5] : "";
    for (size_t i = 0; api_route_at(i); i++) {
        if (strcmp(api_route_at(i)->pattern, arguments[4]) == 0) {
            visit_large_examples(api_route_at(i), sizes, measure);
        }
    }
    return 0;
}

/* Finds the reading of an answer that is kindest to it, and what explains its errors. */
#ifndef API_MARKING_SEARCH_H
#define API_MARKING_SEARCH_H

#include "api/marking/marker.h"

/* An answer marked against one solution. */
typedef struct grade_attempt {
    bool found;
    size_t set, mistake, layout;
    grade_tally tally;
} grade_attempt;

/* A number of the problem that the student seems to have read as another. */
typedef struct grade_miscopy {
    const char *place; /* the key of its field */
    grade_cell written, read;
    bool one_point; /* it belongs to an item of `points` */
} grade_miscopy;

typedef struct grade_search {
    api_job *job;
    api_question *question;
    const api_marking *marking;
    const grade_answer *answer;
    bool traced;
    bool rough;       /* as in grade_marker */
    size_t spare;     /* likewise */
    bool only_given;  /* as for a marker */
    size_t first_set; /* 0, or the first with the rare choice that is being tried */

    grade_attempt best;    /* against a right solution */
    grade_attempt mistake; /* against a replayed one */
    const grade_miscopy *miscopy;
} grade_search;

/* Whether the problem is too long for all its solutions to be held at once. */
bool grade_is_bulky(const grade_search *search);
/* Sets `best`, and `mistake` or `miscopy` if either explains the answer. */
bool grade_search_answer(grade_search *search);
/* Tries each layout of a solution, and updates `best` with one that loses at most `limit`. */
bool grade_try_solution(const grade_search *search, grade_solution *solution, grade_attempt attempt,
                        size_t limit, grade_attempt *best);
/* Tries each known mistake under one set of conventions, for one that gives the whole answer. */
bool grade_try_mistakes(const grade_search *search, size_t set, grade_attempt *found);
/* Whether a replay that fits explains the answer better than unfinished work or one slip would. */
bool grade_replay_tells_more(const grade_search *search, const grade_attempt *replay);
/* The cells that the right solution shares with two misread ones; any value fits the rest. A part
 * that cannot be compared is not `present`. */
bool grade_find_unchanged(const grade_search *search, const grade_solution *truth,
                          grade_solution *const misread[2], grade_solution *unchanged);
/* False if the answer is plainly wrong in one of those cells. */
bool grade_fits_unchanged(const grade_search *search, grade_solution *unchanged);
bool grade_seek_miscopy(grade_search *search);

/* What the named mistakes cost, in place of the units that they explain. */
typedef struct grade_pricing {
    double price;
    double explained; /* the share of the units that are lost to wrong cells */
    bool replayed;    /* it explains what follows from those too */
    bool miscopied;   /* the price is then a share of what rests on that number */
    bool one_point;   /* which is not everything */
} grade_pricing;

/* Settles an ask's accounts, and says whether every part is whole. */
bool grade_close_accounts(const api_ask *ask, grade_accounts *accounts);
/* Names the mistakes of an answer that is not correct. */
bool grade_diagnose(const grade_search *search, grade_findings *findings, const grade_tally *tally,
                    api_report *report, grade_pricing *pricing);
/* Sets the score, and that of each part. */
bool grade_score(const grade_search *search, const grade_tally *tally,
                 const grade_accounts *accounts, const grade_pricing *pricing, api_report *report);
/* After that, marks the claims, and sets the reasons for review. */
bool grade_mark_claims(const grade_search *search, const grade_tally *tally, api_report *report);
/* Only a correct answer scores 1. */
rs_num grade_hundredths(double score, bool correct);

#endif

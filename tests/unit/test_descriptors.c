/* What the engines take on trust from every descriptor. */
#include "api/core/names.h"
#include "api/marking/stepper.h"
#include "api/ops/registry.h"
#include "api/problems/generator.h"
#include "support/support.h"

static size_t count_of(const char *const *texts) {
    size_t count = 0;
    while (texts[count]) {
        count++;
    }
    return count;
}

static size_t count_words(const char *list) {
    size_t count = 1;
    for (; *list; list++) {
        count += *list == ' ';
    }
    return count;
}

static size_t count_algorithms_in(const api_op *op, const char *list) {
    size_t count = 0;
    for (const api_algorithm *algorithm = op->algorithms; algorithm->name; algorithm++) {
        count += api_list_holds(list, algorithm->name);
    }
    return count;
}

START_TEST(each_kind_of_mistake_is_declared_once_and_has_room_for_its_cost) {
    size_t count = 0;
    for (const api_mistake_kind *kind; (kind = api_mistake_kind_at(api_registry, count)); count++) {
        REQUIRE(grade_mistake_kind(api_registry, kind->id) == count, "%s is declared twice",
                kind->id);
    }
    ck_assert_uint_gt(count, 0);
    ck_assert_uint_le(count, API_MISTAKE_KINDS_MAX);
}
END_TEST

START_TEST(each_known_mistake_has_a_kind_a_lesson_and_one_way_to_be_found) {
    size_t checked = 0;
    for (const api_op *const *op = api_registry; *op; op++) {
        for (const api_algorithm *algorithm = (*op)->algorithms; algorithm->name; algorithm++) {
            const grade_rules *rules = grade_rules_for(&(api_call){*op, algorithm});
            for (const grade_mistake *each = rules->mistakes; each && each->id; each++, checked++) {
                REQUIRE(
                    api_mistake_kind_at(api_registry, grade_mistake_kind(api_registry, each->id)),
                    "%s has no kind", each->id);
                REQUIRE(each->lesson || each->explain, "%s has no lesson", each->id);
                REQUIRE(!!each->alter + !!each->variant + !!each->detect == 1,
                        "%s must alter, vary or detect", each->id);
                REQUIRE(!each->variant || rules->stepper, "%s needs a stepper", each->id);
            }
        }
    }
    ck_assert_uint_gt(checked, 0);
}
END_TEST

START_TEST(a_stepper_has_the_functions_that_its_settings_need) {
    size_t checked = 0;
    for (const api_op *const *op = api_registry; *op; op++) {
        for (const api_algorithm *algorithm = (*op)->algorithms; algorithm->name; algorithm++) {
            const grade_stepper *stepper = grade_rules_for(&(api_call){*op, algorithm})->stepper;
            checked += stepper != NULL;
            REQUIRE(!stepper || ((!stepper->other_layouts || stepper->start) &&
                                 (!stepper->ends_itself || stepper->step)),
                    "%s", (*op)->name);
        }
    }
    ck_assert_uint_gt(checked, 0);
}
END_TEST

START_TEST(a_generator_sets_its_own_algorithms_and_can_word_every_convention) {
    size_t checked = 0;
    for (const api_op *const *op = api_registry; *op; op++) {
        if (!(*op)->problems[0] && !(*op)->problems[1]) {
            continue;
        }
        for (size_t i = 0; i < API_GENERATORS; i++) {
            const char *set = (*op)->problems[i] ? (*op)->problems[i]->algorithms : NULL;
            REQUIRE(!set || count_algorithms_in(*op, set) == count_words(set),
                    "%s has no such algorithm", (*op)->name);
        }
        for (const api_field *field = (*op)->conventions; field && field->name;
             field++, checked++) {
            REQUIRE(!field->choices || (field->sentences &&
                                        count_of(field->sentences) == count_of(field->choices)),
                    "%s of %s needs a sentence for each choice", field->name, (*op)->name);
        }
    }
    ck_assert_uint_gt(checked, 0);
}
END_TEST

TEST_MAIN(each_kind_of_mistake_is_declared_once_and_has_room_for_its_cost,
          each_known_mistake_has_a_kind_a_lesson_and_one_way_to_be_found,
          a_stepper_has_the_functions_that_its_settings_need,
          a_generator_sets_its_own_algorithms_and_can_word_every_convention)

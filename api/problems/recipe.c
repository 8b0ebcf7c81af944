#include "api/core/names.h"
#include "api/model/profiles.h"
#include "api/problems/generator.h"

enum { LONGEST_LABEL = 500 };

const char *const api_difficulty_names[] = {"easy", "medium", "hard", "edge-cases", NULL};

static bool read_label(api_job *job, const api_node *node, const api_field *field, void *value) {
    const char **label = value;
    api_string text = api_trim(api_node_string(node));
    (void)field;
    if (json_is_integer(node->json)) {
        *label = rs_format(job->ctx, "%lld", (long long)json_integer_value(node->json));
    } else if (!json_is_string(node->json)) {
        return api_fail_expected(job, node, "a string or a whole number");
    } else if (text.length > LONGEST_LABEL) {
        return api_fail_limit(job, node, "found %zu bytes; expected at most %d", text.length,
                              LONGEST_LABEL);
    } else {
        *label = rs_copy_text(job->ctx, text.text, text.length);
    }
    return *label != NULL;
}

const api_type api_type_label = {"text", "{\"type\":[\"string\",\"integer\"]}", read_label, NULL,
                                 true};

static bool read_seeds(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_seeds *seeds = value;
    api_node list = *node;
    if (!api_split(job, &list, ',')) {
        return false;
    }
    if (!json_is_array(list.json)) {
        return api_fail_expected(job, node, "a list of seeds, such as [\"s001\", \"s002\"]");
    }
    seeds->count = json_array_size(list.json);
    if (!api_check_length(job, node, field, seeds->count, "seeds")) {
        return false;
    }
    seeds->items = rs_alloc(job->ctx, seeds->count, sizeof *seeds->items);
    for (size_t i = 0; seeds->items && i < seeds->count && rs_work(job->ctx, 10); i++) {
        api_node seed = api_item(&list, i);
        if (!api_type_label.read(job, &seed, field, (void *)&seeds->items[i])) {
            return false;
        }
    }
    return rs_ok(job->ctx);
}

const api_type api_type_seeds = {"texts", API_SCHEMA_ARRAY("{\"type\":[\"string\",\"integer\"]}"),
                                 read_seeds, NULL, false};

const api_problem_set api_problem_set_defaults = API_PROBLEM_SET_DEFAULTS;

static const api_op *find_op(api_job *job, const api_node *node, const api_recipe *recipe) {
    api_names names = {.wanted = api_string_of(recipe->op)};
    bool in_newest = false;
    for (const api_op *const *op = job->service->ops; *op; op++) {
        bool named = api_name_is(names.wanted, (*op)->name);
        if ((*op)->problems[recipe->generator - 1]) {
            if (named) {
                return *op;
            }
            api_names_add(&names, (*op)->name);
        }
        in_newest |= named && (*op)->problems[API_GENERATORS - 1];
    }
    api_node name = api_child(node, "op");
    api_fail(job, &name, "there are no problems for %s. %s", api_quote(names.wanted).text,
             in_newest ? "Generator 2 has some: add \"generator\": 2." : api_names_advice(&names));
    return NULL;
}

static const api_algorithm *find_algorithm(api_job *job, const api_node *node, const api_op *op,
                                           const api_recipe *recipe) {
    api_names names = {
        .wanted = api_string_of(recipe->algorithm ? recipe->algorithm : op->algorithms->name)};
    for (const api_algorithm *algorithm = op->algorithms; algorithm->name; algorithm++) {
        if (api_list_holds(recipe->source->algorithms, algorithm->name)) {
            if (api_name_is(names.wanted, algorithm->name)) {
                return algorithm;
            }
            api_names_add(&names, algorithm->name);
        }
    }
    api_node name = api_child(node, "algorithm");
    api_fail(job, &name, "found %s. %s", api_quote(names.wanted).text, api_names_advice(&names));
    return NULL;
}

bool api_read_recipe(api_job *job, const api_node *node, const api_field *fields,
                     api_recipe *recipe) {
    const api_op *op =
        api_read_object(job, node, fields, recipe) ? find_op(job, node, recipe) : NULL;
    if (!op) {
        return false;
    }
    recipe->source = op->problems[recipe->generator - 1];
    if (recipe->difficulty == API_EDGE_CASES && !recipe->source->kinds) {
        api_node difficulty = api_child(node, "difficulty");
        return api_fail(job, &difficulty, "generator 1 has no edge cases; add \"generator\": 2");
    }
    const api_algorithm *algorithm = find_algorithm(job, node, op, recipe);
    if (!algorithm || !api_call_start(job->ctx, op, algorithm, &recipe->call)) {
        return false;
    }
    recipe->call.profile = recipe->profile;
    return !recipe->profile || api_apply_profile(job, node, &recipe->call);
}

bool api_read_problem_set(api_job *job, const api_node *node, const api_field *fields,
                          api_problem_set *set) {
    *set = api_problem_set_defaults;
    return api_read_recipe(job, node, fields, &set->recipe);
}

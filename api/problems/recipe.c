#include "api/core/names.h"
#include "api/ops/registry.h"
#include "api/problems/generator.h"
#include "api/model/profiles.h"

enum { LONGEST_LABEL = 500, MOST_SEEDS = 100000 };

static const problem_family FAMILIES[] = {
    {"line", "bresenham midpoint dda slope-intercept wu", problem_make_line,
     "bresenham midpoint dda slope-intercept", "k", "p x y px py", "pixels coverage", true},
    {"circle", "midpoint bresenham direct polar", problem_make_circle, "midpoint bresenham", "k",
     "p x y", "octant", true},
    {"ellipse", "midpoint direct polar", problem_make_ellipse, "midpoint", "region k", "p x y",
     "quadrant", true},
    {"fill-polygon", "scanline convex edge fence", problem_make_fill, "scanline convex", "y",
     "crossings spans", "spans", true},
    {"clip-line", "cohen-sutherland midpoint-subdivision liang-barsky cyrus-beck",
     problem_make_line_clip, "liang-barsky cyrus-beck", "edge", "p q t", "segment"},
    {"clip-polygon", "sutherland-hodgman weiler-atherton", problem_make_polygon_clip, "", "", "",
     "polygons"},
    {"transform", "homogeneous", problem_make_transform, "", "", "", "matrix points"},
    {"project", "orthographic axonometric oblique perspective", problem_make_projection, "", "", "",
     "points"},
    {"bezier", "de-casteljau bernstein matrix subdivision forward-difference", problem_make_bezier,
     "", "", "", "points"},
};

const char *const api_difficulty_names[] = {"easy", "medium", "hard", NULL};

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

static const api_type api_type_seeds = {
    "texts", API_SCHEMA_ARRAY("{\"type\":[\"string\",\"integer\"]}"), read_seeds, NULL, false};

/* The recipe comes first in a set, so its offsets hold for both. */
/* clang-format off */
#define RECIPE_FIELDS \
    {API_FIELD(api_recipe, op, text), .required = true, \
     .help = "The operation to set: `line`, `circle`, `ellipse`, `fill-polygon`, `clip-line`, " \
             "`clip-polygon`, `transform`, `project` or `bezier`."}, \
    {API_FIELD(api_recipe, algorithm, text), .no_default = true, \
     .help = "Which of its algorithms; the first unless given."}, \
    {API_FIELD(api_recipe, profile, text), .no_default = true, \
     .help = "A course whose conventions bind each problem."}, \
    {API_FIELD(api_recipe, difficulty, choice), .choices = api_difficulty_names, \
     .help = "How long the working is, and how awkward its numbers."}, \
    {API_FIELD(api_recipe, assignment, label), .no_default = true, \
     .help = "Mixed into every seed, so that each assignment sets other problems."}, \
    {API_FIELD(api_recipe, generator, integer), .min = 1, .max = 1, \
     .help = "The generator's version. A version's problems never change."}
/* clang-format on */

const api_field api_problem_set_fields[] = {
    RECIPE_FIELDS,
    {API_FIELD(api_problem_set, seeds, seeds), .required = true, .min = 1, .max = MOST_SEEDS,
     .help = "One problem is made from each, such as a student's id."},
    {API_FIELD(api_problem_set, key, boolean),
     .help = "False leaves a worksheet's answer key out."},
    {0},
};

const api_field api_generate_fields[] = {
    RECIPE_FIELDS,
    {API_FIELD(api_problem_set, seeds, seeds), .no_default = true, .min = 1, .max = MOST_SEEDS,
     .help = "If given, an id that is not among them is an error, since it was set no problem."},
    {API_FIELD(api_problem_set, key, boolean), .help = "Ignored, so that one request serves both."},
    {0},
};

const api_problem_set api_problem_set_defaults = {
    .recipe = {.difficulty = API_MEDIUM, .generator = 1}, .key = true};

static bool find_family(api_job *job, const api_node *node, api_recipe *recipe) {
    api_names names = {.wanted = api_string_of(recipe->op)};
    for (size_t i = 0; i < RS_COUNT(FAMILIES); i++) {
        if (api_name_is(names.wanted, FAMILIES[i].op)) {
            recipe->family = &FAMILIES[i];
            return true;
        }
        api_names_add(&names, FAMILIES[i].op);
    }
    api_node name = api_child(node, "op");
    return api_fail(job, &name, "there are no problems for %s. %s", api_quote(names.wanted).text,
                    api_names_advice(&names));
}

static const api_algorithm *find_algorithm(api_job *job, const api_node *node, const api_op *op,
                                           const api_recipe *recipe) {
    api_names names = {
        .wanted = api_string_of(recipe->algorithm ? recipe->algorithm : op->algorithms->name)};
    for (const api_algorithm *algorithm = op->algorithms; algorithm->name; algorithm++) {
        if (api_list_holds(recipe->family->algorithms, algorithm->name)) {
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

bool api_read_problem_set(api_job *job, const api_node *node, bool needs_seeds,
                          api_problem_set *set) {
    api_recipe *recipe = &set->recipe;
    *set = api_problem_set_defaults;
    if (!api_read_object(job, node, needs_seeds ? api_problem_set_fields : api_generate_fields,
                         set) ||
        !find_family(job, node, recipe)) {
        return false;
    }
    const api_op *op = api_op_find(api_string_of(recipe->family->op));
    const api_algorithm *algorithm = find_algorithm(job, node, op, recipe);
    if (!algorithm || !api_call_start(job->ctx, op, algorithm, &recipe->call)) {
        return false;
    }
    recipe->call.profile = recipe->profile;
    return !recipe->profile || api_apply_profile(job, node, &recipe->call);
}

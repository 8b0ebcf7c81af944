/* Changes a request as a caller might: an awkward number, a longer list, another of the fields that
 * the descriptors name. */
#include "api/core/names.h"
#include "api/scene/scene.h"
#include "driver.h"
#include "tests/fuzz/support/examples.h"

#include <math.h>
#include <string.h>

enum { MOST_PLACES = 4096, MOST_TEXT = 2048 };

/* clang-format off */
static const char NUMBERS[] = API_JSON(
    [0, 1, -1, 2, 3, 0.5, -0.5, 0.1, 45, 90, 180, 360, 255, 256, 4096, 16384, 65536, 1000000000,
     -1000000000, 999999999, 999999999.5, 1e-9, 1e-18, 1e-160, 1e-300, 5e-324, 1e18, 1e300, -1e300,
     9223372036854775807, -9223372036854775808, "1/3", "-2/3", "√2", "√3/2", "1/999999937",
     "999999999/999999998", "1/9223372036854775807", "0.30", "1+1e-15"]);

/* By the name of a type, then values of it. '#' stands for any number. */
static const char SAMPLES[] = API_JSON({
    "boolean": [true, false],
    "color": ["red", "#0000", "#12345678", "white", "black", "none"],
    "colors": [["red", "#0f08", "blue"]],
    "texture": [[["red", "blue"], ["#fff8", "black"]], "checker"],
    "dash": ["dashed", "dotted", ["#", "#"], ["#"]],
    "numbers": [["#"], ["#", "#", "#"], ["#", "#", "#", "#"]],
    "knots": ["open", "uniform", [0, 0, 0, "#", "#", 9, 9, 9]],
    "spectrum": ["#", ["#", "#", "#"]],
    "depth": ["#", "cabinet"],
    "text": ["", "#", "A\ng~é", "cse423", "msbte", "cs602", "black"],
    "pixel point vector": [["#", "#"]],
    "point3 vector": [["#", "#", "#"]],
    "pixels points vectors": [[["#", "#"], ["#", "#"], ["#", "#"]],
                              [["#", "#"], ["#", "#"], ["#", "#"], ["#", "#"], ["#", "#"]]],
    "points3 vectors matrix": [[["#", "#", "#"], ["#", "#", "#"], ["#", "#", "#"]]],
    "polygons": [[[["#", "#"], ["#", "#"], ["#", "#"]]]],
    "faces": [[[0, 1, 2]], [[0, 1, 2, 3], [2, 1, 0]]],
    "window": [[["#", "#"], ["#", "#"]], [["#", "#"], ["#", "#"], ["#", "#"]]],
    "plane": [{"z": "#"}, {"point": ["#", "#", "#"], "normal": ["#", "#", "#"]}],
    "steps": [[{"rotate": "#", "about": ["#", "#"]}], [{"scale": ["#", "#"]}], [{"scale": "#"}],
              [{"translate": ["#", "#"]}], [{"shear": ["#", "#"]}], [{"reflect": "y=x"}],
              [{"reflect": {"slope": "#", "intercept": "#"}}, {"rotate": "#"}],
              [{"rotate": "#", "axis": ["#", "#", "#"]}], [{"translate": ["#", "#", "#"]}],
              [{"matrix": [["#", "#", "#"], ["#", "#", "#"], ["#", "#", "#"]]}]]});
/* clang-format on */

/* Where a value stands: under a key of an object, or at an index of a list. */
typedef struct place {
    json_t *parent, *value;
    const char *key;
    size_t index;
} place;

static place places[MOST_PLACES];
static size_t place_count;
static uint64_t random_state;

static size_t below(size_t count) {
    random_state = random_state * 6364136223846793005U + 1442695040888963407U;
    return count ? (size_t)(random_state >> 33) % count : 0;
}

static json_t *any_item(const json_t *list) {
    return json_deep_copy(json_array_get(list, below(json_array_size(list))));
}

static json_t *any_number(void) {
    static json_t *awkward;
    awkward = awkward ? awkward : json_loads(NUMBERS, 0, NULL);
    return below(3) ? json_integer((json_int_t)below(30) - 6) : any_item(awkward);
}

static void put(const place *at, json_t *value) {
    if (at->key) {
        json_object_set_new(at->parent, at->key, value);
    } else {
        json_array_set_new(at->parent, at->index, value);
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): jansson limits the depth. */
static void walk(place at, void (*visit)(const place *)) {
    const char *key = NULL;
    json_t *inner = NULL;
    size_t index = 0;
    json_object_foreach (at.value, key, inner) {
        walk((place){at.value, inner, key, 0}, visit);
    }
    json_array_foreach (at.value, index, inner) {
        walk((place){at.value, inner, NULL, index}, visit);
    }
    visit(&at);
}

static void note_place(const place *at) {
    if (at->parent && place_count < MOST_PLACES) {
        places[place_count++] = *at;
    }
}

static void fill_gap(const place *at) {
    if (at->parent && json_is_string(at->value) && !strcmp(json_string_value(at->value), "#")) {
        put(at, any_number());
    }
}

static json_t *sample_of(const char *type) {
    static json_t *samples;
    samples = samples ? samples : json_loads(SAMPLES, 0, NULL);
    const json_t *chosen = NULL;
    const char *types = NULL;
    const json_t *list = NULL;
    json_object_foreach (samples, types, list) {
        if (api_list_holds(types, type) && (!chosen || below(2))) {
            chosen = list;
        }
    }
    if (!chosen) {
        return any_number();
    }
    json_t *holder = json_pack("[o]", any_item(chosen));
    walk((place){.value = holder}, fill_gap);
    json_t *sample = any_item(holder);
    json_decref(holder);
    return sample;
}

/* NOLINTNEXTLINE(misc-no-recursion): the descriptors set the depth. */
static void set_any_field(json_t *object, const api_field *fields) {
    size_t count = 0;
    while (fields && fields[count].name) {
        count++;
    }
    if (!count) {
        return;
    }
    const api_field *field = &fields[below(count)];
    json_t *value = NULL;
    if (field->fields) {
        json_t *old = json_object_get(object, field->name);
        value = json_is_object(old) ? json_incref(old) : json_object();
        set_any_field(value, field->fields);
        value = field->type == &api_type_records ? json_pack("[o]", value) : value;
    } else if (field->choices && (field->type == &api_type_choice || below(2))) {
        for (count = 0; field->choices[count];) {
            count++;
        }
        value = json_string(field->choices[below(count)]);
    } else if (api_field_has_range(field) && !below(4)) {
        value = json_real(below(2) ? field->min : field->max);
    } else {
        value = sample_of(field->type->name);
    }
    json_object_set_new(object, field->name, value);
}

static void change_call(json_t *call, const api_route *route) {
    const char *name = json_string_value(json_object_get(call, "op"));
    const api_op *op = name ? api_op_find(api_registry, api_string_of(name)) : NULL;
    size_t kind = below(10);
    if (!op || kind < 2) {
        set_any_field(call, route_takes(route, "items") ? api_item_fields : api_call_options);
    } else if (kind < 4 && route_takes(route, "items")) {
        set_any_field(call, api_item_fields);
    } else if (kind < 6 && op->conventions) {
        set_any_field(call, (api_field[]){{"conventions", .fields = op->conventions}, {0}});
    } else if (kind == 6) {
        size_t count = 0;
        while (op->algorithms[count].name) {
            count++;
        }
        json_object_set_new(call, "algorithm", json_string(op->algorithms[below(count)].name));
    } else {
        set_any_field(call, op->fields);
    }
}

static double scale;

static void scale_number(const place *at) {
    if (at->parent && json_is_number(at->value) && isfinite(json_number_value(at->value) * scale)) {
        put(at, json_real(json_number_value(at->value) * scale));
    }
}

static void change_text(const place *at) {
    uint8_t text[MOST_TEXT];
    size_t size = json_string_length(at->value);
    if (size && size < sizeof text) {
        memcpy(text, json_string_value(at->value), size);
        json_t *changed = json_stringn((char *)text, LLVMFuzzerMutate(text, size, sizeof text));
        if (changed) {
            put(at, changed);
        }
    }
}

static void change_value(const place *at) {
    static const double SCALES[] = {-1, 0, 0.5, 2, 10, 1000, 1e6, 3e7, 1e-7, 1e-200};
    size_t kind = below(10);
    if (kind == 0) {
        at->key ? json_object_del(at->parent, at->key) : json_array_remove(at->parent, at->index);
    } else if (kind == 1) {
        put(at, json_deep_copy(places[below(place_count)].value));
    } else if (json_is_string(at->value) && kind < 9) {
        change_text(at);
    } else if (json_is_array(at->value) && kind < 6) {
        for (size_t more = 1 + below(3); more; more--) {
            json_array_insert_new(at->value, below(json_array_size(at->value)),
                                  any_item(at->value));
        }
    } else if (json_is_array(at->value) || json_is_object(at->value)) {
        scale = SCALES[below(RS_COUNT(SCALES))];
        walk(*at, scale_number);
    } else {
        put(at, any_number());
    }
}

static void change(json_t *body, const api_route *route) {
    place_count = 0;
    walk((place){.value = body}, note_place);
    size_t kind = below(10);
    if (kind == 0 || !place_count) {
        set_any_field(body, route->fields);
    } else if (kind < 4) {
        json_t *call = body;
        for (size_t i = 0; i < place_count; i++) {
            if (json_object_get(places[i].value, "op") && (call == body || below(2))) {
                call = places[i].value;
            }
        }
        change_call(call, route);
    } else {
        change_value(&places[below(place_count)]);
    }
}

static const api_route *route_in(const uint8_t *line, size_t length) {
    char text[256] = "";
    memcpy(text, line, length < sizeof text ? length : sizeof text - 1);
    char *path = text + strcspn(text, "/");
    path[strcspn(path, "? ")] = '\0';
    const char *pattern = api_route_of(path).pattern;
    size_t index = 0;
    while (api_route_at(index) && api_route_at(index)->pattern != pattern) {
        index++;
    }
    return api_route_at(index);
}

size_t mutate_request(uint8_t *input, size_t size, size_t room, unsigned seed) {
    const uint8_t *line_end = memchr(input, '\n', size);
    const api_route *route = line_end ? route_in(input, (size_t)(line_end - input)) : NULL;
    if (!route) {
        return 0;
    }
    size_t head = (size_t)(line_end - input) + 1;
    json_t *body = json_loadb((const char *)input + head, size - head, 0, NULL);
    size_t needed = 0;
    if (json_is_object(body)) {
        random_state = seed;
        change(body, route);
        needed = json_dumpb(body, NULL, 0, JSON_COMPACT);
        needed = needed && head + needed <= room
                     ? head + json_dumpb(body, (char *)input + head, needed, JSON_COMPACT)
                     : 0;
    }
    json_decref(body);
    return needed;
}

/* Fields describe a JSON object once. From that come its validation, its C struct's values, the
 * catalogue, the specification and the playground's forms. */
#ifndef API_CORE_FIELD_H
#define API_CORE_FIELD_H

#include "api/core/writer.h"

typedef struct api_field api_field;

typedef struct api_type {
    const char *name;   /* in the catalogue */
    const char *schema; /* JSON Schema of the usual forms; the field adds its range and choices */
    /* Fills `value`, whose C type the type's declaration gives. The node is neither absent nor
     * null. A string that holds a JSON list or object has been parsed, unless `verbatim`. */
    bool (*read)(api_job *job, const api_node *node, const api_field *field, void *value);
    /* Set where a value can be a default or a convention. */
    void (*write)(api_writer *out, const api_field *field, const void *value);
    bool verbatim;
} api_type;

/* How a pointer on the figure changes a field. Lengths and angles are about the first place. */
typedef enum api_drag {
    API_DRAG_BY_TYPE, /* a place, if its type holds points that may be flat; otherwise none */
    API_DRAG_NONE,
    API_DRAG_PLACE,
    API_DRAG_RADIUS,
    API_DRAG_X_RADIUS,
    API_DRAG_Y_RADIUS,
    API_DRAG_ANGLE, /* in degrees, at the radius */
    API_DRAG_CELLS, /* painted one by one */
    API_DRAG_BRUSH, /* not dragged: the character that cells are painted with */
} api_drag;

/* Tables of fields end with an empty entry, and hold at most 64. */
struct api_field {
    const char *name;
    const api_type *type;
    size_t offset;
    const char *help;
    bool required;
    bool no_default;            /* optional, and leaving it out means something of its own */
    const char *only;           /* the algorithms that use it, with spaces between; NULL for all */
    const char *fractions_for;  /* the algorithms for which a whole number or pixel need not be */
    const char *known_as;       /* its names elsewhere, such as in SVG, which get advice */
    double min, max;            /* of a number, or a list's length; no range if both are 0 */
    const char *const *choices; /* ends with NULL */
    const char *const *sentences; /* that tell a student to follow each choice; may be NULL */
    unsigned quirks;              /* a bit for each choice that a grader accepts only when named */
    api_drag drag;
    const api_field *fields; /* of a record, or of each in a list of records */
    size_t size;             /* of that record's struct */
    const void *defaults;    /* of that record's struct; NULL for zeros */
};

/* Starts a field named as its member: {API_FIELD(line_args, from, pixel), .help = …}. */
#define API_FIELD(owner, member, kind) API_FIELD_AS(#member, owner, member, kind)
#define API_FIELD_AS(key, owner, member, kind) \
    .name = (key), .type = &api_type_##kind, .offset = offsetof(owner, member)
#define API_CHOICES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* A table of fields and the struct that it fills. */
typedef struct api_form {
    const api_field *fields; /* may be NULL */
    void *values;
    uint64_t given;               /* set by reading: a bit for each field */
    const api_field *conventions; /* refused here, with word of where they go; may be NULL */
} api_form;

/* Reads an object whose members are spread over the forms. It refuses unknown, doubled and missing
 * members, and those that `algorithm` does not use, unless that is NULL. Null counts as absent. */
bool api_read_forms(api_job *job, const api_node *node, api_form *forms, size_t count,
                    const char *algorithm);
bool api_read_object(api_job *job, const api_node *node, const api_field *fields, void *values);
bool api_read_field(api_job *job, const api_node *node, const api_field *field, void *value);
/* Replaces a string that holds a JSON list or object by that JSON. */
bool api_unwrap(api_job *job, api_node *node);

bool api_field_applies(const api_field *field, const char *algorithm);
/* Its bit in api_form.given, or 0 if the table has no such field. */
uint64_t api_field_bit(const api_field *fields, const char *name);
static inline bool api_field_has_range(const api_field *field) {
    return field->min != 0 || field->max != 0;
}

#endif

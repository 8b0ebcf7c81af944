/* The types that many operations share. Beside each stands the C type that it fills.
 * All read the short forms of a query too: "12", "true", "4,4", "0,0;5,1". */
#ifndef API_CORE_TYPES_H
#define API_CORE_TYPES_H

#include "api/core/field.h"
#include "raster/canvas.h"
#include "raster/path.h"

typedef struct api_records {
    void *items;
    size_t count;
} api_records;

/* A point that knows whether it was given in 3D. */
typedef struct api_vector {
    rs_point point;
    bool spatial;
} api_vector;

/* SVG's path data, and the path that it draws. */
typedef struct api_path_data {
    const char *text;
    rs_path path;
} api_path_data;

extern const api_type api_type_boolean; /* bool */
extern const api_type api_type_integer; /* int64_t */
extern const api_type api_type_number;  /* rs_num */
/* rs_num: whole for an operation, any in a scene, where it is rounded after the transform */
extern const api_type api_type_whole;
extern const api_type api_type_numbers; /* rs_numbers; one number is a list of one */
extern const api_type api_type_choice;  /* an enum, numbered as the field's choices */
extern const api_type api_type_text;    /* const char *; the range counts bytes */
extern const api_type api_type_color;   /* rs_color */
extern const api_type api_type_record;  /* the struct of the field's own fields */
extern const api_type api_type_records; /* api_records of those structs */
extern const api_type api_type_any;     /* const json_t *, left for the caller to read */

extern const api_type api_type_point;   /* rs_point, 2D */
extern const api_type api_type_point3;  /* rs_point, 3D */
extern const api_type api_type_vector;  /* api_vector, either */
extern const api_type api_type_pixel;   /* rs_point, 2D, whole as api_type_whole is */
extern const api_type api_type_points;  /* rs_points, 2D */
extern const api_type api_type_points3; /* rs_points, 3D */
extern const api_type api_type_vectors; /* rs_points, all 2D or all 3D */
extern const api_type api_type_pixels;  /* rs_points, 2D, whole as api_type_whole is */
extern const api_type api_type_window;  /* rs_window */
extern const api_type api_type_path;    /* api_path_data */

/* For building other types. Numbers are held to the limit on coordinates. */
bool api_read_number(api_job *job, const api_node *node, rs_num *value);
bool api_read_unlimited_number(api_job *job, const api_node *node, rs_num *value);
bool api_read_vector(api_job *job, const api_node *node, api_vector *vector);
/* A window in any of its forms: two opposite corners, or the points of a polygon, unchecked. */
bool api_read_corners(api_job *job, const api_node *node, rs_points *corners);
bool api_read_choice(api_job *job, const api_node *node, const char *const *choices, int *index);
/* Refuses a fraction, except in a scene. */
bool api_check_whole(api_job *job, const api_node *node, rs_num value);
bool api_check_length(api_job *job, const api_node *node, const api_field *field, size_t length,
                      const char *things);
/* Replaces a string by the list of its parts between separators, but for those in a call such as
 * rgb(0,0,0). Blank parts at its end are dropped. */
bool api_split(api_job *job, api_node *node, char separator);

#define API_SCHEMA_NUMBER "{\"type\":[\"number\",\"string\"]}"
#define API_SCHEMA_LIST(item, least, most) \
    "{\"type\":\"array\",\"items\":" item ",\"minItems\":" #least ",\"maxItems\":" #most "}"
#define API_SCHEMA_ARRAY(item) "{\"type\":\"array\",\"items\":" item "}"
#define API_SCHEMA_POINT(least, most) \
    "{\"anyOf\":[" API_SCHEMA_LIST( \
        API_SCHEMA_NUMBER, least, \
        most) ",{\"type\":\"object\",\"properties\":{\"x\":" API_SCHEMA_NUMBER \
              ",\"y\":" API_SCHEMA_NUMBER ",\"z\":" API_SCHEMA_NUMBER \
              "},\"required\":[\"x\",\"y\"]}]}"

/* The `read` of api_type_any, for types that differ from it only in name and schema. */
bool api_keep_json(api_job *job, const api_node *node, const api_field *field, void *value);

#endif

/* JSON Schemas made from descriptors. They give the usual form of each field; the readers also
 * take short forms and other spellings. */
#ifndef API_SPEC_SCHEMAS_H
#define API_SPEC_SCHEMAS_H

#include "api/model/op.h"

/* The members of a JSON object, which has some, into the open object. */
void api_write_members_of(api_writer *out, const char *json);
/* A reference to the component whose name is `name` in PascalCase, then `suffix`. */
void api_write_reference(api_writer *out, const char *name, const char *suffix);
const char *api_component_name(rs_context *ctx, const char *name, const char *suffix);
/* An object with these fields. `defaults` may be NULL. */
void api_write_object_schema(api_writer *out, const api_field *fields, const void *defaults);
/* The members of components.schemas. */
void api_write_schemas(api_writer *out, const api_op *const *ops);

#endif

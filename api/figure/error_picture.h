#ifndef API_FIGURE_ERROR_PICTURE_H
#define API_FIGURE_ERROR_PICTURE_H

#include "api/figure/figure.h"

/* Appends a picture of the error, for a caller such as <img> that can show nothing else. It follows
 * those of the request's options that can be read. Begins the context afresh. `atlas` may be NULL.
 */
bool api_error_picture(api_font *atlas, rs_context *ctx, const api_request *request,
                       const api_error *error, api_figure_format format, rs_buffer *file);

#endif

/* Signed URLs, as docs/running.md defines them. */
#ifndef CLI_SIGN_H
#define CLI_SIGN_H

#include "clients/cli/output.h"

bool sign_url(cli *run, const cli_output *output);

#endif

#include "clients/cli/help.h"
#include "api/ops/registry.h"
#include "api/routes/routes.h"
#include "api/spec/catalogue.h"
#include "clients/cli/call.h"
#include "clients/cli/commands.h"
#include "clients/cli/options.h"
#include "clients/cli/views.h"

#include <string.h>

/* Those of one command, or for NULL those that most commands take. */
static void show_options(page *out, const cli_command *command) {
    table rows = {out, 2, .indent = 2};
    for (const cli_option *option = cli_all_options; option->name; option++) {
        if (option_applies(option, command ? command->name : "run")) {
            char letter[] = {'-', option->letter, ',', '\0'};
            table_add(&rows, rs_format(out->text.ctx, "%3s --%s %s", option->letter ? letter : "",
                                       option->name, option->value ? option->value : ""));
            table_add(&rows, option->help);
        }
    }
    page_heading(out, "Options");
    table_end(&rows);
}

static void show_program(page *out) {
    page_line(out, 0, "Usage: raster OP [field=value…] [FILE | -] [options]");
    page_line(out, 0, "       raster COMMAND …");
    page_heading(out, "Runs, draws and marks the algorithms of a graphics course, with no daemon. "
                      "A terminal gets tables, and a pipe gets JSON.");
    page_gap(out);
    page_line(out, 2, command_find("run")->example);
    page_line(out, 2, "raster circle radius=10 -o circle.png");
    page_line(out, 2, command_find("grade")->example);
    table commands = {out, 2, .indent = 2};
    for (const cli_command *command = cli_commands; command->name; command++) {
        table_add(&commands, command->name);
        table_add(&commands, command->summary);
    }
    page_heading(out, "Commands");
    table_end(&commands);
    api_text names = {.ctx = out->text.ctx};
    for (size_t i = 0; api_registry[i]; i++) {
        api_put_format(&names, "%s%s", i ? ", " : "", api_registry[i]->name);
    }
    page_heading(out, "Operations");
    page_paragraph(out, 2, api_text_take(&names));
    show_options(out, NULL);
    page_heading(out, "A point is x,y, points are joined by ';' (in quotes), a dot reaches inside "
                      "(figure.step=3), and any value may be JSON.");
    page_heading(out, "Exit status: 0 done, 1 request refused, 2 bad command line, 3 file error, "
                      "4 some of a class not marked.");
}

static void show_route_fields(cli *run, page *out) {
    for (size_t i = 0; run->command->route && api_route_at(i); i++) {
        const api_route *route = api_route_at(i);
        api_writer list = {.ctx = run->ctx};
        if (strcmp(route->pattern, run->command->route) == 0) {
            api_write_fields(&list, route->fields, route->defaults);
            json_t *fields = api_writer_finish(&list) ? json_loadb((const char *)list.buffer.bytes,
                                                                   list.buffer.size, 0, NULL)
                                                      : NULL;
            view_fields(out, "Fields", api_own(&run->job, fields));
        }
    }
}

static void show_command(cli *run, page *out) {
    const cli_command *command = run->command;
    page_line(out, 0,
              rs_format(run->ctx, "Usage: raster %s %s", command->name, command->arguments));
    page_heading(out, command->summary);
    page_gap(out);
    page_line(out, 2, command->example);
    page_heading(out, rs_format(run->ctx, "Formats: %s", command->formats));
    show_route_fields(run, out);
    show_options(out, command);
}

bool help_show(cli *run) {
    cli_output output = {"-", "text"};
    page out = page_start(run->ctx);
    if (run->op && (command_is(run, "run") || command_is(run, "ops"))) {
        run->command = command_find("ops");
        return call_api(run, &output);
    }
    if (command_is(run, "help")) {
        show_program(&out);
    } else {
        show_command(run, &out);
    }
    return output_write(run, &output, api_text_string(&out.text));
}

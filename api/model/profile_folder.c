/* Loading an instructor's folder of profiles, at start-up. */
#include "api/model/profile.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum { LARGEST_FILE = 1 << 20, LONGEST_PATH = 4096 };

static const char SUFFIX[] = ".json";

/* Editors and macOS leave hidden files beside the real ones. */
static int is_profile(const struct dirent *entry) {
    size_t length = strlen(entry->d_name);
    return entry->d_name[0] != '.' && length > strlen(SUFFIX) &&
           strcasecmp(entry->d_name + length - strlen(SUFFIX), SUFFIX) == 0;
}

/* Gives NULL, or what went wrong. `bytes` has room for LARGEST_FILE. */
static const char *read_file(const char *path, char *bytes, size_t *size) {
    struct stat status;
    if (stat(path, &status) != 0) {
        return strerror(errno);
    }
    if (!S_ISREG(status.st_mode)) {
        return "it is not a plain file";
    }
    if (status.st_size > LARGEST_FILE) {
        return "it is larger than 1 MiB, the limit for a profile";
    }
    FILE *file = fopen(path, "rb");
    if (!file) {
        return strerror(errno);
    }
    *size = fread(bytes, 1, LARGEST_FILE, file);
    const char *fault = ferror(file) ? strerror(errno) : NULL;
    fclose(file);
    return fault;
}

static bool load_file(api_service *service, const char *folder, const char *name, char *message,
                      size_t message_size) {
    char path[LONGEST_PATH];
    snprintf(path, sizeof path, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
             name);
    char *bytes = malloc(LARGEST_FILE);
    size_t size = 0;
    const char *fault = bytes ? read_file(path, bytes, &size) : "there is no memory left";
    if (fault) {
        snprintf(message, message_size, "%s: %s", path, fault);
    }
    api_string stem = {name, strlen(name) - strlen(SUFFIX)};
    bool loaded = !fault && api_profiles_add(service, path, (api_string){bytes, size}, stem,
                                             message, message_size);
    free(bytes);
    return loaded;
}

bool api_service_load_profiles(api_service *service, const char *folder, char *message,
                               size_t message_size) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, is_profile, alphasort);
    if (count < 0) {
        snprintf(message, message_size, "%s: cannot read this folder of profiles: %s", folder,
                 strerror(errno));
        return false;
    }
    bool loaded = true;
    for (int i = 0; i < count; i++) {
        loaded = loaded && load_file(service, folder, entries[i]->d_name, message, message_size);
        free(entries[i]);
    }
    free(entries);
    return loaded;
}

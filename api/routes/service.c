#include "api/api.h"
#include "api/figure/kit/font.h"
#include "api/model/profiles.h"
#include "api/ops/registry.h"

API_EMBED(api_profile_msbte, "api/courses/msbte.json");
API_EMBED(api_profile_cs602, "api/courses/cs602.json");
API_EMBED(api_profile_cse423, "api/courses/cse423.json");

bool api_service_open(api_service *service, char *message, size_t message_size) {
    const api_string texts[] = {
        {api_profile_msbte, API_EMBEDDED_SIZE(api_profile_msbte)},
        {api_profile_cs602, API_EMBEDDED_SIZE(api_profile_cs602)},
        {api_profile_cse423, API_EMBEDDED_SIZE(api_profile_cse423)},
    };
    *service = (api_service){
        .limits = {.nesting = 64,
                   .canvas_side = 16384,
                   .canvas_pixels = 40000000,
                   .coordinate = RS_COORDINATE_MAX},
        .ops = api_registry,
        .atlas = api_atlas_new(),
        .prefix = "",
    };
    return api_profiles_open(service, texts, RS_COUNT(texts), message, message_size);
}

void api_service_close(api_service *service) {
    api_profiles_free(service->profiles);
    api_atlas_free(service->atlas);
    *service = (api_service){0};
}

rs_budget api_default_budget(void) {
    return (rs_budget){.memory = (size_t)512 << 20, .output = 2000000, .seconds = 10};
}

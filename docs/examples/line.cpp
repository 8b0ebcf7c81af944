// Prints the pixels of Bresenham's line from (4, 4) to (12, 9).
#include <raster/line.h>

#include <iostream>
#include <memory>

int main() {
    std::unique_ptr<rs_context, void (*)(rs_context *)> ctx(rs_context_new(nullptr),
                                                            rs_context_free);
    rs_line line{};
    line.from = {4, 4};
    line.to = {12, 9};
    rs_sink sink{};
    sink.span = [](void *, rs_span span, uint8_t) {
        return static_cast<bool>(std::cout << '(' << span.first << ", " << span.y << ")\n");
    };
    return ctx && rs_line_bresenham(ctx.get(), &line, &sink, nullptr) ? 0 : 1;
}

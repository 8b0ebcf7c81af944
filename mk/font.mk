# Figures and outline text are lettered in DejaVu Sans and its bold, which are built into the binary.
# make FIGURE_FONT=/path/to/DejaVuSans.ttf   where the system keeps it elsewhere
# make FIGURE_FONT_BOLD=…                    if DejaVuSans-Bold.ttf is not beside it; with no bold
#                                            at all, the normal weight stands in

BUILD_PACKAGES += libstb-dev fonts-dejavu-core

FIGURE_FONT ?= /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
FIGURE_FONT_BOLD ?= $(firstword $(wildcard $(basename $(FIGURE_FONT))-Bold.ttf) $(FIGURE_FONT))
SOURCE_FLAGS += -DAPI_FIGURE_FONT='"$(FIGURE_FONT)"' -DAPI_FIGURE_FONT_BOLD='"$(FIGURE_FONT_BOLD)"'

$(OUT)/obj/api/type/face.o: $(FIGURE_FONT) $(FIGURE_FONT_BOLD)

$(FIGURE_FONT):
	@echo "$@ is missing. Install fonts-dejavu-core, or set FIGURE_FONT." >&2; exit 1

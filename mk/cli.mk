# The command-line client. Its tests are tests/http/test_cli*.py: make test-http T=cli

all: $(OUT)/raster

$(OUT)/raster: $(call objects_in,clients/cli) $(ARCHIVES)
	@echo "LINK $@"
	@$(LINK) $(API_LIBS)

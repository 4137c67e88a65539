# The editor's page: bundled by esbuild, then built into the program.

PAGE := toolbox/scicos/editor/page
PAGE_SOURCES := $(call sources_in,$(PAGE),ts) $(call sources_in,$(PAGE),css)
ESBUILD := node_modules/.bin/esbuild --bundle --log-level=warning
NPM_INSTALL := npm ci --silent --no-audit --no-fund --ignore-scripts --prefer-offline

.PHONY: lint-page bench-editor

# Each stamp is a copy of the lock file, so that a checkout which only changes its date installs nothing.
define install_modules
	@command -v npm >/dev/null || tools/install_packages node
	@cmp -s $< $@ || { echo "install the packages of package.json"; $(NPM_INSTALL) $(1); }
	@cp $< node_modules/.built
	@cp $< $@
endef

node_modules/.built: package-lock.json
	$(call install_modules,--omit=dev)

node_modules/.linted: package-lock.json
	$(call install_modules)

$(BUILD)/page/main.js: $(PAGE_SOURCES) node_modules/.built
	@echo "compile $(PAGE)"
	@$(ESBUILD) $(PAGE)/main.ts --minify --format=esm --target=es2022 --outdir=$(@D)

$(BUILD)/toolbox/scicos/editor/server/page.o: $(BUILD)/page/main.js $(PAGE)/index.html
$(BUILD)/toolbox/scicos/editor/server/page.o: private CFLAGS_ALL += -Wa,-I$(BUILD)

lint-page: node_modules/.linted
	@node_modules/.bin/prettier --log-level warn --check $(PAGE) tests/browser
	@node_modules/.bin/tsc --noEmit
	@node_modules/.bin/eslint $(PAGE) tests/browser

bench-editor: all
	@$(ESBUILD) tests/browser/measure.ts --platform=node --format=esm --packages=external | \
	    SCILET=$(abspath $(BUILD))/scilet node --input-type=module

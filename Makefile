# make         builds build/scilet
# make run     simulates a demo
# make test    runs every test
# make bench   times Scilet beside Scilab, Lua and C
# make fuzz    fuzzes the parsers
# make reference  writes doc/block-reference.md
# make install, uninstall, deb and dist: see packaging/rules.mk
# BUILD=DIR builds elsewhere; SANITIZE=1 builds with ASan and UBSan in build-sanitize/.

ifdef SANITIZE
BUILD ?= build-sanitize
OPTIMIZE ?= -O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
# Saves each test the relocation of the sanitizers' many tables.
LDFLAGS += -no-pie
endif
BUILD ?= build
OPTIMIZE ?= -O2 -g1

MAKEFLAGS += --no-print-directory --no-builtin-rules
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += --jobs=$(shell nproc)
endif

# Contraction stays off so that results do not depend on the processor's fused multiply-add.
LANGUAGE := -std=c11 -fopenmp-simd -D_GNU_SOURCE -I. -I/usr/include/suitesparse
CFLAGS_ALL := $(LANGUAGE) -Wall -Wextra -Werror -fno-math-errno -ffp-contract=off $(OPTIMIZE) $(CFLAGS)

# OpenBLAS, LAPACK, FFTW and libzip are slow to load, so routines/lazy.h opens them on first use.
SUNDIALS := cvode arkode ida kinsol sunlinsolklu
LIBRARIES := -Wl,--as-needed $(SUNDIALS:%=-lsundials_%) -lklu -lbtf -lcsv -lexpat -lpcre2-8 -lreadline -lffi -ldl -lm

sources_in = $(sort $(shell find $(1) -name '*.$(2)' 2>/dev/null))
INTERPRETER := $(call sources_in,interp,c)
TOOLBOX := $(call sources_in,toolbox,c)
COMMAND_LINE := $(call sources_in,cli,c)
MACROS := $(call sources_in,macros,sci)
GENERATED := $(addprefix $(BUILD)/generated/,macros.o language_builtins.o scicos_builtins.o block_functions.o sources.o)
OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(call sources_in,routines,c) $(INTERPRETER) $(TOOLBOX)) $(GENERATED)
COMMANDS := $(patsubst %.c,$(BUILD)/%.o,$(COMMAND_LINE)) $(BUILD)/generated/commands.o
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(call sources_in,tests/unit,c))

.PHONY: all run test bench fuzz reference unit-tests packages format clean language-flags always
.SECONDARY:
.DELETE_ON_ERROR:

all: $(BUILD)/scilet

run: packages
	@$(MAKE) all
	$(BUILD)/scilet demos/ball_in_a_box.sce

test: packages
	@command -v chromium >/dev/null || [ -n "$$CHROMIUM" ] || tools/install_packages browser
	@$(MAKE) all unit-tests
	@tests/run $(BUILD)

bench:
	@tools/install_packages build bench
	@$(MAKE) all
	bench/compare --runs 3 $(BUILD)/scilet
	bench/scale $(BUILD)/scilet
	bench/native $(BUILD)/scilet
	bench/sweep $(BUILD)/scilet
	bench/circuits $(BUILD)/scilet
	@$(MAKE) bench-editor

fuzz:
	@tools/install_packages build fuzz
	@tests/fuzz/run

reference: $(BUILD)/scilet
	$(BUILD)/scilet tools/block_reference.sce > $(BUILD)/block-reference.md
	mv $(BUILD)/block-reference.md doc/

unit-tests: $(UNIT_TESTS)

packages:
	@tools/install_packages build runtime

format:
	clang-format -i $$(git ls-files '*.c' '*.h')

language-flags:
	@echo $(LANGUAGE)

clean:
	rm -rf $(BUILD)

EXPORTS := toolbox/scicos/native/exports.list
$(BUILD)/scilet: $(COMMANDS) $(OBJECTS) $(EXPORTS)
	@echo "link $@"
	@$(CC) $(OPTIMIZE) -Wl,--dynamic-list=$(EXPORTS) $(filter %.o,$^) $(LIBRARIES) $(LDFLAGS) -o $@

$(BUILD)/tests/unit/%: $(BUILD)/tests/unit/%.o $(OBJECTS)
	@$(CC) $(OPTIMIZE) $^ $(LIBRARIES) -lcmocka $(LDFLAGS) -o $@

$(BUILD)/tests/fuzz/%: $(BUILD)/tests/fuzz/%.o $(BUILD)/tests/fuzz/harness.o $(OBJECTS)
	@$(CC) $(OPTIMIZE) -fsanitize=fuzzer $^ $(LIBRARIES) $(LDFLAGS) -o $@

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	@echo "compile $<"
	@$(CC) $(CFLAGS_ALL) -MMD -MP -c $< -o $@

$(BUILD)/generated/%.o: $(BUILD)/generated/%.c
	@$(CC) $(CFLAGS_ALL) -MMD -MP -c $< -o $@

# Left to itself, gcc merges the jumps that end the machine's cases, which slows every one of them.
ifeq ($(findstring clang,$(CC)),)
$(BUILD)/interp/vm/execute.o: CFLAGS_ALL += -fno-crossjumping -fno-gcse -fno-tree-slp-vectorize
endif

# The headers for users' blocks, and the models of the Modelica palettes, are built into the program.
$(BUILD)/toolbox/scicos/native/headers.o: routines/scicos_block.h routines/scicos_block4.h routines/machine.h
$(BUILD)/toolbox/scicos/modelica/library.o: $(call sources_in,toolbox/scicos/modelica,mo)

# Generated on every run, so that a deleted file is noticed; replaced only when different.
define generate
	@mkdir -p $(@D)
	@$(1) > $@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi
endef

include packaging/rules.mk

$(BUILD)/generated/macros.c: always
	$(call generate,tools/embed_macros $(MACROS))

$(BUILD)/generated/language_builtins.c: always
	$(call generate,tools/list_tables interp/vm/builtin.h Builtin language_builtins $(INTERPRETER))

$(BUILD)/generated/scicos_builtins.c: always
	$(call generate,tools/list_tables interp/vm/builtin.h Builtin scicos_builtins $(TOOLBOX))

$(BUILD)/generated/block_functions.c: always
	$(call generate,tools/list_tables toolbox/scicos/blocks/registry.h BlockFunction block_functions $(TOOLBOX))

# The code generator reads the source of the blocks, and fills templates.
EMBEDDED := $(call sources_in,toolbox/scicos/blocks,c) $(call sources_in,toolbox/scicos/codegen,in)
$(BUILD)/generated/sources.c: tools/embed_sources $(EMBEDDED) \
                              $(wildcard routines/*.h toolbox/scicos/diagram/*.h toolbox/scicos/blocks/*.h)
	@mkdir -p $(@D)
	@CC="$(CC)" tools/embed_sources $(EMBEDDED) > $@

$(BUILD)/generated/commands.c: always
	$(call generate,tools/list_tables cli/commands.h Command commands $(COMMAND_LINE))

include toolbox/scicos/editor/rules.mk

-include $(OBJECTS:.o=.d) $(COMMANDS:.o=.d) $(UNIT_TESTS:=.d)

# make install, make uninstall    under $(DESTDIR)$(PREFIX)
# make deb, make dist             a Debian package and a source archive, in $(BUILD)

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/.*define SCILET_VERSION "\(.*\)"/\1/p' interp/interpreter.h)

.PHONY: install uninstall deb dist

# demos() looks beside the program first.
all: $(BUILD)/demos

$(BUILD)/demos:
	@mkdir -p $(@D)
	@ln -sfnr demos $@

install: packages
	@$(MAKE) all
	packaging/install $(BUILD)/scilet "$(DESTDIR)$(PREFIX)"

uninstall:
	packaging/uninstall "$(DESTDIR)$(PREFIX)"

deb:
	@tools/install_packages build runtime mpi deb
	@$(MAKE) all
	packaging/deb $(BUILD)/scilet $(BUILD)

dist:
	@mkdir -p $(BUILD)
	git archive --prefix=scilet-$(VERSION)/ --output=$(BUILD)/scilet-$(VERSION).tar.gz HEAD

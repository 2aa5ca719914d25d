# Each folder lists its own files in local.mk.

AM_CPPFLAGS = -I$(srcdir) -D_DEFAULT_SOURCE -D_XOPEN_SOURCE=700 \
	-DSQLITE_ENABLE_SESSION -DSQLITE_ENABLE_PREUPDATE_HOOK \
	$(GEOS_CFLAGS) $(SQLITE_CFLAGS) $(EDIT_CFLAGS) $(TESTING_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat=2 -Wundef -Wvla \
	-Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wcast-qual \
	-Wno-missing-field-initializers $(WERROR)

noinst_LIBRARIES = libfitup.a
libfitup_a_SOURCES =
nodist_libfitup_a_SOURCES =
FITUP_LIBS = libfitup.a $(GEOS_LIBS) $(SQLITE_LIBS) $(EDIT_LIBS) $(CURSES_LIBS)

bin_PROGRAMS = fitup
fitup_SOURCES = tui/main.c
fitup_LDADD = $(FITUP_LIBS)

# $(EMBED) SYMBOL FILE...: a rule's way to make a C file that holds text files.
EMBED = $(AM_V_GEN)$(MKDIR_P) $(@D) && cd $(srcdir) && $(SHELL) help/embed "$(abs_builddir)/$@"

check_PROGRAMS =
EXTRA_DIST = bootstrap help/embed .ci/run .clang-format .clang-tidy .gitignore
CLEANFILES = $(nodist_libfitup_a_SOURCES)
# configure stops tidying up when it cannot remove our folder "core" as a core dump.
DISTCLEANFILES = confdefs.h

include core/local.mk
include core/kernel/bridge/local.mk
include store/local.mk
include tui/local.mk
include help/local.mk
include tests/local.mk

# Each folder lists its own files in local.mk.

AM_CPPFLAGS = -I$(srcdir) -D_DEFAULT_SOURCE -D_XOPEN_SOURCE=700 \
	-DSQLITE_ENABLE_SESSION -DSQLITE_ENABLE_PREUPDATE_HOOK \
	$(GEOS_CFLAGS) $(SQLITE_CFLAGS) $(EDIT_CFLAGS) $(TESTING_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat=2 -Wundef -Wvla \
	-Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wcast-qual \
	-Wno-missing-field-initializers $(WERROR)

noinst_LIBRARIES = libfitup.a
libfitup_a_SOURCES =
FITUP_LIBS = libfitup.a $(GEOS_LIBS) $(SQLITE_LIBS) $(EDIT_LIBS) $(CURSES_LIBS)

check_PROGRAMS =
EXTRA_DIST = bootstrap
CLEANFILES =

include core/local.mk
include core/view/local.mk
include tests/local.mk

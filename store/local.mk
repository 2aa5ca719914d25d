libfitup_a_SOURCES += \
	store/charts.c \
	store/load.c \
	store/open.c \
	store/results.c \
	store/rows.c store/rows.h \
	store/save.c \
	store/search.c \
	store/sql.c store/sql.h \
	store/store.h \
	store/undo.c

# In order.
format_scripts = \
	store/format-1.sql \
	store/format-2.sql
EXTRA_DIST += $(format_scripts)
nodist_libfitup_a_SOURCES += store/formats.c
store/formats.c: $(format_scripts) help/embed Makefile
	$(EMBED) formats $(format_scripts)

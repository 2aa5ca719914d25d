libfitup_a_SOURCES += \
	store/backup.c \
	store/charts.c \
	store/file.h \
	store/history.c \
	store/load.c \
	store/migrate.c \
	store/open.c \
	store/products.c \
	store/results.c \
	store/rows.c store/rows.h \
	store/save.c \
	store/search.c \
	store/sql.c store/sql.h \
	store/store.h \
	store/turns.c \
	store/undo.c \
	store/unsaved.c

# In order.
format_scripts = \
	store/format-1.sql \
	store/format-2.sql
EXTRA_DIST += $(format_scripts)
nodist_libfitup_a_SOURCES += store/formats.c
store/formats.c: $(format_scripts) help/embed Makefile
	$(EMBED) formats $(format_scripts)

libfitup_a_SOURCES += \
	tui/command/command.c tui/command/command.h \
	tui/command/console.c tui/command/console.h \
	tui/command/job.c \
	tui/command/lookup.c \
	tui/command/manual.c tui/command/manual.h \
	tui/command/options.c tui/command/options.h \
	tui/command/param.c \
	tui/command/records.c tui/command/records.h \
	tui/command/script.c \
	tui/command/session.c tui/command/session.h \
	tui/command/shop.c \
	tui/command/system.c tui/command/system.h \
	tui/command/undo.c tui/command/undo.h \
	tui/command/weld.c \
	tui/screen/menus.c tui/screen/menus.h \
	tui/shell/complete.c tui/shell/complete.h \
	tui/shell/shell.c tui/shell/shell.h

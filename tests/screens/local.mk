check_PROGRAMS += \
	tests/screens/bash \
	tests/screens/building \
	tests/screens/bytes \
	tests/screens/changes \
	tests/screens/cutting \
	tests/screens/formed \
	tests/screens/forms \
	tests/screens/gcode \
	tests/screens/import \
	tests/screens/jobcard \
	tests/screens/kernel \
	tests/screens/keyboards \
	tests/screens/kiosk \
	tests/screens/looking \
	tests/screens/lookup \
	tests/screens/mold_checks \
	tests/screens/monkey \
	tests/screens/robots \
	tests/screens/search \
	tests/screens/order \
	tests/screens/parts \
	tests/screens/drawings \
	tests/screens/plans \
	tests/screens/sharing \
	tests/screens/shell \
	tests/screens/tables \
	tests/screens/templates \
	tests/screens/terminals \
	tests/screens/welding

EXTRA_DIST += tests/screens/everywhere.h tests/screens/operator.h tests/screens/traffic.h

# The tour runs the menus in its own process, and takes the place of their keyboard.
check_PROGRAMS += tests/screens/tour
tests_screens_tour_SOURCES = tests/screens/tour.c \
	tests/screens/pilot.c tests/screens/pilot.h \
	tests/screens/stops.c tests/screens/stops.h
tests_screens_tour_LDFLAGS = -pthread -Wl,--wrap=keyboard_read,--wrap=keyboard_has_more \
	-Wl,--wrap=action_run,--wrap=command_call,--wrap=shell_run

# "make check" presses fewer keys, which would take minutes under the sanitizers.
.PHONY: random-keys
random-keys: $(bin_PROGRAMS) tests/screens/tour$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) FITUP_KEYS=100000 tests/screens/tour

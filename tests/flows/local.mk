check_PROGRAMS += \
	tests/flows/accounts \
	tests/flows/backups \
	tests/flows/bad_input \
	tests/flows/charts \
	tests/flows/command_line \
	tests/flows/crowd \
	tests/flows/deletes \
	tests/flows/disasters \
	tests/flows/examples \
	tests/flows/exports \
	tests/flows/features \
	tests/flows/files \
	tests/flows/formats \
	tests/flows/gcode \
	tests/flows/gcode_outside \
	tests/flows/gussets \
	tests/flows/help \
	tests/flows/history \
	tests/flows/import \
	tests/flows/install \
	tests/flows/jobcard \
	tests/flows/jobs \
	tests/flows/lookup \
	tests/flows/mold_checks \
	tests/flows/names \
	tests/flows/order \
	tests/flows/outputs \
	tests/flows/parts \
	tests/flows/drawings \
	tests/flows/plans \
	tests/flows/plan_changes \
	tests/flows/properties \
	tests/flows/recognition \
	tests/flows/sections \
	tests/flows/robots \
	tests/flows/savings \
	tests/flows/scripts \
	tests/flows/search \
	tests/flows/shop \
	tests/flows/sql_views \
	tests/flows/step_export \
	tests/flows/step_input \
	tests/flows/topics \
	tests/flows/tutorials \
	tests/flows/templates

tests_support_libsupport_a_SOURCES += tests/flows/flow.c tests/flows/flow.h
tests_support_libsupport_a_SOURCES += tests/flows/controller.c tests/flows/controller.h

EXTRA_DIST += tests/flows/format-1.db tests/flows/format-1.sh \
	tests/flows/format-2.db tests/flows/format-2.sh
EXTRA_DIST += tests/flows/plans.h

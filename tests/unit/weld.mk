check_PROGRAMS += \
	tests/unit/rod \
	tests/unit/weld_access \
	tests/unit/weld_blanks \
	tests/unit/weld_check \
	tests/unit/weld_copies \
	tests/unit/weld_cutlist \
	tests/unit/weld_deposit \
	tests/unit/weld_grooves \
	tests/unit/weld_lines \
	tests/unit/weld_motion \
	tests/unit/weld_sections \
	tests/unit/weld_order \
	tests/unit/weld_places \
	tests/unit/weld_positions \
	tests/unit/weld_preparation \
	tests/unit/weld_runs

EXTRA_DIST += tests/unit/weld_cases.h tests/unit/weld_script.h

check_PROGRAMS += \
	tests/flows/design \
	tests/screens/design \
	tests/unit/design_constraints \
	tests/unit/design_motions \
	tests/unit/design_solver

EXTRA_DIST += tests/unit/design_script.h

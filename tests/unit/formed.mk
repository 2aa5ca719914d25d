check_PROGRAMS += \
	tests/flows/formed \
	tests/unit/formed_bends \
	tests/unit/formed_joints \
	tests/unit/formed_tubes \
	tests/unit/formed_units

EXTRA_DIST += tests/unit/formed_worked.h

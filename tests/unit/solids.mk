check_PROGRAMS += \
	tests/unit/mold_pictures \
	tests/unit/mold_solids

EXTRA_DIST += tests/unit/mold_solids.h

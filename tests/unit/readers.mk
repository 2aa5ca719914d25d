check_PROGRAMS += \
	tests/unit/curve \
	tests/unit/read_dstv \
	tests/unit/read_dxf \
	tests/unit/read_inspect \
	tests/unit/read_list \
	tests/unit/read_loops \
	tests/unit/read_samples

EXTRA_DIST += tests/unit/read_checks.h

include tests/fuzz/local.mk

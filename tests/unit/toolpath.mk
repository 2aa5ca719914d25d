check_PROGRAMS += \
	tests/unit/toolpath_check \
	tests/unit/toolpath_flat \
	tests/unit/toolpath_post

EXTRA_DIST += tests/unit/toolpath_shapes.h

check_PROGRAMS += \
	tests/unit/sketch \
	tests/unit/view_canvas \
	tests/unit/view_picture \
	tests/unit/view_strokes

EXTRA_DIST += tests/unit/view_checks.h tests/unit/view_scenes.h

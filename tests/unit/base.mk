check_PROGRAMS += \
	tests/unit/boxtree \
	tests/unit/convex \
	tests/unit/decode \
	tests/unit/error \
	tests/unit/expression \
	tests/unit/frame \
	tests/unit/layers \
	tests/unit/map \
	tests/unit/memory \
	tests/unit/mounts \
	tests/unit/profile \
	tests/unit/region \
	tests/unit/report \
	tests/unit/script \
	tests/unit/segment \
	tests/unit/solid \
	tests/unit/table \
	tests/unit/text \
	tests/unit/units \
	tests/unit/utf8 \
	tests/unit/words

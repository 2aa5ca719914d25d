libfitup_a_SOURCES += \
	core/view/camera.h

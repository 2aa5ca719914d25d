check_PROGRAMS += \
	tests/flows/mold_tree \
	tests/screens/mold_tree \
	tests/unit/mold_places

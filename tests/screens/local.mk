check_PROGRAMS += \
	tests/screens/bash \
	tests/screens/building \
	tests/screens/bytes \
	tests/screens/changes \
	tests/screens/cutting \
	tests/screens/formed \
	tests/screens/forms \
	tests/screens/import \
	tests/screens/jobcard \
	tests/screens/kernel \
	tests/screens/keyboards \
	tests/screens/kiosk \
	tests/screens/looking \
	tests/screens/lookup \
	tests/screens/mold_checks \
	tests/screens/monkey \
	tests/screens/robots \
	tests/screens/search \
	tests/screens/order \
	tests/screens/parts \
	tests/screens/plans \
	tests/screens/sharing \
	tests/screens/shell \
	tests/screens/tables \
	tests/screens/templates \
	tests/screens/terminals \
	tests/screens/welding

EXTRA_DIST += tests/screens/everywhere.h tests/screens/operator.h tests/screens/traffic.h

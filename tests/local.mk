# A test program is one file of the same name.
LDADD = $(SUPPORT_LIBS) $(FITUP_LIBS) $(TESTING_LIBS)
TESTS = $(check_PROGRAMS)

include tests/support/local.mk
include tests/unit/base.mk
include tests/unit/view.mk
include tests/unit/weld.mk
include tests/flows/local.mk
include tests/screens/local.mk
include tests/bench/local.mk
include tests/unit/readers.mk
include tests/unit/writers.mk
include tests/unit/formed.mk
include tests/unit/mold_tree.mk
include tests/unit/solids.mk
include tests/unit/design.mk
include tests/unit/toolpath.mk

# Built only by tests/fuzz/run, since they need clang.
EXTRA_PROGRAMS = tests/fuzz/csv tests/fuzz/dstv tests/fuzz/dxf tests/fuzz/script
FUZZ_LIBS = $(FITUP_LIBS) -fsanitize=fuzzer
tests_fuzz_csv_LDADD = $(FUZZ_LIBS)
tests_fuzz_dstv_LDADD = $(FUZZ_LIBS)
tests_fuzz_dxf_LDADD = $(FUZZ_LIBS)
tests_fuzz_script_LDADD = $(FUZZ_LIBS)

EXTRA_DIST += tests/fuzz/fuzz.h tests/fuzz/run tests/fuzz/seeds

# Built only by tests/fuzz/run, since they need clang.
EXTRA_PROGRAMS += tests/fuzz/csv tests/fuzz/dstv tests/fuzz/dxf tests/fuzz/script
tests_fuzz_csv_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_dstv_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_dxf_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_script_LDFLAGS = -fsanitize=fuzzer

EXTRA_DIST += tests/fuzz/fuzz.h tests/fuzz/run tests/fuzz/seeds

# Figures depend on the machine, so "make check" leaves them out.
bench_programs = tests/bench/speed tests/bench/line tests/bench/scale tests/bench/shop \
	tests/bench/holes tests/bench/mold_check tests/bench/plan tests/bench/recognize \
	tests/bench/design tests/bench/drawing tests/bench/gcode
tests_bench_design_CPPFLAGS = $(AM_CPPFLAGS) $(SLVS_CPPFLAGS)
tests_bench_design_LDADD = $(LDADD) $(SLVS_LIBS)
EXTRA_PROGRAMS = $(bench_programs)
CLEANFILES += $(bench_programs)
EXTRA_DIST += tests/bench/measure.h

.PHONY: bench
bench: $(bin_PROGRAMS) $(bench_programs)
	@status=0; for program in $(bench_programs); do \
	$(AM_TESTS_ENVIRONMENT) $$program || status=1; done; exit $$status

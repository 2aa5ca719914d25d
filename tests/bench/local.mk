# Figures depend on the machine, so "make check" leaves them out.
bench_programs = tests/bench/speed tests/bench/scale tests/bench/shop tests/bench/mold_check tests/bench/plan
bench_programs += tests/bench/holes tests/bench/recognize
bench_programs += tests/bench/gcode tests/bench/drawing
bench_programs += tests/bench/holes tests/bench/line tests/bench/recognize
bench_programs += tests/bench/design
tests_bench_design_CPPFLAGS = $(AM_CPPFLAGS) $(SLVS_CPPFLAGS)
tests_bench_design_LDADD = $(LDADD) $(SLVS_LIBS)
EXTRA_PROGRAMS = $(bench_programs)
CLEANFILES += $(bench_programs)
EXTRA_DIST += tests/bench/measure.h

.PHONY: bench
bench: $(bin_PROGRAMS) $(bench_programs)
	@status=0; for program in $(bench_programs); do \
	$(AM_TESTS_ENVIRONMENT) $$program || status=1; done; exit $$status

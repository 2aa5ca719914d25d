# Figures depend on the machine, so "make check" leaves them out.
EXTRA_PROGRAMS = tests/bench/speed tests/bench/scale tests/bench/shop
CLEANFILES += $(EXTRA_PROGRAMS)
EXTRA_DIST += tests/bench/measure.h

.PHONY: bench
bench: fitup$(EXEEXT) $(EXTRA_PROGRAMS)
	@status=0; for program in $(EXTRA_PROGRAMS); do \
	$(AM_TESTS_ENVIRONMENT) $$program || status=1; done; exit $$status

# Figures depend on the machine, so "make check" leaves them out.
EXTRA_PROGRAMS = tests/bench/speed tests/bench/scale
CLEANFILES += $(EXTRA_PROGRAMS)
EXTRA_DIST += tests/bench/measure.h

.PHONY: bench
bench: fitup$(EXEEXT) tests/bench/speed$(EXEEXT) tests/bench/scale$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) tests/bench/speed$(EXEEXT); small=$$?; \
	$(AM_TESTS_ENVIRONMENT) tests/bench/scale$(EXEEXT) && exit $$small

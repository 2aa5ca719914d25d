# Figures depend on the machine, so "make check" leaves them out.
EXTRA_PROGRAMS = tests/bench/speed
CLEANFILES += $(EXTRA_PROGRAMS)

.PHONY: bench
bench: fitup$(EXEEXT) tests/bench/speed$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) tests/bench/speed$(EXEEXT)

# Helpers that the tests share.
check_LIBRARIES = tests/support/libsupport.a
tests_support_libsupport_a_SOURCES = \
	tests/support/check.c tests/support/check.h \
	tests/support/csv.c tests/support/csv.h \
	tests/support/drawn.h \
	tests/support/emulator.c tests/support/emulator.h \
	tests/support/kernel.c tests/support/kernel.h \
	tests/support/process.c tests/support/process.h \
	tests/support/random.c tests/support/random.h \
	tests/support/run.c tests/support/run.h \
	tests/support/sandbox.c tests/support/sandbox.h \
	tests/support/shop.c tests/support/shop.h \
	tests/support/stream.c tests/support/stream.h \
	tests/support/terminal.c tests/support/terminal.h
SUPPORT_LIBS = tests/support/libsupport.a

# A sanitizer's report would otherwise end in exit 1, or none, and pass for a refusal.
AM_TESTS_ENVIRONMENT = \
	export FITUP='$(abs_top_builddir)/fitup$(EXEEXT)' FITUP_SOURCE='$(abs_top_srcdir)' \
	FITUP_OCCT='$(with_occt)' \
	ASAN_OPTIONS="exitcode=99:$$ASAN_OPTIONS" \
	UBSAN_OPTIONS="halt_on_error=1:exitcode=99:$$UBSAN_OPTIONS";
EXTRA_DIST += tests/support/sheet.h

AC_INIT([fitup], [0.1])
AC_CONFIG_SRCDIR([core/base/memory.c])
AC_CONFIG_AUX_DIR([.autotools])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Werror])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_CXX
AM_PROG_AR
AC_PROG_RANLIB
AC_SEARCH_LIBS([sqrt], [m])
AC_SEARCH_LIBS([iconv_open], [iconv])

PKG_CHECK_MODULES([CURSES], [ncursesw])
PKG_CHECK_MODULES([EDIT], [libedit])
PKG_CHECK_MODULES([GEOS], [geos >= 3.10])
PKG_CHECK_MODULES([SQLITE], [sqlite3 >= 3.37])
AC_CHECK_LIB([sqlite3], [sqlite3session_create], [:],
    [AC_MSG_ERROR([undo needs an SQLite that was built with its session extension])],
    [$SQLITE_LIBS])
PKG_CHECK_MODULES([TESTING], [cmocka vterm], [],
    [AC_MSG_WARN([without cmocka and libvterm, "make check" will not build])])

AC_ARG_WITH([occt], [AS_HELP_STRING([--without-occt],
    [leave out fitup-kernel, and with it STEP files; --with-occt=DIR names Open CASCADE's headers])],
    [], [with_occt=yes])
AS_IF([test "x$with_occt" = xyes], [with_occt=/usr/include/opencascade])
AS_IF([test "x$with_occt" != xno && test ! -f "$with_occt/STEPControl_Reader.hxx"],
    [AC_MSG_ERROR([Open CASCADE is not in $with_occt; see --with-occt=DIR and --without-occt])])
AC_SUBST([OCCT_CPPFLAGS], ["-isystem $with_occt"])
AC_SUBST([with_occt])
AM_CONDITIONAL([WITH_OCCT], [test "x$with_occt" != xno])

# Only the benchmark of designs uses SolveSpace's library, to be measured beside it.
AC_ARG_WITH([slvs], [AS_HELP_STRING([--without-slvs], [do not benchmark beside SolveSpace's library])])
AS_IF([test "x$with_slvs" != xno],
    [AC_CHECK_LIB([slvs], [Slvs_Solve],
        [AC_SUBST([SLVS_CPPFLAGS], [-DHAVE_SLVS]) AC_SUBST([SLVS_LIBS], [-lslvs])])])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "x$enable_werror" = xyes], [AC_SUBST([WERROR], [-Werror])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

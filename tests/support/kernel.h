/* For tests of STEP files, which need fitup-kernel. */
#ifndef FITUP_TESTS_KERNEL_H
#define FITUP_TESTS_KERNEL_H

/* In a build --without-occt it skips the test, saying so. */
void need_kernel(void);

/* Of all the solids in a STEP file, as the kernel reads them. */
double step_volume(const char *file);

#endif

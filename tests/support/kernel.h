/* For tests of STEP files, which need fitup-kernel. */
#ifndef FITUP_TESTS_KERNEL_H
#define FITUP_TESTS_KERNEL_H

/* In a build --without-occt it skips the test, saying so. */
void need_kernel(void);

/* For the rest of the test, a shell script stands in for the kernel. */
void use_kernel(const char *script);

/* The least that passes for a STEP file. */
#define WHOLE_FILE                                                                         \
    "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"                              \
    "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\n" \
    "DATA;\n#1=CARTESIAN_POINT('',(0.,0.,0.));\nENDSEC;\nEND-ISO-10303-21;\n"

/* Of all the solids in a STEP file, as the kernel reads them. */
double step_volume(const char *file);

#endif

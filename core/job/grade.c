#include "core/job/grade.h"

#include "core/base/memory.h"

#include <regex.h>

/* Stainless comes before steel, whose word it may hold. */
static const struct {
    GradeFamily family;
    const char *pattern;
} patterns[] = {
    {{"stainless steel", 7900, FAMILY_STAINLESS},
     "stainless|inox|^(aisi|sus|sts|ss)?[ "
     "-]?(304|309|310|316|321)(l|h|ti)?$|^1\\.4[345][0-9]{2}$|^x[0-9]+crni"},
    {{"aluminium", 2700, FAMILY_ALUMINIUM},
     "alumin|^alu?$|^al ?mg|^(en ?aw|aa|al)?[ "
     "-]?(1050|1100|3003|5005|5052|5083|5086|5754|6061|6063|6082)([^0-9]|$)"},
    {{"steel", 7850, FAMILY_STEEL},
     "steel|^(s|p|e|q)[2-9][0-9]{2}([^0-9]|$)|^(ss|sm)(400|490)|^st ?[345][0-9]|^(astm )?a "
     "?(36|516|572|992)([^0-9]|$)|^dc0[1-6]$"},
};

const GradeFamily *grade_family(const char *grade)
{
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        regex_t pattern;
        if (regcomp(&pattern, patterns[i].pattern, REG_EXTENDED | REG_ICASE | REG_NOSUB) != 0)
            continue;
        int status = regexec(&pattern, grade, 0, NULL, 0);
        regfree(&pattern);
        if (status == 0)
            return &patterns[i].family;
    }
    return NULL;
}

#include "core/machining/standards.h"

#include <math.h>

#define THREAD(size, ...)                    \
    {                                        \
        "M" #size, .detail = &(const Thread) \
        {                                    \
            size, __VA_ARGS__                \
        }                                    \
    }

const Choice threads[] = {{"usual"},
                          THREAD(3, 0.5, 2.5, 3.4, 6, 3.4),
                          THREAD(4, 0.7, 3.3, 4.5, 8, 4.4),
                          THREAD(5, 0.8, 4.2, 5.5, 10, 5.4),
                          THREAD(6, 1, 5, 6.6, 11, 6.4),
                          THREAD(8, 1.25, 6.8, 9, 15, 8.6),
                          THREAD(10, 1.5, 8.5, 11, 18, 10.6),
                          THREAD(12, 1.75, 10.2, 13.5, 20, 12.6),
                          THREAD(14, 2, 12, 15.5, 24, 14.6),
                          THREAD(16, 2, 14, 17.5, 26, 16.6),
                          THREAD(20, 2.5, 17.5, 22, 33, 20.6),
                          THREAD(24, 3, 21, 26, 40, 24.8),
                          {0}};

const Choice hole_fits[] = {
    [FIT_USUAL] = {"usual", NULL, "What its function asks for, if anything."},
    [FIT_FREE] = {"free", NULL, "No fit."},
    [FIT_H6] = {"H6"},
    [FIT_H7] = {"H7"},
    [FIT_H8] = {"H8"},
    [FIT_H9] = {"H9"},
    [FIT_H11] = {"H11"},
    {0}};

static const double sizes[] = {3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500};

/* In micrometres, up to each of those sizes. */
static const struct {
    int grade;
    double widths[COUNT_OF(sizes)];
} grades[] = {
    {6, {6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40}},
    {7, {10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63}},
    {8, {14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97}},
    {9, {25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155}},
    {11, {60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400}},
};

int fit_grade(HoleFit fit)
{
    return fit >= FIT_H6 ? grades[fit - FIT_H6].grade : FREE_GRADE;
}

double grade_size(size_t nth)
{
    return nth < COUNT_OF(sizes) ? sizes[nth] : 0;
}

double grade_width(int grade, double size)
{
    for (size_t row = 0; row < COUNT_OF(grades); row++)
        for (size_t i = 0; i < COUNT_OF(sizes) && grades[row].grade == grade; i++)
            if (size <= sizes[i])
                return grades[row].widths[i] / 1000;
    return NAN;
}

int grade_within(double width, double size)
{
    /* Beyond the table a grade only gets wider, so its last column errs on the safe side. */
    size = fmin(size, sizes[COUNT_OF(sizes) - 1]);
    for (size_t row = COUNT_OF(grades); row-- > 0;)
        if (grade_width(grades[row].grade, size) <= width + 1e-9)
            return grades[row].grade;
    return grades[0].grade - 1;
}

const char *thread_word(const Thread *thread)
{
    for (const Choice *choice = threads; thread && choice->word; choice++)
        if (choice->detail == thread)
            return choice->word;
    return NULL;
}

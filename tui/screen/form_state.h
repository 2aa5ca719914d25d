/* What the keys of a form (form.c) and its drawing (form_draw.c) share. Not for use elsewhere. */
#ifndef FITUP_SCREEN_FORM_STATE_H
#define FITUP_SCREEN_FORM_STATE_H

#include "tui/screen/offers.h"
#include "tui/screen/screen.h"

typedef struct {
    Screen screen;
    Draft draft;
    size_t at;     /* an entry, or one of the two rows after them */
    bool unfolded; /* the advanced fields show */
    bool typing;   /* so a value that is not whole yet is not called wrong */
    bool insisted; /* on going on, so even a field that was never filled is called wrong */
    bool saved;
    int top; /* the first line that shows */
} Form;

static inline size_t form_more_row(const Form *form)
{
    return form->draft.entries.count;
}
static inline size_t form_save_row(const Form *form)
{
    return form->draft.entries.count + 1;
}

/* NULL on the two last rows. */
static inline Entry *form_entry(const Form *form)
{
    return form->at < form_more_row(form) ? &form->draft.entries.items[form->at] : NULL;
}

bool form_shows(const Form *form, size_t row);
void form_draw(Screen *screen, Drawing *drawing);

#endif

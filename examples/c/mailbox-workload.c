// Uses mailbox.h as a busy program would, in batches. Its coverage tells tso-lint which lines are hot.
#include <stdio.h>

#include "mailbox.h"

enum { BATCHES = 1000, BATCH = 32 };

int main(void)
{
    static struct mailbox box;
    int letters[BATCH];
    long sum = 0;

    mailbox_init(&box);
    for (int i = 0; i < BATCH; i++)
        letters[i] = i;
    for (int batch = 0; batch < BATCHES; batch++) {
        for (unsigned left = mailbox_post(&box, letters, BATCH); left > 0; left--)
            sum += mailbox_take(&box);
    }
    printf("%ld\n", sum);
    return 0;
}

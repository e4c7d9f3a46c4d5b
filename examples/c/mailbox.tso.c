// The reader of mailbox.h can sleep for ever, so main never returns. Verdict: unsafe, 2 fences.
// tso-lint: cflags -DMAILBOX_SIZE=2
// tso-lint: require safe
#include <assert.h>
#include <pthread.h>

#include "mailbox.h"

static struct mailbox box;

static void *reader(void *unused)
{
    assert(mailbox_take(&box) == 7);
    assert(mailbox_take(&box) == 8);
    return unused;
}

static void *writer(void *unused)
{
    static const int letters[] = {7, 8};
    mailbox_post(&box, letters, 2);
    return unused;
}

int main(void)
{
    pthread_t r, w;
    mailbox_init(&box);
    pthread_create(&r, NULL, reader, NULL);
    pthread_create(&w, NULL, writer, NULL);
    pthread_join(w, NULL);
    pthread_join(r, NULL);
    return 0;
}

/* memset, memcpy and memmove: no clipping and no record of damage, so the speed of light. */
#include <string.h>

#include "peers.h"

/* Known only at run time, as it is to every library; the compiler would inline a constant. */
static volatile size_t row_bytes = 2 * SIDE;

static void fill_full(void) { memset(in.canvas, color, sizeof in.canvas); }

static void fill_small(void) {
    size_t bytes = row_bytes;
    for (int y = 0; y < BAR_HEIGHT; y++) memset(&in.canvas[(AT_Y + y) * WIDTH + AT_X], color, bytes);
}

static void blit_full(void) { memcpy(in.canvas, in.picture, sizeof in.canvas); }

static void blit_small(void) {
    size_t bytes = row_bytes;
    for (int y = 0; y < SIDE; y++) {
        memcpy(&in.canvas[(AT_Y + y) * WIDTH + AT_X], &in.picture[(FROM_Y + y) * WIDTH + FROM_X], bytes);
    }
}

static void scroll(void) {
    for (uint16_t *row = in.canvas; row < in.canvas + HEIGHT * WIDTH; row += WIDTH) {
        memmove(row, row + SCROLL, 2 * (WIDTH - SCROLL));
        memset(row + WIDTH - SCROLL, color, 2 * SCROLL);
    }
}

const struct path *libc_paths(void) {
    static const struct path paths[] = {
        {"FILL_FULL", "libc", fill_full}, {"FILL_SMALL", "libc", fill_small},
        {"BLIT_FULL", "libc", blit_full}, {"BLIT_SMALL", "libc", blit_small},
        {"SCROLL", "libc", scroll},       {"PRESENT", "libc", blit_full},
      {0, 0, 0}};
    return paths;
}

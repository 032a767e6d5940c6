/* The C peers of the kernel benchmark: what they share. Sizes match bench/Inputs.java. */
#ifndef PEERS_H
#define PEERS_H

#include <stdint.h>

enum {
    WIDTH = 800,
    HEIGHT = 480,
    PITCH = 2 * WIDTH,
    AT_X = 123, /* where the small shapes go */
    AT_Y = 77,
    FROM_X = 301, /* where blits come from */
    FROM_Y = 150,
    SIDE = 100,
    BAR_HEIGHT = 40,
    SCROLL = 8,
    POINTS = 62,
    CENTRE_X = 400,
    CENTRE_Y = 240,
    RADIUS = 100,
    ARC_START = 30, /* degrees clockwise from twelve o'clock */
    ARC_END = 300,
    ANGLE = 30,
  PEN = 10,
  END_X = AT_X + 600, /* of the lines from (AT_X, AT_Y) */
  END_Y = AT_Y + 300,
    KEY = 0xF81F,
    TEXT_LENGTH = 40,
    GLYPHS = 128,
    CARD_WIDTH = 400,
    CARD_HEIGHT = 240,
    LINE_HEIGHT = 24,
    FIRST_COLOR = 0x5A5A
};

/* Read from the file that the Java side writes. Glyphs have a byte a pixel, 0 or 255. */
struct inputs {
    uint16_t canvas[HEIGHT * WIDTH];
    uint16_t picture[HEIGHT * WIDTH];
    uint16_t sprite[SIDE * SIDE];
    uint16_t points[POINTS][2];
    uint8_t text[TEXT_LENGTH];
    uint8_t small_glyphs[GLYPHS * 16 * 8];
    uint8_t large_glyphs[GLYPHS * 32 * 16];
    /* Alpha or coverage. A picture with alpha takes its colours from the start of "picture". */
    uint8_t icon[SIDE * SIDE];
    uint8_t glass[SIDE * SIDE];
    uint8_t card[CARD_HEIGHT * CARD_WIDTH];
    uint8_t line[LINE_HEIGHT * WIDTH];
    uint16_t piece_count;
    uint16_t pieces[TEXT_LENGTH][4]; /* x, y, width and height of each glyph in "line" */
};

/* One way for one library to draw one case. A list ends with an empty entry. */
struct path {
    const char *name;
    const char *peer;
    void (*draw)(void);
};

extern struct inputs in;

/* The colour to draw in. It changes on every call, and its two bytes are equal, for memset. */
extern uint16_t color;

static inline uint8_t red(uint16_t c) { return (uint8_t)((c >> 8 & 0xF8) | c >> 13); }
static inline uint8_t green(uint16_t c) { return (uint8_t)((c >> 3 & 0xFC) | (c >> 9 & 3)); }
static inline uint8_t blue(uint16_t c) { return (uint8_t)((c << 3 & 0xF8) | (c >> 2 & 7)); }

/* Each prepares whatever its library can prepare ahead, and returns its paths. */
const struct path *libc_paths(void);
const struct path *pixman_paths(void);
const struct path *sdl_paths(void);
const struct path *pixman_blend_paths(void);
const struct path *sdl_blend_paths(void);

#endif

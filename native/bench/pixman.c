/* pixman. It has no one-pixel lines or circles; a key colour is prepared ahead as alpha. */
#include <math.h>
#include <pixman.h>
#include <stddef.h>

#include "peers.h"

enum { WORDS = PITCH / 4, REACH = 72 /* of a turned square from its centre */ };

static pixman_image_t *canvas, *picture, *sprite, *turned, *white;
static pixman_glyph_cache_t *cache;
static pixman_glyph_t small_text[TEXT_LENGTH], large_text[TEXT_LENGTH];
static uint32_t sprite_argb[SIDE * SIDE];

static void fill(int x, int y, int width, int height) {
    pixman_fill((uint32_t *)in.canvas, WORDS, 16, x, y, width, height, color);
}

static void blt(uint16_t *from, int sx, int sy, int x, int y, int width, int height) {
    pixman_blt((uint32_t *)from, (uint32_t *)in.canvas, WORDS, WORDS, 16, 16, sx, sy, x, y, width, height);
}

static void composite(pixman_op_t op, pixman_image_t *from, int sx, int sy, int x, int y, int w, int h) {
    pixman_image_composite32(op, from, NULL, canvas, sx, sy, 0, 0, x, y, w, h);
}

static void text(const pixman_glyph_t *glyphs) {
    pixman_color_t rgb = {red(color) * 257, green(color) * 257, blue(color) * 257, 0xFFFF};
    pixman_image_t *ink = pixman_image_create_solid_fill(&rgb);
    pixman_composite_glyphs_no_mask(PIXMAN_OP_OVER, ink, canvas, 0, 0, 0, 0, cache, TEXT_LENGTH, glyphs);
    pixman_image_unref(ink);
}

static void fill_full(void) { fill(0, 0, WIDTH, HEIGHT); }
static void fill_small(void) { fill(AT_X, AT_Y, SIDE, BAR_HEIGHT); }
static void xor_full(void) { composite(PIXMAN_OP_DIFFERENCE, white, 0, 0, 0, 0, WIDTH, HEIGHT); }
static void xor_small(void) { composite(PIXMAN_OP_DIFFERENCE, white, 0, 0, AT_X, AT_Y, SIDE, BAR_HEIGHT); }
static void blt_full(void) { blt(in.picture, 0, 0, 0, 0, WIDTH, HEIGHT); }
static void src_full(void) { composite(PIXMAN_OP_SRC, picture, 0, 0, 0, 0, WIDTH, HEIGHT); }
static void blt_small(void) { blt(in.picture, FROM_X, FROM_Y, AT_X, AT_Y, SIDE, SIDE); }
static void src_small(void) { composite(PIXMAN_OP_SRC, picture, FROM_X, FROM_Y, AT_X, AT_Y, SIDE, SIDE); }
static void keyed(void) { composite(PIXMAN_OP_OVER, sprite, 0, 0, AT_X, AT_Y, SIDE, SIDE); }
static void text_small(void) { text(small_text); }
static void text_large(void) { text(large_text); }

static void scroll(void) {
    blt(in.canvas, SCROLL, 0, 0, 0, WIDTH - SCROLL, HEIGHT);
    fill(WIDTH - SCROLL, 0, SCROLL, HEIGHT);
}

static void rotated(void) {
    composite(PIXMAN_OP_OVER, turned, -REACH, -REACH, CENTRE_X - REACH, CENTRE_Y - REACH, 2 * REACH, 2 * REACH);
}

static void cache_glyphs(pixman_glyph_t *out, uint8_t *font, int width) {
    for (int i = 0; i < TEXT_LENGTH; i++) {
        uint8_t *bits = font + in.text[i] * 2 * width * width;
        const void *glyph = pixman_glyph_cache_lookup(cache, font, bits);
        if (!glyph) {
            pixman_image_t *mask = pixman_image_create_bits(PIXMAN_a8, width, 2 * width, (uint32_t *)bits, width);
            glyph = pixman_glyph_cache_insert(cache, font, bits, 0, 0, mask);
        }
        out[i] = (pixman_glyph_t){AT_X + i * width, AT_Y, glyph};
    }
}

void pixman_turn(pixman_image_t *square, pixman_filter_t filter) {
    pixman_transform_t turn;
    double angle = ANGLE * M_PI / 180;
    pixman_transform_init_rotate(&turn, pixman_double_to_fixed(cos(angle)), pixman_double_to_fixed(-sin(angle)));
    pixman_transform_translate(&turn, NULL, pixman_int_to_fixed(SIDE / 2), pixman_int_to_fixed(SIDE / 2));
    pixman_image_set_transform(square, &turn);
    pixman_image_set_filter(square, filter, NULL, 0);
}

const struct path *pixman_paths(void) {
    static const struct path paths[] = {
        {"FILL_FULL", "pixman", fill_full},   {"FILL_SMALL", "pixman", fill_small},
        {"XOR_FULL", "pixman", xor_full},     {"XOR_SMALL", "pixman", xor_small},
        {"BLIT_FULL", "pixman", blt_full},    {"BLIT_FULL", "pixman", src_full},
        {"BLIT_SMALL", "pixman", blt_small},  {"BLIT_SMALL", "pixman", src_small},
        {"KEYED", "pixman", keyed},           {"SCROLL", "pixman", scroll},
        {"TEXT_SMALL", "pixman", text_small}, {"TEXT_LARGE", "pixman", text_large},
        {"ROTATED", "pixman", rotated},       {0, 0, 0}};
    canvas = pixman_image_create_bits(PIXMAN_r5g6b5, WIDTH, HEIGHT, (uint32_t *)in.canvas, PITCH);
    picture = pixman_image_create_bits(PIXMAN_r5g6b5, WIDTH, HEIGHT, (uint32_t *)in.picture, PITCH);
    white = pixman_image_create_solid_fill(&(pixman_color_t){0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF});

    for (int i = 0; i < SIDE * SIDE; i++) {
        uint16_t c = in.sprite[i];
        sprite_argb[i] = c == KEY ? 0 : 0xFF000000u | red(c) << 16 | green(c) << 8 | blue(c);
    }
    sprite = pixman_image_create_bits(PIXMAN_a8r8g8b8, SIDE, SIDE, sprite_argb, 4 * SIDE);

    turned = pixman_image_create_bits(PIXMAN_r5g6b5, SIDE, SIDE, (uint32_t *)in.sprite, 2 * SIDE);
    pixman_turn(turned, PIXMAN_FILTER_NEAREST);

    cache = pixman_glyph_cache_create();
    pixman_glyph_cache_freeze(cache);
    cache_glyphs(small_text, in.small_glyphs, 8);
    cache_glyphs(large_text, in.large_glyphs, 16);
    return paths;
}

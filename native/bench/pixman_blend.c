/* pixman, blending. Pictures are premultiplied ahead, and shapes are cut into triangles ahead. */
#include <pixman.h>
#include <stdlib.h>

#include "blend.h"

enum { REACH = 73 /* of a turned square from its centre */, ARC_PARTS = 9 };

void pixman_turn(pixman_image_t *square, pixman_filter_t filter);

static pixman_image_t *canvas, *inks[2], *veils[2], *mask, *icon, *glass, *card, *turned;
static pixman_glyph_cache_t *cache;
static pixman_glyph_t glyphs[TEXT_LENGTH];
static pixman_triangle_t arc[2 * ARC_STEPS], corners[4][CORNER_STEPS], needle[2], curve[POINTS - 1][2];

static void over(pixman_image_t *from, pixman_image_t *through, int sx, int sy, int x, int y, int w, int h) {
    pixman_image_composite32(PIXMAN_OP_OVER, from, through, canvas, sx, sy, 0, 0, x, y, w, h);
}

static void triangles(const pixman_triangle_t *list, int count) {
    pixman_composite_triangles(PIXMAN_OP_OVER, inks[color & 1], canvas, PIXMAN_a8, 0, 0, 0, 0, count, list);
}

static void fill(int x, int y, int width, int height) {
    pixman_fill((uint32_t *)in.canvas, PITCH / 4, 16, x, y, width, height, color);
}

static void masked(void) { over(inks[color & 1], mask, 0, 0, AT_X, AT_Y, SIDE, SIDE); }
static void draw_icon(void) { over(icon, NULL, 0, 0, AT_X, AT_Y, SIDE, SIDE); }
static void draw_glass(void) { over(glass, NULL, 0, 0, AT_X, AT_Y, SIDE, SIDE); }
static void draw_card(void) { over(card, NULL, 0, 0, AT_X, AT_Y, CARD_WIDTH, CARD_HEIGHT); }
static void clipped(void) { over(card, NULL, 0, 0, AT_X, AT_Y, SIDE, SIDE); }
static void veil(void) { over(veils[color & 1], NULL, 0, 0, 0, 0, WIDTH, HEIGHT); }
static void rotated(void) { over(turned, NULL, -REACH, -REACH, CENTRE_X - REACH, CENTRE_Y - REACH, 2 * REACH, 2 * REACH); }
static void whole_arc(void) { triangles(arc, 2 * ARC_STEPS); }
static void draw_needle(void) { triangles(needle, 2); }

static void text(void) {
    pixman_composite_glyphs_no_mask(PIXMAN_OP_OVER, inks[color & 1], canvas, 0, 0, 0, 0, cache, in.piece_count, glyphs);
}

/* In parts, pixman looks at less of the empty middle. */
static void arc_in_parts(void) {
    for (int i = 0; i < ARC_PARTS; i++) triangles(arc + i * 2 * ARC_STEPS / ARC_PARTS, 2 * ARC_STEPS / ARC_PARTS);
}

static void draw_curve(void) {
    for (int i = 0; i < POINTS - 1; i++) triangles(curve[i], 2);
}

static void rounded(void) {
    fill(AT_X + CORNER, AT_Y, BOX_WIDTH - 2 * CORNER, CORNER);
    fill(AT_X, AT_Y + CORNER, BOX_WIDTH, SIDE - 2 * CORNER);
    fill(AT_X + CORNER, AT_Y + SIDE - CORNER, BOX_WIDTH - 2 * CORNER, CORNER);
    for (int i = 0; i < 4; i++) triangles(corners[i], CORNER_STEPS);
}

static pixman_point_fixed_t fixed(struct point p) {
    return (pixman_point_fixed_t){pixman_double_to_fixed(p.x), pixman_double_to_fixed(p.y)};
}

static void split(pixman_triangle_t *out, const struct point *quad) {
    out[0] = (pixman_triangle_t){fixed(quad[0]), fixed(quad[1]), fixed(quad[2])};
    out[1] = (pixman_triangle_t){fixed(quad[0]), fixed(quad[2]), fixed(quad[3])};
}

static void cut_shapes(void) {
    struct point quad[4];
    for (int i = 0; i < ARC_STEPS; i++) {
        split(arc + 2 * i, (struct point[]){on_arc(RADIUS, i), on_arc(RADIUS, i + 1), on_arc(RADIUS - PEN, i + 1), on_arc(RADIUS - PEN, i)});
    }
    for (int i = 0; i < 4 * CORNER_STEPS; i++) {
        int corner = i / CORNER_STEPS, step = i % CORNER_STEPS;
        corners[corner][step] = (pixman_triangle_t){fixed(on_corner(corner, 0, 0)), fixed(on_corner(corner, CORNER, step)),
                                                    fixed(on_corner(corner, CORNER, step + 1))};
    }
    needle_corners(quad);
    split(needle, quad);
    for (int i = 0; i < POINTS - 1; i++) {
        curve_corners(quad, i);
        split(curve[i], quad);
    }
}

static pixman_image_t *premultiplied(const uint8_t *alpha, int width, int height) {
    pixman_image_t *image = pixman_image_create_bits(PIXMAN_a8r8g8b8, width, height, NULL, 0);
    for (int i = 0; i < width * height; i++) {
        uint32_t a = alpha[i];
        uint16_t c = in.picture[i];
        pixman_image_get_data(image)[i] = a << 24 | red(c) * a / 255 << 16 | green(c) * a / 255 << 8 | blue(c) * a / 255;
    }
    return image;
}

static pixman_image_t *solid(uint16_t c, int alpha) {
    int scale = 257 * alpha / 255;
    return pixman_image_create_solid_fill(&(pixman_color_t){red(c) * scale, green(c) * scale, blue(c) * scale, 257 * alpha});
}

static void cache_glyphs(void) {
    pixman_image_t *line = pixman_image_create_bits(PIXMAN_a8, WIDTH, LINE_HEIGHT, (uint32_t *)in.line, WIDTH);
    cache = pixman_glyph_cache_create();
    pixman_glyph_cache_freeze(cache);
    for (int i = 0; i < in.piece_count; i++) {
        uint16_t *box = in.pieces[i];
        pixman_image_t *piece = pixman_image_create_bits(PIXMAN_a8, box[2], box[3], NULL, 0);
        pixman_image_composite32(PIXMAN_OP_SRC, line, NULL, piece, box[0], box[1], 0, 0, 0, 0, box[2], box[3]);
        glyphs[i] = (pixman_glyph_t){AT_X + box[0], AT_Y + box[1], pixman_glyph_cache_insert(cache, line, box, 0, 0, piece)};
    }
}

const struct path *pixman_blend_paths(void) {
    static const struct path paths[] = {
        {"MASK", "pixman", masked},             {"MASK_FIRST", "pixman", masked},
        {"SMOOTH_TEXT", "pixman", text},        {"ALPHA_ICON", "pixman", draw_icon},
        {"ALPHA_GLASS", "pixman", draw_glass},  {"ALPHA_CARD", "pixman", draw_card},
        {"ALPHA_CLIPPED", "pixman", clipped},   {"VEIL", "pixman", veil},
        {"SMOOTH_ROTATED", "pixman", rotated},  {"ROUNDED", "pixman", rounded},
        {"SMOOTH_ARC", "pixman", whole_arc},    {"SMOOTH_ARC", "pixman", arc_in_parts},
        {"NEEDLE", "pixman", draw_needle},      {"CURVE", "pixman", draw_curve},
        {0, 0, 0}};
    canvas = pixman_image_create_bits(PIXMAN_r5g6b5, WIDTH, HEIGHT, (uint32_t *)in.canvas, PITCH);
    for (int i = 0; i < 2; i++) {
        inks[i] = solid(i ? ~FIRST_COLOR : FIRST_COLOR, 255);
        veils[i] = solid(i ? ~FIRST_COLOR : FIRST_COLOR, VEIL);
    }
    mask = pixman_image_create_bits(PIXMAN_a8, SIDE, SIDE, (uint32_t *)in.icon, SIDE);
    icon = premultiplied(in.icon, SIDE, SIDE);
    glass = premultiplied(in.glass, SIDE, SIDE);
    card = premultiplied(in.card, CARD_WIDTH, CARD_HEIGHT);
    turned = premultiplied(in.icon, SIDE, SIDE);
    pixman_turn(turned, PIXMAN_FILTER_BILINEAR);
    cache_glyphs();
    cut_shapes();
    return paths;
}

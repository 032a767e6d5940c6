/*
 * SDL2 and SDL2_gfx, blending. Pictures and glyphs are run-length encoded ahead, in each colour. A
 * smooth shape is a filled polygon with an anti-aliased outline, which is all that they offer.
 */
#include <SDL.h>
#include <SDL2_gfxPrimitives.h>
#include <SDL2_rotozoom.h>

#include "blend.h"

static SDL_Surface *canvas, *masks[2], *plain_masks[2], *glyphs[2][TEXT_LENGTH], *veils[2];
static SDL_Surface *icon, *plain_icon, *glass, *plain_glass, *card;
static SDL_Renderer *renderer;

struct polygon {
    int count;
    Sint16 x[2 * ARC_STEPS + 2], y[2 * ARC_STEPS + 2];
};

static struct polygon arc, box, needle, curve[POINTS - 1];

#define RGB red(color), green(color), blue(color)

/* Takes its colours from the picture, unless one is given. */
static SDL_Surface *surface(const uint8_t *alpha, int stride, int width, int height, int ink, int rle) {
    SDL_Surface *made = SDL_CreateRGBSurfaceWithFormat(0, width, height, 32, SDL_PIXELFORMAT_ARGB8888);
    for (int i = 0; i < width * height; i++) {
        uint16_t c = ink < 0 ? in.picture[i] : ink;
        ((uint32_t *)made->pixels)[i] = (uint32_t)alpha[i / width * stride + i % width] << 24 | red(c) << 16 | green(c) << 8 | blue(c);
    }
    SDL_SetSurfaceRLE(made, rle);
    return made;
}

static void blit(SDL_Surface *from, int x, int y) { SDL_BlitSurface(from, NULL, canvas, &(SDL_Rect){x, y, 0, 0}); }

static void masked(void) { blit(masks[color & 1], AT_X, AT_Y); }
static void masked_plain(void) { blit(plain_masks[color & 1], AT_X, AT_Y); }
static void draw_icon(void) { blit(icon, AT_X, AT_Y); }
static void draw_glass(void) { blit(glass, AT_X, AT_Y); }
static void draw_plain_glass(void) { blit(plain_glass, AT_X, AT_Y); }
static void draw_card(void) { blit(card, AT_X, AT_Y); }
static void clipped(void) { SDL_BlitSurface(card, &(SDL_Rect){0, 0, SIDE, SIDE}, canvas, &(SDL_Rect){AT_X, AT_Y, 0, 0}); }
static void veil_surface(void) { blit(veils[color & 1], 0, 0); }

static void text(void) {
    for (int i = 0; i < in.piece_count; i++) blit(glyphs[color & 1][i], AT_X + in.pieces[i][0], AT_Y + in.pieces[i][1]);
}

static void veil_fill(void) {
    boxRGBA(renderer, 0, 0, WIDTH - 1, HEIGHT - 1, RGB, VEIL);
    SDL_RenderFlush(renderer);
}

static void rotated(void) {
    SDL_Surface *turned = rotozoomSurface(plain_icon, -ANGLE, 1, SMOOTHING_ON);
    blit(turned, CENTRE_X - turned->w / 2, CENTRE_Y - turned->h / 2);
    SDL_FreeSurface(turned);
}

static void polygons(const struct polygon *list, int count) {
    for (const struct polygon *each = list; each < list + count; each++) {
        filledPolygonRGBA(renderer, each->x, each->y, each->count, RGB, 255);
        aapolygonRGBA(renderer, each->x, each->y, each->count, RGB, 255);
    }
    SDL_RenderFlush(renderer);
}

static void draw_arc(void) { polygons(&arc, 1); }
static void draw_needle(void) { polygons(&needle, 1); }
static void rounded(void) { polygons(&box, 1); }

/* Two thin lines side by side are quicker than a polygon. */
static void draw_curve(void) {
    for (const struct polygon *each = curve; each < curve + POINTS - 1; each++) {
        aalineRGBA(renderer, each->x[0], each->y[0], each->x[1], each->y[1], RGB, 255);
        aalineRGBA(renderer, each->x[3], each->y[3], each->x[2], each->y[2], RGB, 255);
    }
    SDL_RenderFlush(renderer);
}

static void add(struct polygon *to, struct point point) {
    to->x[to->count] = (Sint16)point.x;
    to->y[to->count++] = (Sint16)point.y;
}

static void cut_shapes(void) {
    struct point quad[4];
    for (int i = 0; i <= ARC_STEPS; i++) add(&arc, on_arc(RADIUS - 0.5, i));
    for (int i = ARC_STEPS; i >= 0; i--) add(&arc, on_arc(RADIUS - PEN + 0.5, i));
    for (int i = 0; i < 4 * (CORNER_STEPS + 1); i++) add(&box, on_corner(i / (CORNER_STEPS + 1), CORNER - 0.5, i % (CORNER_STEPS + 1)));
    needle_corners(quad);
    for (int i = 0; i < 4; i++) add(&needle, quad[i]);
    for (int i = 0; i < 4 * (POINTS - 1); i++) {
        curve_corners(quad, i / 4);
        add(curve + i / 4, quad[i % 4]);
    }
}

const struct path *sdl_blend_paths(void) {
    static const struct path paths[] = {
        {"MASK", "SDL2", masked},            {"MASK_FIRST", "SDL2", masked_plain},
        {"SMOOTH_TEXT", "SDL2", text},       {"ALPHA_ICON", "SDL2", draw_icon},
        {"ALPHA_GLASS", "SDL2", draw_glass}, {"ALPHA_GLASS", "SDL2", draw_plain_glass},
        {"ALPHA_CARD", "SDL2", draw_card},   {"ALPHA_CLIPPED", "SDL2", clipped},
        {"VEIL", "SDL2", veil_surface},      {"VEIL", "SDL2", veil_fill},
        {"SMOOTH_ROTATED", "SDL2", rotated}, {"ROUNDED", "SDL2", rounded},
        {"SMOOTH_ARC", "SDL2", draw_arc},    {"NEEDLE", "SDL2", draw_needle},
        {"CURVE", "SDL2", draw_curve},       {0, 0, 0}};
    canvas = SDL_CreateRGBSurfaceWithFormatFrom(in.canvas, WIDTH, HEIGHT, 16, PITCH, SDL_PIXELFORMAT_RGB565);
    renderer = SDL_CreateSoftwareRenderer(canvas);
    for (int i = 0; i < 2; i++) {
        uint16_t ink = i ? ~FIRST_COLOR : FIRST_COLOR;
        masks[i] = surface(in.icon, SIDE, SIDE, SIDE, ink, 1);
        plain_masks[i] = surface(in.icon, SIDE, SIDE, SIDE, ink, 0);
        for (int k = 0; k < in.piece_count; k++) {
            uint16_t *piece = in.pieces[k];
            glyphs[i][k] = surface(in.line + piece[1] * WIDTH + piece[0], WIDTH, piece[2], piece[3], ink, 1);
        }
        veils[i] = SDL_CreateRGBSurfaceWithFormat(0, WIDTH, HEIGHT, 16, SDL_PIXELFORMAT_RGB565);
        SDL_FillRect(veils[i], NULL, ink);
        SDL_SetSurfaceAlphaMod(veils[i], VEIL);
        SDL_SetSurfaceBlendMode(veils[i], SDL_BLENDMODE_BLEND);
    }
    icon = surface(in.icon, SIDE, SIDE, SIDE, -1, 1);
    plain_icon = surface(in.icon, SIDE, SIDE, SIDE, -1, 0);
    glass = surface(in.glass, SIDE, SIDE, SIDE, -1, 1);
    plain_glass = surface(in.glass, SIDE, SIDE, SIDE, -1, 0);
    card = surface(in.card, CARD_WIDTH, CARD_WIDTH, CARD_HEIGHT, -1, 1);
    cut_shapes();
    return paths;
}

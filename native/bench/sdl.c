/* SDL2's surfaces and software renderer, and SDL2_gfx. They have no XOR. */
#include <SDL.h>
#include <SDL2_gfxPrimitives.h>
#include <SDL2_rotozoom.h>

#include "peers.h"

static SDL_Surface *canvas, *picture, *plain_sprite, *rle_sprite, *opaque_sprite;
static SDL_Renderer *renderer;
static SDL_Texture *texture;
static SDL_Point points[POINTS];

/* Run-length encoded ahead, by font, then by which of the two colours, then by character. */
static SDL_Surface *glyphs[2][2][GLYPHS];

#define RGBA red(color), green(color), blue(color), 255

static SDL_Surface *wrap(uint16_t *pixels, int width, int height) {
    return SDL_CreateRGBSurfaceWithFormatFrom(pixels, width, height, 16, 2 * width, SDL_PIXELFORMAT_RGB565);
}

static SDL_Surface *with_key(SDL_Surface *surface, int rle) {
    SDL_SetColorKey(surface, SDL_TRUE, KEY);
    SDL_SetSurfaceRLE(surface, rle);
    return surface;
}

static void blit(SDL_Surface *from, int sx, int sy, int x, int y, int width, int height) {
    SDL_BlitSurface(from, &(SDL_Rect){sx, sy, width, height}, canvas, &(SDL_Rect){x, y, width, height});
}

static SDL_Surface *glyph(int large, uint8_t character) {
    SDL_Surface **slot = &glyphs[large][color & 1][character];
    if (!*slot) {
        int width = 8 << large;
        int area = 2 * width * width;
        const uint8_t *bits = (large ? in.large_glyphs : in.small_glyphs) + character * area;
        uint16_t *pixels = SDL_malloc(2 * (size_t)area);
        for (int i = 0; i < area; i++) pixels[i] = bits[i] ? color : KEY;
        *slot = with_key(wrap(pixels, width, 2 * width), 1);
    }
    return *slot;
}

static void text(int large) {
    int width = 8 << large;
    for (int i = 0; i < TEXT_LENGTH; i++) {
        blit(glyph(large, in.text[i]), 0, 0, AT_X + i * width, AT_Y, width, 2 * width);
    }
}

static void fill_full(void) { SDL_FillRect(canvas, NULL, color); }
static void fill_small(void) { SDL_FillRect(canvas, &(SDL_Rect){AT_X, AT_Y, SIDE, BAR_HEIGHT}, color); }
static void blit_full(void) { blit(picture, 0, 0, 0, 0, WIDTH, HEIGHT); }
static void blit_small(void) { blit(picture, FROM_X, FROM_Y, AT_X, AT_Y, SIDE, SIDE); }
static void keyed_rle(void) { blit(rle_sprite, 0, 0, AT_X, AT_Y, SIDE, SIDE); }
static void keyed_plain(void) { blit(plain_sprite, 0, 0, AT_X, AT_Y, SIDE, SIDE); }
static void text_small(void) { text(0); }
static void text_large(void) { text(1); }

static void scroll(void) {
    blit(canvas, SCROLL, 0, 0, 0, WIDTH - SCROLL, HEIGHT);
    SDL_FillRect(canvas, &(SDL_Rect){WIDTH - SCROLL, 0, SCROLL, HEIGHT}, color);
}

static void polyline(void) {
    SDL_SetRenderDrawColor(renderer, RGBA);
    SDL_RenderDrawLines(renderer, points, POINTS);
    SDL_RenderFlush(renderer);
}

static void circle(void) {
    circleRGBA(renderer, CENTRE_X, CENTRE_Y, RADIUS, RGBA);
    SDL_RenderFlush(renderer);
}

static void disc(void) {
    filledCircleRGBA(renderer, CENTRE_X, CENTRE_Y, RADIUS, RGBA);
    SDL_RenderFlush(renderer);
}

static void arc(void) {
    arcRGBA(renderer, CENTRE_X, CENTRE_Y, RADIUS, ARC_START + 270, ARC_END - 90, RGBA);
    SDL_RenderFlush(renderer);
}

/* SDL2_gfx rounds the corners to whole pixels; this width comes closest to ours. */
static void thick(void) {
  thickLineRGBA(renderer, AT_X, AT_Y, END_X, END_Y, PEN + 1, RGBA);
  SDL_RenderFlush(renderer);
}

/* SDL has no dashes, so it is handed each as a line of its own. */
static void dashed(void) {
  SDL_SetRenderDrawColor(renderer, RGBA);
  for (int step = 0; step < END_X - AT_X; step += 6) {
    SDL_RenderDrawLine(renderer, AT_X + step, AT_Y + step / 2, AT_X + step + 3, AT_Y + step / 2 + 2);
  }
  SDL_RenderFlush(renderer);
}

static void thick_dashed(void) {
  double length = SDL_sqrt((END_X - AT_X) * (END_X - AT_X) + (END_Y - AT_Y) * (END_Y - AT_Y));
  double ux = (END_X - AT_X) / length, uy = (END_Y - AT_Y) / length;
  for (double from = 0; from < length; from += 6 * PEN) {
    double to = SDL_min(from + 4 * PEN - 1, length);
    thickLineRGBA(renderer, AT_X + from * ux + 0.5, AT_Y + from * uy + 0.5, AT_X + to * ux + 0.5,
                  AT_Y + to * uy + 0.5, PEN + 1, RGBA);
  }
  SDL_RenderFlush(renderer);
}

static void copy_turned(void) {
    SDL_Rect to = {CENTRE_X - SIDE / 2, CENTRE_Y - SIDE / 2, SIDE, SIDE};
    SDL_RenderCopyEx(renderer, texture, NULL, &to, ANGLE, NULL, SDL_FLIP_NONE);
    SDL_RenderFlush(renderer);
}

static void rotozoom(void) {
    SDL_Surface *turned = rotozoomSurface(opaque_sprite, -ANGLE, 1, SMOOTHING_OFF);
    blit(turned, 0, 0, CENTRE_X - turned->w / 2, CENTRE_Y - turned->h / 2, turned->w, turned->h);
    SDL_FreeSurface(turned);
}

const struct path *sdl_paths(void) {
    static const struct path paths[] = {
        {"FILL_FULL", "SDL2", fill_full},   {"FILL_SMALL", "SDL2", fill_small},
        {"BLIT_FULL", "SDL2", blit_full},   {"BLIT_SMALL", "SDL2", blit_small},
        {"KEYED", "SDL2", keyed_rle},       {"KEYED_FIRST", "SDL2", keyed_plain},
        {"SCROLL", "SDL2", scroll},         {"POLYLINE", "SDL2", polyline},
        {"CIRCLE", "SDL2", circle},         {"DISC", "SDL2", disc},
        {"ARC", "SDL2", arc},               {"TEXT_SMALL", "SDL2", text_small},
        {"TEXT_LARGE", "SDL2", text_large}, {"ROTATED", "SDL2", copy_turned},
        {"ROTATED", "SDL2", rotozoom},      {"THICK", "SDL2", thick},
      {"DASHED", "SDL2", dashed},         {"THICK_DASHED", "SDL2", thick_dashed},
      {0, 0, 0}};
    SDL_SetHint(SDL_HINT_RENDER_BATCHING, "1");
    SDL_SetHint(SDL_HINT_RENDER_LINE_METHOD, "2"); /* its own line drawer, not a list of points */
    canvas = wrap(in.canvas, WIDTH, HEIGHT);
    picture = wrap(in.picture, WIDTH, HEIGHT);
    plain_sprite = with_key(wrap(in.sprite, SIDE, SIDE), 0);
    rle_sprite = with_key(wrap(in.sprite, SIDE, SIDE), 1);
    opaque_sprite = SDL_ConvertSurfaceFormat(wrap(in.sprite, SIDE, SIDE), SDL_PIXELFORMAT_ARGB8888, 0);
    renderer = SDL_CreateSoftwareRenderer(canvas);
    texture = SDL_CreateTextureFromSurface(renderer, opaque_sprite);
    for (int i = 0; i < POINTS; i++) points[i] = (SDL_Point){in.points[i][0], in.points[i][1]};
    return paths;
}

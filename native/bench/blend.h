/* What the peers of the cases that blend share. Sizes match bench/BlendInputs.java. */
#ifndef BLEND_H
#define BLEND_H

#include <math.h>

#include "peers.h"

enum { ARC_STEPS = 54, CORNER_STEPS = 4, CORNER = 16, BOX_WIDTH = 200, VEIL = 153, NEEDLE = 140, CURVE_PEN = 2 };

struct point {
    double x, y;
};

/* Degrees are clockwise from twelve o'clock. */
static inline struct point polar(double x, double y, double radius, double degrees) {
    return (struct point){x + radius * sin(degrees * M_PI / 180), y - radius * cos(degrees * M_PI / 180)};
}

static inline struct point on_arc(double radius, int step) {
    return polar(CENTRE_X, CENTRE_Y, radius, ARC_START + (ARC_END - ARC_START) * step / (double)ARC_STEPS);
}

/* The corners of the rounded box count clockwise from the top right. */
static inline struct point on_corner(int corner, double radius, int step) {
    return polar(corner < 2 ? AT_X + BOX_WIDTH - CORNER : AT_X + CORNER, corner % 3 ? AT_Y + SIDE - CORNER : AT_Y + CORNER,
                 radius, 90 * (corner + step / (double)CORNER_STEPS));
}

/* The four corners of a stroke whose width changes from one end to the other. */
static inline void stroke(struct point *out, struct point from, struct point to, double first, double last) {
    double across = atan2(to.y - from.y, to.x - from.x) * 180 / M_PI;
    out[0] = polar(from.x, from.y, first / 2, across);
    out[1] = polar(to.x, to.y, last / 2, across);
    out[2] = polar(to.x, to.y, -last / 2, across);
    out[3] = polar(from.x, from.y, -first / 2, across);
}

static inline void needle_corners(struct point *out) {
    stroke(out, polar(CENTRE_X, CENTRE_Y, -PEN / 2.5, ANGLE), polar(CENTRE_X, CENTRE_Y, NEEDLE, ANGLE), PEN, 2);
}

static inline void curve_corners(struct point *out, int segment) {
    stroke(out, (struct point){in.points[segment][0], in.points[segment][1]},
           (struct point){in.points[segment + 1][0], in.points[segment + 1][1]}, CURVE_PEN, CURVE_PEN);
}

#endif

/*
 * usage: peers FOLDER CASE MILLISECONDS
 *
 * Times every path for the case on FOLDER/inputs, and prints "PEER NANOSECONDS PICTURE" for each.
 * PICTURE is a file with the canvas after one call, so that the caller can check what was drawn.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "peers.h"

enum { SAMPLES = 5 };

_Alignas(4096) struct inputs in;
uint16_t color;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

static double sample(const struct path *path, double nanos) {
    double start = now();
    double elapsed;
    long calls = 0;
    do {
        long batch = calls / 8 + 1; /* so that reading the clock costs next to nothing */
        for (long i = 0; i < batch; i++) {
            color = (uint16_t)~color;
            path->draw();
        }
        calls += batch;
    } while ((elapsed = now() - start) < nanos);
    return elapsed / (double)calls;
}

static void transfer(const char *name, const char *mode, void *data, size_t size) {
    FILE *file = fopen(name, mode);
    if (!file || (*mode == 'r' ? fread(data, size, 1, file) : fwrite(data, size, 1, file)) != 1) {
        fprintf(stderr, "peers: cannot use %s\n", name);
        exit(2);
    }
    fclose(file);
}

int main(int argc, char **argv) {
    char inputs[4096];
    char picture[4096];
    if (argc != 4) {
        fputs("usage: peers FOLDER CASE MILLISECONDS\n", stderr);
        return 2;
    }
    snprintf(inputs, sizeof inputs, "%s/inputs", argv[1]);
    transfer(inputs, "rb", &in, sizeof in);
    const struct path *lists[] = {libc_paths(), pixman_paths(), sdl_paths(), pixman_blend_paths(), sdl_blend_paths()};
    for (int list = 0, number = 0; list < (int)(sizeof lists / sizeof *lists); list++) {
        for (const struct path *path = lists[list]; path->name; path++) {
            if (strcmp(path->name, argv[2]) != 0) continue;
            transfer(inputs, "rb", in.canvas, sizeof in.canvas);
            color = FIRST_COLOR;
            path->draw();
            snprintf(picture, sizeof picture, "%s/drawn%d", argv[1], number++);
            transfer(picture, "wb", in.canvas, sizeof in.canvas);

            double best = INFINITY;
            for (int i = 0; i < SAMPLES; i++) best = fmin(best, sample(path, atof(argv[3]) * 1e6));
            printf("%s %.1f %s\n", path->peer, best, picture);
        }
    }
    return 0;
}

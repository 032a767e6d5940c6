/**
 * RGB565 pixels in primitive arrays, and the kernels that draw on them.
 *
 * <p>Every kernel clips once, then works in spans, and allocates nothing. Coordinates and sizes may
 * be anything within {@link io.paneltwin.raster.Canvas#COORDINATE_LIMIT}; cost follows what is
 * visible. A rectangle is its top-left pixel and its size, and is empty unless both sides are
 * positive. Nothing here is thread-safe.
 */
package io.paneltwin.raster;

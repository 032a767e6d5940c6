/**
 * Kernels that blend with the canvas: masks, pictures with alpha, and anti-aliased shapes. They
 * keep the rules of {@link io.paneltwin.raster}. A pixel's centre lies at (x + 0.5, y + 0.5), and a
 * shape covers it by 0.5 plus how far that centre lies inside, from 0 to 1.
 */
package io.paneltwin.raster.smooth;

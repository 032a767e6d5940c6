/**
 * Encodings, fonts and layout. {@code TextPainter} and {@code CellPainter} draw a host's codes in
 * the fixed cells of a {@code Font}, and {@code Typesetter} draws Unicode in a {@code Typeface}. No
 * instance is thread-safe.
 */
package io.paneltwin.text;

/** Encodings, fonts and the layout of fixed-cell text. Nothing here is thread-safe. */
package io.paneltwin.text;

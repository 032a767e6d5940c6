/**
 * Reads a script or another tool's capture as one stream of bytes and times. {@code Formats} tells
 * the file's form, and a parser from one of the packages below reads it.
 */
package io.paneltwin.capture;

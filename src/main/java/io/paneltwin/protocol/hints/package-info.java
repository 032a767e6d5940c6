/**
 * Tells which dialect some bytes belong to, by trying them on every dialect's table of commands.
 * {@code identify} and a running module's hint both get their verdict here.
 */
package io.paneltwin.protocol.hints;

/**
 * Turns a project's TrueType and OpenType fonts into our own format when it is imported. It is all
 * Java, so it needs no FreeType or fontconfig, and gives the same result on every machine.
 */
package io.paneltwin.text.opentype;

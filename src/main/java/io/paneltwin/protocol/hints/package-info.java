/** Tells from the bytes that a module cannot use which dialect they belong to. */
package io.paneltwin.protocol.hints;

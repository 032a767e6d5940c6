/** Writes a project that stands in for a lost one, from what a capture shows of it. */
package io.paneltwin.rescue;

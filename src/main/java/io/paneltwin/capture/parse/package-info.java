/** What the parsers share: lines in, pieces out, and the ways to write a byte or a time. */
package io.paneltwin.capture.parse;

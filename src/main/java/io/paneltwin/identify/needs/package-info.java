/** What a capture shows of a lost project: its screen, pictures, variables and buttons. */
package io.paneltwin.identify.needs;

/**
 * DWIN's DGUS, whose frames start with 5A A5 and read and write a memory of words. This is the wire
 * and the module; {@code system} has what registers and system variables do.
 */
package io.paneltwin.protocol.dgus;

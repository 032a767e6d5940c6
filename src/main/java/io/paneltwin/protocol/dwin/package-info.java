/**
 * The {@code AA opcode data CC 33 C3 3C} family. {@link io.paneltwin.protocol.dwin.Dwin} is the
 * base; Synlink and Ampire are stated as differences from it.
 */
package io.paneltwin.protocol.dwin;

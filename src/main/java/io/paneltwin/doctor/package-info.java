/** Checks of a board that name each fault and its cure. */
package io.paneltwin.doctor;

/**
 * The instrument panel that the simulator shows until a host speaks: a DWIN project and its host.
 */
package io.paneltwin.demo;

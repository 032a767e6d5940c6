/**
 * The instrument panel that the simulator shows until a host speaks, once as a DWIN project and
 * once as pages, each with its host.
 */
package io.paneltwin.demo;

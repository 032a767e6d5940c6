/**
 * The loop that owns the module's state, and the services that a dialect runs on. Only the inbox
 * and the diagnostics may be used from other threads.
 */
package io.paneltwin.runtime;

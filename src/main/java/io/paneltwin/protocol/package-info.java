/**
 * What every dialect shares: commands declared once, as fields and a handler, from which come
 * dispatch, checking, the trace and the reference pages.
 */
package io.paneltwin.protocol;

/**
 * The DWIN_SET folders of T5UIC1 and TA modules, whose pictures and icons are JPEGs. Flash keeps
 * each file as it came, for export, beside its decoded pixels, for drawing.
 */
package io.paneltwin.project.dwin.t5;

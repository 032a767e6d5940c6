/** The DWIN_SET folder of a DGUS module, in any of its three generations: its import and export. */
package io.paneltwin.project.dgus;

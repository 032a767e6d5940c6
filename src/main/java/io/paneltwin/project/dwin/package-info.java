/**
 * The DWIN_SET folder: what all of its kinds share, and the import and export of the classic kind,
 * which DWIN, Synlink and Ampire modules take.
 */
package io.paneltwin.project.dwin;

/** The files in which DWIN's later modules keep numbered JPEGs: .ICL, and T5UIC1's .ICO. */
package io.paneltwin.project.dwin.jpeg;

/**
 * DGUS's controls, which know no wire protocol: the memory that they are bound to, and the scene
 * that repaints those whose words have changed. All of it lives on the module's thread.
 */
package io.paneltwin.controls;

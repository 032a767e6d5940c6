/** Reading a vendor's project files into flash, and writing them out again. */
package io.paneltwin.project;

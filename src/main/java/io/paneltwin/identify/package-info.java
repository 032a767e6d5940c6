/** Says what a captured host speaks, and what it needs of its module. */
package io.paneltwin.identify;

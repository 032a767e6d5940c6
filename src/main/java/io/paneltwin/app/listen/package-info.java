/** Records a live link between a host and its original module. */
package io.paneltwin.app.listen;

/** Reads what logic analysers export: Saleae's and DSView's tables, and sigrok's annotations. */
package io.paneltwin.capture.analyzer;

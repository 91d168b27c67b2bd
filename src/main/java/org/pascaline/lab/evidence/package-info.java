/**
 * The ZIP from which an auditor recomputes a certificate, and the checks of it and of the records.
 */
package org.pascaline.lab.evidence;

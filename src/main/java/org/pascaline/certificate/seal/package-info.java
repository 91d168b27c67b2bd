/** The laboratory's key, and the CMS and PAdES signatures that it makes. */
package org.pascaline.certificate.seal;

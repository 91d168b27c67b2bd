/** What runs, certificates and the register say together: chains, drift, and what falls due. */
package org.pascaline.lab.traceability;

/** The pages of customers, devices, standards' calibrations and traceability. */
package org.pascaline.ui.register;

/** Health, metrics and the log of what happens in the laboratory. */
package org.pascaline.lab.monitoring;

/** The validations of the software that the laboratory has run, kept with their reports. */
package org.pascaline.lab.validation;

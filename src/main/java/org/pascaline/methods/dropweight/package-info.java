/** The drop weight: pressure pulses measured through the refractive index of the fluid. */
package org.pascaline.methods.dropweight;

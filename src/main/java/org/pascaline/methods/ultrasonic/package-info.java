/** The speed of sound in liquids under pressure, and what follows from it and the density. */
package org.pascaline.methods.ultrasonic;

/** The effective area of a pressure balance, by floating it against a reference balance. */
package org.pascaline.methods.crossfloat;

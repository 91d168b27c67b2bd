/**
 * The distortion of a pressure balance's piston and cylinder: by finite elements coupled to the
 * flow between them, and from an experiment with a variable jacket pressure.
 */
package org.pascaline.methods.balance;

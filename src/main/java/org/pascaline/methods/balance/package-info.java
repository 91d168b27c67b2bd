/** The distortion of a pressure balance's piston and cylinder, coupled to the flow between them. */
package org.pascaline.methods.balance;

package org.pascaline.lab.acquisition;

import org.pascaline.method.Method;

/** Something that an operator would now set by hand, which a simulated rig does itself. */
public record Handling(Method method, String what, double value) {}

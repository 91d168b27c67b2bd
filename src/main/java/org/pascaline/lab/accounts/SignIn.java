package org.pascaline.lab.accounts;

import java.io.Serializable;

/**
 * What a session keeps of its sign-in.
 *
 * @param epoch the account's at that time. A new password or disabling raises it
 */
public record SignIn(String username, int epoch) implements Serializable {}

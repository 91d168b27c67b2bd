/** The servers that share a database: who they are, which are alive, and what they say. */
package org.pascaline.lab.servers;

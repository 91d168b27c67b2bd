/** A whole laboratory in one file, from and to either database. */
package org.pascaline.lab.backup;

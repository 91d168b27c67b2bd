/** Where the laboratory's records are: embedded H2, or PostgreSQL. */
package org.pascaline.lab.database;

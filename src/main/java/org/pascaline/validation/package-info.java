/** Published examples and closed forms, evaluated on this installation and compared. */
package org.pascaline.validation;

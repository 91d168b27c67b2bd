/** Customers and their devices, and the import of these and of standards from a spreadsheet. */
package org.pascaline.lab.register;

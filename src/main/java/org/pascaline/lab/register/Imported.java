package org.pascaline.lab.register;

import java.util.List;

/**
 * What an import did, or would do.
 *
 * @param added the title of each new record
 * @param completed the title of each record whose empty fields were filled
 * @param known the number of rows that the register had already
 * @param notes how the file was read
 */
public record Imported(List<String> added, List<String> completed, int known, List<String> notes) {}

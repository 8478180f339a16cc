package org.gearwright.io.internal.table;

import java.util.List;

/**
 * The rows that hold something, before any is known to be the header.
 *
 * @param name the sheet's name in a workbook; empty for text
 * @param keepsEmptyCells false where spaces separate the cells, so that an empty one shifts the rest
 */
record Sheet(String name, List<Row> rows, boolean keepsEmptyCells) {}

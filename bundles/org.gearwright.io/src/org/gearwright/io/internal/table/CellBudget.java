package org.gearwright.io.internal.table;

import org.gearwright.base.internal.InputException;
import org.gearwright.io.internal.TextLimits;

/** Counts what one file holds, over all its sheets. Empty cells count where they stand before a filled one. */
final class CellBudget {
    private static final int MOST_CELLS = 20_000_000;

    private int rows;
    private int cells;

    void spendRow(int width) {
        rows++;
        cells += width;
        if (rows > TextLimits.MOST_LINES || cells > MOST_CELLS) {
            throw new InputException("the table has more than the limit of "
                    + (cells > MOST_CELLS ? MOST_CELLS + " cells" : TextLimits.MOST_LINES + " rows"));
        }
    }
}

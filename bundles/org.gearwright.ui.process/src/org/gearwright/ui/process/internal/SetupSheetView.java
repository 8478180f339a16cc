package org.gearwright.ui.process.internal;

import java.util.Optional;
import org.gearwright.report.internal.Report;
import org.gearwright.tasks.internal.SetupSheet;
import org.gearwright.ui.internal.editor.DocumentTableView;
import org.gearwright.ui.internal.editor.ModelDocument;

/** The active model's machine settings, also in the forms that older machines' dials have. */
public final class SetupSheetView extends DocumentTableView {
    static final String ID = "org.gearwright.ui.process.setupSheet";

    @Override
    protected Optional<Report.Tabular> content(ModelDocument active) {
        return Optional.of(SetupSheet.of(active.model()))
                .filter(sheet -> !sheet.rows().isEmpty());
    }

    @Override
    protected String hint() {
        return "Open a gear to see its machine settings.";
    }
}

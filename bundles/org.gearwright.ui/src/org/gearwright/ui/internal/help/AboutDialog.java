package org.gearwright.ui.internal.help;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.gearwright.base.internal.Product;
import org.gearwright.ui.internal.Icons;
import org.gearwright.ui.internal.widgets.Forms;

/** The product's version and licence, and the notices of the libraries that come with it. */
public final class AboutDialog extends Dialog {
    private static final String NOTICES = "releng/third-party/";

    public AboutDialog(Shell parent) {
        super(parent);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText("About " + Product.NAME);
        CLabel title = Forms.named("version", new CLabel(area, SWT.NONE));
        title.setImage(JFaceResources.managerFor(title).create(Icons.named("banner")));
        title.setText(
                Product.NAME + " " + Product.VERSION + "\nDesign, make, measure and correct gears and cams.\nJava "
                        + Runtime.version() + " on " + Platform.getOS() + ", " + Platform.getOSArch());
        CTabFolder tabs = new CTabFolder(area, SWT.BORDER);
        Forms.filling().hint(720, 300).applyTo(tabs);
        tab(tabs, "Licence", Manual.text("LICENSE.md"));
        tab(tabs, "Third-party notices", notices());
        tabs.setSelection(0);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true)
                .setFocus();
    }

    private static void tab(CTabFolder tabs, String title, String content) {
        StyledText text = Forms.named(title, new StyledText(tabs, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
        text.setMargins(8, 8, 8, 8);
        text.setText(content);
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(text);
    }

    /** From the list that the archives' notices are made of. Its rows are: bundles, project, licence, texts. */
    private static String notices() {
        List<String[]> rows = Manual.text(NOTICES + "libraries.txt")
                .lines()
                .filter(line -> !line.startsWith("#") && !line.isBlank())
                .map(line -> line.split("\\|", -1))
                .toList();
        return Product.NAME
                + " comes with these libraries. Their own notices are inside their jars, in the folder plugins.\n\n"
                + rows.stream().map(row -> row[1] + ": " + row[2]).distinct().collect(Collectors.joining("\n"))
                + rows.stream()
                        .flatMap(row -> Arrays.stream(row[3].split(" ")))
                        .filter(name -> name.startsWith("licences/"))
                        .distinct()
                        .map(name -> "\n\n==== " + name + " ====\n\n" + Manual.text(NOTICES + name))
                        .collect(Collectors.joining());
    }
}

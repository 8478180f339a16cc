package org.gearwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.gearwright.ui.internal.Workspace;
import org.gearwright.ui.internal.editor.ModelEditor;
import org.junit.jupiter.api.Test;

/** The design pages in a window of 1280 × 720, or on the whole screen if one is asked for. */
class LayoutTest extends WorkbenchCase {
    /** An example, its page, and the name of the picture there. */
    private static final List<String> PAGES = List.of(
            "cylindrical/spur.gw design picture",
            "hypoid/pinion.gw design picture",
            "bevel/design.gw design picture",
            "cylindrical/pair.gw mesh mesh",
            "face/pair.gw contact pair",
            "cam/rocker.gw motion timing",
            "five-axis/table-ac.gw machine errors",
            "cylindrical/hobbed.gw hobbing picture",
            "cylindrical/cavity.gw mould picture",
            "reports/company.gw template sheet",
            "centre/master-plan.gw plan picture");

    @Test
    void nothingLiesOffThePageAndAllWordsCanBeRead() throws PartInitException {
        Shell window = User.window();
        Rectangle before = window.getBounds();
        if (System.getenv("GEARWRIGHT_SCREEN") == null) {
            window.setMaximized(false);
            User.settle();
            window.setBounds(0, 0, 1280, 720);
            User.waitUntil("the window is small", () -> window.getSize().x <= 1280);
        }
        try {
            User.page()
                    .setPerspective(
                            PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithLabel("Design"));
            List<String> faults = new ArrayList<>();
            for (String page : PAGES) {
                faultsOf(page.split(" ")).forEach(fault -> faults.add(page + ": " + fault));
            }
            assertEquals(List.of(), faults);
        } finally {
            window.setBounds(before);
            User.settle();
        }
    }

    private static List<String> faultsOf(String[] page) throws PartInitException {
        User.page().closeAllEditors(false);
        Workspace.open(example(page[0]));
        ((ModelEditor) User.page().getActiveEditor()).setActivePage(page[1]);
        User.settle();
        User.screenshot("layout-" + page[0].replaceAll("\\W", "-") + "-" + page[1]);
        List<String> faults = new ArrayList<>();
        ScrolledForm form = User.find(ScrolledForm.class, any -> true, "the page");
        Point content = form.getContent().getSize();
        if (content.x > form.getSize().x || content.y > form.getSize().y) {
            faults.add("the page of " + content + " overhangs " + form.getSize());
        }
        Point picture = User.find(Control.class, page[2]).getSize();
        if (picture.x < 280 || picture.x * picture.y < 60_000) {
            faults.add("the picture is only " + picture);
        }
        User.visible(ScrolledComposite.class)
                .filter(scroller -> scroller.getContent().getSize().x > scroller.getSize().x)
                .forEach(scroller ->
                        faults.add("fields of " + scroller.getContent().getSize() + " are cut off"));
        User.visible(Control.class)
                .filter(control -> control instanceof Label || control instanceof StyledText || control instanceof Text)
                .filter(control -> control.getSize().y > 8 && control.isEnabled())
                .filter(control ->
                        Math.abs(lightness(control.getForeground()) - lightness(control.getBackground())) < 0.35)
                .forEach(control -> faults.add(control + " cannot be read"));
        return faults;
    }

    private static double lightness(Color colour) {
        return (0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue()) / 255;
    }
}

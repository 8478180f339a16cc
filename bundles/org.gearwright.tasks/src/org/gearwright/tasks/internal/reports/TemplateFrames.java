package org.gearwright.tasks.internal.reports;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gearwright.base.internal.Texts;
import org.gearwright.model.internal.Validation;
import org.gearwright.tasks.internal.template.FrameContent;
import org.gearwright.tasks.internal.template.Paper;
import org.gearwright.tasks.internal.template.ReportTemplate;
import org.gearwright.tasks.internal.template.TemplateFactory;
import org.gearwright.tasks.internal.template.TemplateFrame;

/** Adds frames to report templates, and checks that they lie on the paper. */
public final class TemplateFrames {
    private static final int MOST_FRAMES = 200;

    private TemplateFrames() {}

    public static double paperWidthMm(Paper paper) {
        return switch (paper) {
            case A4 -> 210;
            case A4_LANDSCAPE -> 297;
            case A3_LANDSCAPE -> 420;
            case LETTER -> 215.9;
            case LETTER_LANDSCAPE -> 279.4;
        };
    }

    public static double paperHeightMm(Paper paper) {
        return switch (paper) {
            case A4, A3_LANDSCAPE -> 297;
            case A4_LANDSCAPE -> 210;
            case LETTER -> 279.4;
            case LETTER_LANDSCAPE -> 215.9;
        };
    }

    public static Optional<TemplateFrame> find(ReportTemplate template, String id) {
        return template.getFrames().stream()
                .filter(frame -> frame.getId().equals(id))
                .findFirst();
    }

    /** A frame on page 1, named like "chart2". A chart or table frame shows the first that has no frame yet. */
    public static TemplateFrame add(ReportTemplate template, FrameContent content) {
        String stem = content.getLiteral().split("-")[0];
        int number = IntStream.iterate(1, next -> next + 1)
                .filter(next -> find(template, stem + next).isEmpty())
                .findFirst()
                .orElseThrow();
        TemplateFrame frame = TemplateFactory.eINSTANCE.createTemplateFrame();
        frame.eClass().getEAllAttributes().forEach(feature -> frame.eSet(feature, feature.getDefaultValue()));
        frame.setId(stem + number);
        frame.setContent(content);
        frame.setNumber(Math.min(number, 99));
        frame.setText(content == FrameContent.TEXT ? "Text" : "");
        template.getFrames().add(frame);
        return frame;
    }

    /** In whole millimetres, and pushed back onto the paper. */
    public static void place(TemplateFrame frame, double left, double top, double width, double height) {
        Paper paper = ((ReportTemplate) frame.eContainer()).getPaper();
        frame.setWidth(within(width, 5, paperWidthMm(paper)));
        frame.setHeight(within(height, 5, paperHeightMm(paper)));
        frame.setLeft(within(left, 0, paperWidthMm(paper) - frame.getWidth()));
        frame.setTop(within(top, 0, paperHeightMm(paper) - frame.getHeight()));
    }

    static void addUsual(ReportTemplate template) {
        place(add(template, FrameContent.TITLE_BLOCK), 15, 15, 180, 24);
        place(add(template, FrameContent.SUMMARY), 15, 43, 180, 40);
        place(add(template, FrameContent.CHART), 15, 87, 88, 66);
        place(add(template, FrameContent.CHART), 107, 87, 88, 66);
        place(add(template, FrameContent.TABLE), 15, 157, 180, 105);
    }

    /** Keeps the frames in proportion when the paper changes. */
    static void rescale(ReportTemplate template, Paper before) {
        double across = paperWidthMm(template.getPaper()) / paperWidthMm(before);
        double down = paperHeightMm(template.getPaper()) / paperHeightMm(before);
        if (before != template.getPaper()) {
            template.getFrames()
                    .forEach(frame -> place(
                            frame,
                            across * frame.getLeft(),
                            down * frame.getTop(),
                            across * frame.getWidth(),
                            down * frame.getHeight()));
        }
    }

    static void check(ReportTemplate template, Validation validation) {
        if (template.getFrames().size() > MOST_FRAMES) {
            validation.report("paper", "there are more frames than the limit of " + MOST_FRAMES);
        }
        Set<String> seen = new HashSet<>();
        for (TemplateFrame frame : template.getFrames()) {
            String id = frame.getId();
            if (!id.matches("[a-z]+\\d+") || !seen.add(id)) {
                validation.report(
                        "paper", "a frame is named " + Texts.quoted(id) + "; each needs its own name, like chart1");
            }
            if (frame.getLeft() + frame.getWidth() > paperWidthMm(template.getPaper())) {
                validation.report(id + ".width", id + " runs over the paper's right edge");
            }
            if (frame.getTop() + frame.getHeight() > paperHeightMm(template.getPaper())) {
                validation.report(id + ".height", id + " runs over the paper's bottom edge");
            }
        }
    }

    private static double within(double value, double least, double most) {
        return Math.max(least, Math.min(Math.rint(value), Math.floor(most)));
    }
}

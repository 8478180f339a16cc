package org.gearwright.ui.design.internal.template;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.XYLayout;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.XYLayoutEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.gearwright.report.internal.Layout;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;
import org.gearwright.tasks.internal.reports.TemplateFrames;
import org.gearwright.tasks.internal.template.FrameContent;
import org.gearwright.tasks.internal.template.ReportTemplate;
import org.gearwright.tasks.internal.template.TemplateFrame;
import org.gearwright.ui.internal.editor.Diagrams;
import org.gearwright.ui.internal.editor.ModelDocument;
import org.gearwright.ui.internal.widgets.ScreenPen;

/** One page as it will print, with its frames on top. */
final class SheetPart extends AbstractGraphicalEditPart {
    private static final int BORDER = 10;

    private final ModelDocument document;
    private final Consumer<String> onRefusal;
    private final Consumer<String> onCreated;
    private Optional<Drawing> drawing = Optional.empty();
    private Optional<Image> painted = Optional.empty();
    private int page = 1;

    SheetPart(ModelDocument document, Consumer<String> onRefusal, Consumer<String> onCreated) {
        this.document = document;
        this.onRefusal = onRefusal;
        this.onCreated = onCreated;
        setModel(document);
    }

    void show(int pageNumber, Optional<Drawing> printed) {
        page = pageNumber;
        drawing = printed;
        forgetImage();
        refresh();
        for (Object child : getChildren()) {
            ((EditPart) child).refresh();
        }
        getFigure().repaint();
    }

    Rectangle boxOf(String id) {
        double scale = pixelsPerMm();
        return TemplateFrames.find(template(), id)
                .map(frame -> new Rectangle(
                        BORDER + (int) Math.round(scale * frame.getLeft()),
                        BORDER + (int) Math.round(scale * frame.getTop()),
                        (int) Math.round(scale * frame.getWidth()),
                        (int) Math.round(scale * frame.getHeight())))
                .orElse(new Rectangle());
    }

    Command remove(String id) {
        return edit(
                "Remove " + id,
                template -> template.getFrames().removeIf(frame -> frame.getId().equals(id)));
    }

    @Override
    protected IFigure createFigure() {
        Figure sheet = new Figure() {
            @Override
            protected void paintFigure(@Nullable Graphics graphics) {
                painted = painted.or(() -> Optional.of(paintedPage()));
                Objects.requireNonNull(graphics).drawImage(painted.orElseThrow(), BORDER, BORDER);
            }
        };
        sheet.setLayoutManager(new XYLayout());
        getViewer().getControl().addListener(SWT.Dispose, event -> forgetImage());
        return sheet;
    }

    @Override
    protected List<String> getModelChildren() {
        return template().getFrames().stream()
                .filter(frame -> frame.getPage() == page)
                .map(frame -> frame.getId().intern())
                .distinct()
                .toList();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new XYLayoutEditPolicy() {
            @Override
            protected Command createChangeConstraintCommand(@Nullable EditPart child, @Nullable Object box) {
                String id = (String) Objects.requireNonNull(child).getModel();
                return edit(
                        "Move " + id,
                        template -> place(TemplateFrames.find(template, id).orElseThrow(), (Rectangle)
                                Objects.requireNonNull(box)));
            }

            @Override
            protected Command getCreateCommand(@Nullable CreateRequest request) {
                FrameContent content =
                        (FrameContent) Objects.requireNonNull(request).getNewObjectType();
                Rectangle box = (Rectangle) getConstraintFor(request);
                return edit("Add " + content.getLiteral(), template -> {
                    TemplateFrame frame = TemplateFrames.add(template, content);
                    frame.setPage(page);
                    place(frame, box);
                    onCreated.accept(frame.getId());
                });
            }
        });
    }

    /** A box that was only clicked has no size, and keeps the frame's. So does a size that the drag has not changed. */
    private void place(TemplateFrame frame, Rectangle box) {
        double scale = pixelsPerMm();
        DoubleBinaryOperator length =
                (pixels, mm) -> pixels <= 0 || Math.abs(pixels - scale * mm) < 1 ? mm : pixels / scale;
        TemplateFrames.place(
                frame,
                (box.x - BORDER) / scale,
                (box.y - BORDER) / scale,
                length.applyAsDouble(box.width, frame.getWidth()),
                length.applyAsDouble(box.height, frame.getHeight()));
    }

    /** Kept as an image, since a drag repaints the sheet at every step. */
    private Image paintedPage() {
        double scale = pixelsPerMm();
        Image image = new Image(
                Display.getCurrent(),
                (int) (scale * TemplateFrames.paperWidthMm(template().getPaper())),
                (int) (scale * TemplateFrames.paperHeightMm(template().getPaper())));
        GC gc = new GC(image);
        try (ScreenPen pen = ScreenPen.asPrinted(gc)) {
            drawing.ifPresent(printed -> printed.paint(pen, scale / Layout.POINTS_PER_MM, new Xy(0, 0)));
        } finally {
            gc.dispose();
        }
        return image;
    }

    private void forgetImage() {
        painted.ifPresent(Image::dispose);
        painted = Optional.empty();
    }

    private double pixelsPerMm() {
        Point size = getViewer().getControl().getSize();
        return Math.max(
                0.5,
                Math.min(
                        (size.x - 2.0 * BORDER)
                                / TemplateFrames.paperWidthMm(template().getPaper()),
                        (size.y - 2.0 * BORDER)
                                / TemplateFrames.paperHeightMm(template().getPaper())));
    }

    private Command edit(String label, Consumer<ReportTemplate> change) {
        return Diagrams.edit(document, label, model -> change.accept((ReportTemplate) model), onRefusal);
    }

    private ReportTemplate template() {
        return (ReportTemplate) document.model();
    }
}

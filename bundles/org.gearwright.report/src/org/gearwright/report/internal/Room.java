package org.gearwright.report.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gearwright.report.internal.drawing.Drawing;
import org.gearwright.report.internal.drawing.Xy;

/** The rectangle round one or more frames of a page. */
record Room(List<Layout.Frame> frames, Xy corner, double width, double height) {

    static Room of(Layout.Frame frame) {
        return new Room(List.of(frame), frame.corner(), frame.width(), frame.height());
    }

    /** With the page's frames that are wanted, unless it would then cover another one. */
    Room joining(Layout layout, Predicate<Layout.Frame> wanted) {
        Map<Boolean, List<Layout.Frame>> page = layout.frames().stream()
                .filter(frame -> frame.page() == frames.get(0).page())
                .collect(Collectors.partitioningBy(frame -> frames.contains(frame) || wanted.test(frame)));
        List<Layout.Frame> joined = page.get(true);
        DoubleSummaryStatistics xs = joined.stream()
                .flatMapToDouble(frame ->
                        DoubleStream.of(frame.corner().x(), frame.corner().x() + frame.width()))
                .summaryStatistics();
        DoubleSummaryStatistics ys = joined.stream()
                .flatMapToDouble(frame ->
                        DoubleStream.of(frame.corner().y(), frame.corner().y() + frame.height()))
                .summaryStatistics();
        Room joint = new Room(
                joined, new Xy(xs.getMin(), ys.getMin()), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        return page.get(false).stream().anyMatch(joint::covers) ? this : joint;
    }

    boolean isLevelWith(Layout.Frame frame) {
        return overlap(corner.y(), height, frame.corner().y(), frame.height());
    }

    /** The largest at which the drawing fits. */
    double scaleOf(Drawing drawing) {
        return Math.min(width / drawing.width(), height / drawing.height());
    }

    private boolean covers(Layout.Frame frame) {
        return isLevelWith(frame) && overlap(corner.x(), width, frame.corner().x(), frame.width());
    }

    /** Frames that only touch do not overlap, however their edges were rounded. */
    private static boolean overlap(double start, double length, double otherStart, double otherLength) {
        return Math.min(start + length, otherStart + otherLength) - Math.max(start, otherStart) > 1e-6;
    }
}

package io.saddlery.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.LegendItemSource;
import org.jfree.chart.annotations.XYShapeAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** One figure in the house style. The only class that knows JFreeChart. */
final class Chart {
    private static final int WIDTH = 560;
    private static final int HEIGHT = 400;
    private static final int MOST_TICKS = 8;
    private static final BasicStroke HAIRLINE = new BasicStroke(0.6f);

    private static final BasicStroke DASHED =
            new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

    private final LegendItemCollection keys = new LegendItemCollection();
    private final Font font = Stream.of("Arial", "Liberation Sans", "Helvetica")
            .map(name -> new Font(name, Font.PLAIN, 13))
            .filter(candidate -> candidate.getFamily(Locale.ROOT).equals(candidate.getName()))
            .findFirst()
            .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    private final DefaultXYDataset data = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    private final NumberAxis horizontal;
    private final NumberAxis vertical;
    private final XYPlot plot;
    private final JFreeChart chart;
    private final List<String> labels = new ArrayList<>();
    private boolean logarithmic;
    private boolean whole;
    private boolean markable;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    static {
        // Otherwise turned labels become outlines, which can be neither edited nor searched.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    Chart(String xLabel, String yLabel) {
        horizontal = axis(xLabel, font);
        vertical = axis(yLabel, font);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setUseOutlinePaint(true);
        renderer.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
        plot = new XYPlot(data, horizontal, vertical, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(10, 4, 4, 24));
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(Palette.INK);
        plot.setOutlineStroke(new BasicStroke(0.8f));
        plot.setDomainGridlinePaint(Palette.GRID);
        plot.setRangeGridlinePaint(Palette.GRID);
        plot.setDomainGridlineStroke(HAIRLINE);
        plot.setRangeGridlineStroke(HAIRLINE);
        chart = new JFreeChart(null, font, plot, false);
        chart.setBackgroundPaint(Color.WHITE);
    }

    /** A chart over the steps of a run. */
    static Chart bySteps(String yLabel) {
        Chart chart = new Chart("step n", yLabel).wholeNumbers();
        chart.horizontal.setLowerMargin(0);
        chart.horizontal.setUpperMargin(0.02);
        return chart;
    }

    private static NumberAxis axis(String label, Font font) {
        NumberAxis axis = new NumberAxis(label);
        axis.setLabelFont(font.deriveFont(14f));
        axis.setLabelPaint(Palette.INK);
        axis.setTickLabelFont(font);
        axis.setTickLabelPaint(Palette.INK);
        axis.setTickLabelInsets(new RectangleInsets(5, 4, 3, 6));
        axis.setTickMarkPaint(Palette.INK);
        axis.setTickMarkStroke(new BasicStroke(0.8f));
        axis.setTickMarkOutsideLength(4);
        axis.setAxisLineVisible(false);
        axis.setAutoRangeIncludesZero(false);
        axis.setAutoRangeMinimumSize(Double.MIN_NORMAL);
        return axis;
    }

    Chart wholeNumbers() {
        whole = true;
        horizontal.setAutoRangeMinimumSize(1);
        return this;
    }

    /** Lets a page's script put marks on it: the figure then states where its axes lie. */
    Chart markable() {
        markable = true;
        // A mark at 0 would be cut in half by the frame.
        horizontal.setAutoRangeStickyZero(false);
        return this;
    }

    /** Call it before adding curves. Values that are not positive are left out. */
    Chart logarithmic() {
        logarithmic = true;
        return this;
    }

    /** A curve over ascending x. The empty label keeps it out of the legend. */
    Chart line(String label, Curve curve, Color color, double width) {
        return path(label, scaled(curve).thinned(), color, new BasicStroke((float) width));
    }

    Chart dashed(String label, Curve curve, Color color) {
        return dashedPath(label, scaled(curve).thinned(), color);
    }

    Chart dashedPath(String label, Curve curve, Color color) {
        return path(label, curve, color, DASHED);
    }

    /** Ends the legend with one entry for all dashed lines. */
    Chart dashedKey(String label) {
        keys.add(new LegendItem(label, null, null, null, renderer.getLegendLine(), DASHED, Palette.INK));
        return this;
    }

    Chart path(String label, Curve curve, Color color) {
        return path(label, curve, color, new BasicStroke(1.6f));
    }

    private Chart path(String label, Curve curve, Color color, BasicStroke stroke) {
        if (curve.x().length == 1) {
            return marks(label, curve, color, 3);
        }
        add(label, curve, color, true).ifPresent(series -> renderer.setSeriesStroke(series, stroke));
        return this;
    }

    Chart dots(String label, Curve curve, Color color, double radius) {
        return marks(label, scaled(curve), color, radius);
    }

    private Chart marks(String label, Curve curve, Color color, double radius) {
        add(label, curve, color, false).ifPresent(series -> {
            renderer.setSeriesShape(series, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
            renderer.setSeriesOutlinePaint(series, Palette.INK);
            renderer.setSeriesOutlineStroke(series, HAIRLINE);
        });
        return this;
    }

    /** A horizontal line, which the axis includes. */
    Chart level(double y) {
        plot.addRangeMarker(new ValueMarker(y, Color.GRAY, new BasicStroke(0.8f)), Layer.BACKGROUND);
        lowest = Math.min(lowest, y);
        highest = Math.max(highest, y);
        return this;
    }

    /** A vertical line, drawn if it is within the range of the data. */
    Chart upright(double x) {
        plot.addDomainMarker(new ValueMarker(x, Color.GRAY, new BasicStroke(0.8f)), Layer.BACKGROUND);
        return this;
    }

    /** Fills the plot with contour bands, and adds their scale. */
    Chart over(Contours contours) {
        Window window = contours.window();
        horizontal.setRange(window.left(), window.right());
        vertical.setRange(window.bottom(), window.top());
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
        List<Contours.Band> bands = contours.bands();
        if (bands.isEmpty()) {
            return this;
        }
        AffineTransform fromUnitSquare =
                new AffineTransform(window.width(), 0, 0, window.height(), window.left(), window.bottom());
        LookupPaintScale scale = new LookupPaintScale(0, bands.size(), Color.WHITE);
        for (int i = 0; i < bands.size(); i++) {
            Contours.Band band = bands.get(i);
            renderer.addAnnotation(
                    new XYShapeAnnotation(
                            fromUnitSquare.createTransformedShape(band.region()),
                            new BasicStroke(0.4f),
                            Color.WHITE,
                            band.color()),
                    Layer.BACKGROUND);
            scale.add(i, band.color());
        }
        NumberAxis axis = axis(contours.quantity(), font);
        axis.setRange(0, bands.size());
        axis.setTickUnit(new NumberTickUnit(
                3,
                new TickFormat(
                        i -> i < bands.size() ? Markup.number(bands.get((int) i).level(), contours.digits()) : "")));
        PaintScaleLegend legend = new PaintScaleLegend(scale, axis);
        legend.setSubdivisionCount(bands.size());
        legend.setPosition(RectangleEdge.RIGHT);
        legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
        legend.setStripWidth(12);
        legend.setMargin(10, 0, 48, 4);
        chart.addSubtitle(legend);
        return this;
    }

    private Curve scaled(Curve curve) {
        return (logarithmic ? curve.mapY(Math::log10) : curve).finite();
    }

    private OptionalInt add(String label, Curve curve, Color color, boolean line) {
        if (curve.isEmpty()) {
            return OptionalInt.empty();
        }
        int series = labels.size();
        labels.add(label);
        data.addSeries(series, new double[][] {curve.x(), curve.y()});
        renderer.setSeriesPaint(series, color);
        renderer.setSeriesLinesVisible(series, line);
        renderer.setSeriesShapesVisible(series, !line);
        renderer.setSeriesVisibleInLegend(series, !label.isEmpty());
        lowest = Math.min(lowest, Arrays.stream(curve.y()).min().orElseThrow());
        highest = Math.max(highest, Arrays.stream(curve.y()).max().orElseThrow());
        return OptionalInt.of(series);
    }

    boolean isEmpty() {
        return labels.isEmpty();
    }

    String svg(String description) {
        if (logarithmic) {
            double bottom = Math.floor(lowest);
            double top = Math.max(Math.ceil(highest), bottom + 1);
            vertical.setRange(bottom, top);
            vertical.setTickUnit(new NumberTickUnit(
                    Math.ceil((top - bottom) / MOST_TICKS), new TickFormat(y -> Markup.powerOfTen(Math.round(y)))));
        } else {
            if (vertical.isAutoRange()) {
                Window padded = Window.around(new Curve(new double[2], new double[] {lowest, highest}), 0.06);
                vertical.setRange(padded.bottom(), padded.top());
            }
            ticks(vertical, false);
        }
        ticks(horizontal, whole);
        if (labels.stream().anyMatch(label -> !label.isEmpty())) {
            renderer.setLegendItemLabelGenerator((dataset, series) -> labels.get(series));
            LegendTitle legend = new LegendTitle(plot);
            legend.setSources(new LegendItemSource[] {plot, () -> keys});
            legend.setPosition(RectangleEdge.BOTTOM);
            legend.setItemFont(font);
            legend.setItemPaint(Palette.INK);
            legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 12));
            chart.addSubtitle(0, legend);
        }
        SvgCanvas canvas = new SvgCanvas();
        try {
            ChartRenderingInfo drawn = new ChartRenderingInfo(null);
            chart.draw(canvas, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT), drawn);
            if (markable) {
                canvas.axes(
                        drawn.getPlotInfo().getDataArea(),
                        new Window(
                                horizontal.getLowerBound(),
                                horizontal.getUpperBound(),
                                vertical.getLowerBound(),
                                vertical.getUpperBound()));
            }
            return canvas.document(description, WIDTH, HEIGHT);
        } finally {
            canvas.dispose();
        }
    }

    /** Round ticks whose labels are the same in every locale and at every scale. */
    private static void ticks(NumberAxis axis, boolean whole) {
        // Long labels, as on a narrow range far from 0, need room.
        double length = axis.getRange().getLength();
        boolean longLabels = length < 1e-2 || length > 1e6 || length < 1e-3 * Math.abs(axis.getLowerBound());
        double least = Math.max(length / (longLabels ? MOST_TICKS - 3 : MOST_TICKS), whole ? 1 : 0);
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double unit = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(size -> size >= least)
                .findFirst()
                .orElse(least);
        axis.setTickUnit(new NumberTickUnit(
                unit, new TickFormat(value -> Markup.number(Math.rint(value / unit) * unit, 12))));
    }

    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1L;

        private final transient DoubleFunction<String> label;

        TickFormat(DoubleFunction<String> label) {
            this.label = label;
        }

        @Override
        @SuppressWarnings("JdkObsolete") // NumberFormat's signature
        public StringBuffer format(double value, StringBuffer to, FieldPosition position) {
            return to.append(label.apply(value).replace('-', '\u2212'));
        }

        @Override
        public StringBuffer format(long value, StringBuffer to, FieldPosition position) {
            return format((double) value, to, position);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            throw new UnsupportedOperationException("Tick labels are not read back.");
        }
    }
}

package io.saddlery.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.List;
import java.util.Locale;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Takes a chart's drawing as plain SVG: paths and editable text, with no ids that could clash within a page. */
final class SvgCanvas extends AbstractGraphics2D {
    private final StringBuilder svg = new StringBuilder();
    private final Graphics2D measuring = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

    SvgCanvas() {
        super(false);
        gc = new GraphicContext();
        measuring.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    String document(String description, int width, int height) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height
                + "\" role=\"img\" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\" text-anchor=\"middle\""
                + " fill-rule=\"evenodd\" stroke-linejoin=\"round\">\n<title>" + Markup.escape(description)
                + "</title>\n" + svg + "</svg>\n";
    }

    /** Notes, for scripts, that this area of the picture shows this window. */
    void axes(Rectangle2D area, Window window) {
        svg.append("<g data-area=\"" + List.of(area.getMinX(), area.getMaxX(), area.getMaxY(), area.getMinY())
                + "\" data-window=\"" + List.of(window.left(), window.right(), window.bottom(), window.top())
                + "\"/>\n");
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        float[] dashes = stroke.getDashArray();
        path(
                shape,
                "fill=\"none\" " + paint("stroke") + " stroke-width=\"" + SvgPath.length(stroke.getLineWidth()) + "\""
                        + (dashes == null
                                ? ""
                                : " stroke-dasharray=\"" + SvgPath.length(dashes[0]) + " " + SvgPath.length(dashes[1])
                                        + "\""));
    }

    @Override
    public void fill(Shape shape) {
        path(shape, paint("fill"));
    }

    private void path(Shape shape, String style) {
        Shape placed = getTransform().createTransformedShape(shape);
        String element = "<path " + style + " d=\"" + SvgPath.of(placed) + "\"/>";
        Rectangle clip = getClipBounds();
        if (clip != null && !clip.equals(clip.union(placed.getBounds()))) {
            // An inner svg element clips to its own box.
            element = String.format(
                    Locale.ROOT,
                    "<svg x=\"%1$d\" y=\"%2$d\" width=\"%3$d\" height=\"%4$d\" viewBox=\"%1$d %2$d %3$d %4$d\">%5$s</svg>",
                    clip.x,
                    clip.y,
                    clip.width,
                    clip.height,
                    element);
        }
        svg.append(element).append('\n');
    }

    @Override
    public void drawString(String text, float x, float y) {
        // Anchored at its middle, a label stays centred in a font other than the one it was measured in.
        double width =
                getFontMetrics(getFont()).getStringBounds(text, measuring).getWidth();
        AffineTransform transform = getTransform();
        Point2D middle = transform.transform(new Point2D.Double(x + width / 2, y), null);
        String left = SvgPath.length(middle.getX());
        String top = SvgPath.length(middle.getY());
        long degrees = Math.round(Math.toDegrees(Math.atan2(transform.getShearY(), transform.getScaleX())));
        svg.append("<text x=\"" + left + "\" y=\"" + top + "\" font-size=\""
                        + getFont().getSize() + "\" " + paint("fill"))
                .append(degrees == 0 ? "" : " transform=\"rotate(" + degrees + " " + left + " " + top + ")\"")
                .append(">" + Markup.svgText(text) + "</text>\n");
    }

    private String paint(String attribute) {
        return attribute + "=\"" + Palette.hex((Color) getPaint()) + "\"";
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return measuring.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return measuring.getDeviceConfiguration();
    }

    @Override
    public void dispose() {
        measuring.dispose();
    }

    @Override
    public Graphics create() {
        throw unused();
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        throw unused();
    }

    @Override
    public void setXORMode(Color color) {
        throw unused();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw unused();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw unused();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw unused();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw unused();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw unused();
    }

    private static UnsupportedOperationException unused() {
        return new UnsupportedOperationException("A figure holds only shapes and plain text.");
    }
}

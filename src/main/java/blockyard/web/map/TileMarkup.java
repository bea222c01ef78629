package blockyard.web.map;

import java.util.List;
import org.unbescape.html.HtmlEscape;

/**
 * The tiles of a map as SVG. A large yard has thousands, and a template takes several times as long over them as over
 * the rest of its page. Every text passes through {@link #escaped}.
 */
final class TileMarkup {
    private final StringBuilder svg = new StringBuilder();

    private TileMarkup() {}

    static String of(List<Tile> tiles) {
        TileMarkup markup = new TileMarkup();
        tiles.forEach(markup::tile);
        return markup.svg.toString();
    }

    private void tile(Tile tile) {
        svg.append("<g");
        attribute("class", tile.style());
        attribute("transform", tile.transform());
        attribute("data-cell", tile.lot());
        attribute("data-block", tile.block());
        svg.append("><title>").append(escaped(tile.title())).append("</title><rect x=\"4\" y=\"4\"");
        attribute("width", tile.width());
        attribute("height", tile.height());
        svg.append(" rx=\"4\"/>");
        FittedText upper = tile.upperText();
        if (upper.present()) {
            text("", tile.centre(), tile.upperLine(), upper);
        }
        text("middle", tile.centre(), tile.middleLine(), tile.middleText());
        if (tile.held()) {
            beginText("lower", tile.centre(), tile.lowerLine());
            endText(tile.lower());
        }
        if (tile.pinned()) {
            svg.append("<path class=\"pin\"");
            attribute("d", tile.pin());
            svg.append("/>");
        }
        svg.append("</g>");
    }

    private void text(String style, int x, int y, FittedText text) {
        beginText(style, x, y);
        attribute("font-size", text.size());
        endText(text.text());
    }

    private void beginText(String style, int x, int y) {
        svg.append("<text");
        attribute("class", style);
        attribute("x", x);
        attribute("y", y);
    }

    private void endText(String text) {
        svg.append('>').append(escaped(text)).append("</text>");
    }

    /** An empty one is left out. */
    private void attribute(String name, Object value) {
        String text = value.toString();
        if (!text.isEmpty()) {
            svg.append(' ').append(name).append("=\"").append(escaped(text)).append('"');
        }
    }

    private static String escaped(String text) {
        return HtmlEscape.escapeHtml4Xml(text);
    }
}

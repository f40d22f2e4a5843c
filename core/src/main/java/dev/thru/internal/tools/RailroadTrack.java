package dev.thru.internal.tools;

import dev.thru.internal.input.MessageText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a railroad diagram. The line enters at its left edge and leaves at its right, at the same height.
 *
 * @param up how far it reaches above that line
 */
public record RailroadTrack(int width, int up, int down, String svg) {
    private static final int CURVE = 10;
    private static final int GAP = 10;
    private static final int HALF_BOX = 12;
    private static final double CHAR_WIDTH = 8.5;
    private static final int WIDEST_ROW = 720;

    public static final RailroadTrack EMPTY = new RailroadTrack(0, 0, 0, "");

    /** Returns a box around a label, which links to {@code anchor} if there is one. */
    public static RailroadTrack box(String label, @Nullable String anchor) {
        int width = widthOf(label) + 2 * GAP;
        String box = "<rect y=\"" + -HALF_BOX + "\" width=\"" + width + "\" height=\"" + 2 * HALF_BOX + "\""
                + (anchor == null ? " rx=\"" + HALF_BOX + "\"" : "") + "/><text x=\"" + width / 2 + "\" y=\"5\">"
                + HtmlEscapes.escape(label) + "</text>";
        return new RailroadTrack(
                width, HALF_BOX, HALF_BOX, anchor == null ? box : "<a href=\"#" + anchor + "\">" + box + "</a>");
    }

    /** Returns the parts one after another, going on to further lines when they get too wide. */
    public static RailroadTrack row(List<RailroadTrack> parts) {
        List<RailroadTrack> lines = new ArrayList<>();
        StringBuilder svg = new StringBuilder();
        RailroadTrack line = EMPTY;
        for (RailroadTrack part : parts) {
            if (line.width > 0 && line.width + part.width > WIDEST_ROW) {
                lines.add(new RailroadTrack(line.width, line.up, line.down, svg.toString()));
                svg.setLength(0);
                line = EMPTY;
            }
            int x = line.width == 0 ? 0 : line.width + GAP;
            svg.append(x == 0 ? "" : path(line.width, 0, "h" + GAP)).append(part.at(x, 0));
            line = new RailroadTrack(x + part.width, Math.max(line.up, part.up), Math.max(line.down, part.down), "");
        }
        lines.add(new RailroadTrack(line.width, line.up, line.down, svg.toString()));
        return lines.size() == 1 ? lines.get(0) : stack(lines);
    }

    private static RailroadTrack stack(List<RailroadTrack> lines) {
        int inner = widest(lines);
        StringBuilder svg = new StringBuilder(path(0, 0, "h" + 2 * CURVE));
        int y = 0;
        for (int i = 0; i < lines.size() - 1; i++) {
            RailroadTrack line = lines.get(i);
            int back = Math.max(line.down + GAP, 2 * CURVE);
            int on = Math.max(lines.get(i + 1).up + GAP, 2 * CURVE);
            String turn = "h" + (inner - line.width) + curve(1, 1, true) + "v" + (back - 2 * CURVE) + curve(-1, 1, true)
                    + "h" + -inner + curve(-1, 1, false) + "v" + (on - 2 * CURVE) + curve(1, 1, false);
            svg.append(line.at(2 * CURVE, y)).append(path(2 * CURVE + line.width, y, turn));
            y += back + on;
        }
        RailroadTrack last = lines.get(lines.size() - 1);
        svg.append(last.at(2 * CURVE, y))
                .append(path(2 * CURVE + last.width, y, "h" + (inner - last.width + CURVE) + rise(y)));
        return new RailroadTrack(inner + 5 * CURVE, lines.get(0).up, y + last.down, svg.toString());
    }

    /** Returns the branches one under another, the first on the line. */
    public static RailroadTrack choice(List<RailroadTrack> branches) {
        int inner = widest(branches);
        StringBuilder svg = new StringBuilder();
        int y = 0;
        int bottom = 0;
        for (int i = 0; i < branches.size(); i++) {
            RailroadTrack branch = branches.get(i);
            y = i == 0 ? 0 : Math.max(bottom + GAP + branch.up, y + 2 * CURVE);
            bottom = y + branch.down;
            String in = i == 0 ? "h" + 2 * CURVE : curve(1, 1, true) + "v" + (y - 2 * CURVE) + curve(1, 1, false);
            String out = "h" + (inner - branch.width) + (i == 0 ? "h" + 2 * CURVE : rise(y));
            svg.append(path(0, 0, in)).append(branch.at(2 * CURVE, y)).append(path(2 * CURVE + branch.width, y, out));
        }
        return new RailroadTrack(inner + 4 * CURVE, branches.get(0).up, bottom, svg.toString());
    }

    /** Returns this track with a way past it. */
    public RailroadTrack optional() {
        int lift = Math.max(up + GAP, 2 * CURVE);
        String bypass = rise(lift) + "h" + width + curve(1, 1, true) + "v" + (lift - 2 * CURVE) + curve(1, 1, false);
        String through = path(0, 0, "h" + 2 * CURVE) + at(2 * CURVE, 0) + path(2 * CURVE + width, 0, "h" + 2 * CURVE);
        return new RailroadTrack(width + 4 * CURVE, lift, down, through + path(0, 0, bypass));
    }

    /** Returns this track with a way back to its start, over {@code separator}. */
    public RailroadTrack repeated(RailroadTrack separator, String caption) {
        int inner = Math.max(Math.max(width, separator.width), widthOf(caption));
        int y = Math.max(down + GAP + separator.up, 2 * CURVE);
        int left = 2 * CURVE + (inner - width) / 2;
        int back = 2 * CURVE + (inner - separator.width) / 2;
        String svg = path(0, 0, "H" + left)
                + at(left, 0)
                + path(left + width, 0, "H" + (inner + 4 * CURVE))
                + path(
                        2 * CURVE + inner,
                        0,
                        curve(1, 1, true) + "v" + (y - 2 * CURVE) + curve(-1, 1, true) + "H" + (back + separator.width))
                + separator.at(back, y)
                + path(back, y, "H" + 2 * CURVE + curve(-1, -1, true) + "v" + (2 * CURVE - y) + curve(1, -1, true));
        int bottom = y + separator.down + (caption.isEmpty() ? 0 : 2 * GAP);
        return new RailroadTrack(inner + 4 * CURVE, up, bottom, svg + caption(caption, 2 * CURVE, bottom - 5));
    }

    /** Returns this track in a dashed frame with a caption. */
    public RailroadTrack framed(String caption) {
        int outer = Math.max(width, widthOf(caption)) + 2 * GAP;
        String frame = "<rect class=\"frame\" y=\"" + -(up + GAP) + "\" width=\"" + outer + "\" height=\""
                + (up + down + 2 * GAP) + "\" rx=\"4\"/>";
        String svg = frame
                + caption(caption, 0, -(up + GAP + 5))
                + path(0, 0, "h" + GAP)
                + at(GAP, 0)
                + path(GAP + width, 0, "H" + outer);
        return new RailroadTrack(outer, up + 3 * GAP, down + GAP, svg);
    }

    /** Returns a whole image, with a bar at either end of the line. */
    public String toImage(String description) {
        int total = width + 4 * GAP;
        int height = up + down + 2 * GAP;
        String ends = path(1, -7, "v14m0 -7H" + 2 * GAP) + path(2 * GAP + width, 0, "H" + (total - 1) + "m0 -7v14");
        return "<svg width=\"" + total + "\" height=\"" + height + "\" viewBox=\"0 " + -(up + GAP) + " " + total + " "
                + height + "\" role=\"group\" aria-label=\"" + HtmlEscapes.escape(description) + "\">" + ends
                + at(2 * GAP, 0)
                + "</svg>";
    }

    private String at(int x, int y) {
        return svg.isEmpty() ? "" : "<g transform=\"translate(" + x + " " + y + ")\">" + svg + "</g>";
    }

    private static String rise(int height) {
        return curve(1, -1, false) + "v" + (2 * CURVE - height) + curve(1, -1, true);
    }

    private static String curve(int across, int downwards, boolean clockwise) {
        return "a" + CURVE + " " + CURVE + " 0 0 " + (clockwise ? 1 : 0) + " " + across * CURVE + " "
                + downwards * CURVE;
    }

    private static String path(int x, int y, String moves) {
        return "<path d=\"M" + x + " " + y + moves + "\"/>";
    }

    private static String caption(String text, int x, int y) {
        return text.isEmpty()
                ? ""
                : "<text class=\"caption\" x=\"" + x + "\" y=\"" + y + "\">" + HtmlEscapes.escape(text) + "</text>";
    }

    private static int widest(List<RailroadTrack> tracks) {
        return tracks.stream().mapToInt(RailroadTrack::width).max().orElse(0);
    }

    private static int widthOf(String text) {
        return (int) Math.ceil(MessageText.paddingFor(text).length() * CHAR_WIDTH);
    }
}

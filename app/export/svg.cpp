#include "export/svg.hpp"

#include "base/deflate.hpp"
#include "export/raster.hpp"
#include "export/shapes.hpp"
#include "figure/labels.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

// untranslated from here: SVG, and the names of fonts
namespace viewlab {
namespace {

/// XML has no way to write a control character, U+FFFE or U+FFFF.
std::string xmlText(std::string_view text) {
    std::string escaped;
    for (const char letter : withValidCharacters(text))
        escaped += letter == '<'   ? "&lt;"
                   : letter == '>' ? "&gt;"
                   : letter == '&' ? "&amp;"
                                   : std::string(1, static_cast<unsigned char>(letter) < 32 ? ' ' : letter);
    return replaceAll(replaceAll(escaped, "\uFFFE", "\uFFFD"), "\uFFFF", "\uFFFD");
}

std::string base64Of(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t start = 0; start < bytes.size(); start += 3) {
        unsigned group = 0;
        for (std::size_t i = start; i < start + 3; ++i)
            group = group << 8 | (i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0U);
        for (std::size_t i = 0; i < 4; ++i)
            text += start + i <= bytes.size() ? digits[group >> (18 - 6 * i) & 63] : '=';
    }
    return text;
}

std::string svgPaint(const char* attribute, const Colour& colour) {
    const std::string solid = fmt::format(R"( {}="{}")", attribute, hexOf(colour));
    return colour.a > 0.995 ? solid : solid + fmt::format(R"( {}-opacity="{:.2f}")", attribute, colour.a);
}

std::string svgPoint(const Vec2& place) {
    return fmt::format("{:.2f},{:.2f}", place.x, place.y);
}

std::string svgLine(const Picture& picture, const Shape& shape, const Stroke& stroke) {
    const Vec2 from = picture.placeOf(shape.corners[0].at);
    Vec2 to = picture.placeOf(shape.corners[1].at);
    const double length = glm::distance(from, to);
    if (length < 0.01)
        return fmt::format(R"(<circle cx="{:.2f}" cy="{:.2f}" r="{:.2f}"{}/>)", from.x, from.y, stroke.width / 2,
                           svgPaint("fill", shape.colour));
    std::string head;
    if (stroke.line == Line::Arrow) {
        const Vec2 back = (from - to) / length * std::min(arrowHeadLength * stroke.width, length);
        const Vec2 side = Vec2(-back.y, back.x) * 0.4;
        head = fmt::format(R"(<polygon points="{} {} {}"{}/>)", svgPoint(to), svgPoint(to + back + side),
                           svgPoint(to + back - side), svgPaint("fill", shape.colour));
        to += back;
    }
    return fmt::format(R"(<path d="M{} L{}"{} stroke-width="{:.2f}"{}/>{})", svgPoint(from), svgPoint(to),
                       svgPaint("stroke", shape.colour), stroke.width,
                       stroke.line == Line::Dashed ? R"( stroke-dasharray="6 4" stroke-linecap="butt")" : "", head);
}

std::string svgPolygon(const Picture& picture, const Shape& shape) {
    std::string points;
    std::string outline;
    for (std::size_t i = 0; i < shape.corners.size(); ++i) {
        const std::string place = svgPoint(picture.placeOf(shape.corners[i].at));
        points += (i > 0 ? " " : "") + place;
        if (shape.corners[i].outlined)
            outline += "M" + place + "L" + svgPoint(picture.placeOf(shape.corners[(i + 1) % shape.corners.size()].at));
    }
    // A thin stroke of its own colour hides the hairline that viewers leave between neighbours.
    std::string svg = fmt::format(R"(<polygon points="{}"{}{}/>)", points, svgPaint("fill", shape.colour),
                                  shape.colour.a > 0.995 ? svgPaint("stroke", shape.colour) : "");
    if (!outline.empty())
        svg += fmt::format(R"(<path d="{}"{} stroke-width="1.1"/>)", outline,
                           svgPaint("stroke", shape.colour * Colour(glm::vec3(outlineShade), 1)));
    return svg;
}

/// The inset's own shapes, laid into the part of its parallelogram that `frame` covers.
std::string svgInset(const Picture& picture, const Inset& inset, const Shape& frame) {
    std::string svg;
    const double turn =
        glm::cross(Vec3(frame.corners[1].at - frame.corners[0].at), Vec3(frame.corners[2].at - frame.corners[0].at)).z >
                0
            ? 1
            : -1;
    for (Shape shape : shapesOf(*inset.picture)) {
        for (ShapeCorner& corner : shape.corners)
            corner.at = Vec4(transformPoint(inset.clipFromInset, {corner.at.x, corner.at.y, 0}), 1);
        for (std::size_t i = 0; i < frame.corners.size(); ++i) {
            const Vec2 from(frame.corners[i].at);
            const Vec2 along = turn * (Vec2(frame.corners[(i + 1) % frame.corners.size()].at) - from);
            shape = clipped(std::move(shape), {-along.y, along.x, 0, along.y * from.x - along.x * from.y});
        }
        svg += shape.corners.size() > 2 ? svgPolygon(picture, shape) : "";
    }
    return svg;
}

std::string svgFontFamily(const PlacedRun& run) {
    const bool hasWide = columnsOf(run.text) > lengthOf(run.text);
    const char* chinese = hasWide ? "Noto Sans CJK SC, PingFang SC, Microsoft YaHei, WenQuanYi Micro Hei, " : "";
    return run.face >= Face::Upright ? fmt::format("DejaVu Serif, Georgia, {}serif", chinese)
                                     : fmt::format("Inter, Helvetica, Arial, {}sans-serif", chinese);
}

std::string svgLabel(const PlacedLabel& label, const Colour& background) {
    std::string svg;
    if (const auto& plate = label.plate)
        svg = fmt::format(R"(<rect x="{:.2f}" y="{:.2f}" width="{:.2f}" height="{:.2f}"{}/>)", plate->low.x,
                          plate->low.y, plate->width(), plate->height(),
                          svgPaint("fill", faded(background, plateOpacity * label.colour.a)));
    svg += fmt::format(R"(<text xml:space="preserve"{}>)", svgPaint("fill", label.colour));
    for (const PlacedRun& run : label.text.runs) {
        const Vec2 at = label.topLeft + run.baseline;
        svg += fmt::format(R"(<tspan x="{:.2f}" y="{:.2f}" font-size="{}" font-family="{}"{}{}>{}</tspan>)", at.x, at.y,
                           run.size, svgFontFamily(run), run.face >= Face::Italic ? R"( font-style="italic")" : "",
                           run.face == Face::Heading || run.face == Face::Vector ? R"( font-weight="600")" : "",
                           xmlText(run.text));
    }
    return svg + "</text>";
}

/// Large pixels are squares, since some viewers blur an image that they magnify.
std::string svgPixels(const Picture& picture, double pixelsPerUnit) {
    if (!picture.coarsePixels) {
        constexpr double longestSide = 2048;
        const Vec2 pixels =
            picture.size * std::min(pixelsPerUnit, longestSide / std::max(picture.size.x, picture.size.y));
        return fmt::format(
            R"(<image width="{:.2f}" height="{:.2f}" preserveAspectRatio="none" xlink:href="data:image/png;base64,{}"/>)",
            picture.size.x, picture.size.y, base64Of(pngOf(rasterOf(picture, glm::max(glm::round(pixels), 1.0)))));
    }
    const Image image = rasterOf(picture, *picture.coarsePixels);
    std::string svg = fmt::format(R"svg(<g transform="scale({} {})" shape-rendering="crispEdges">)svg",
                                  picture.size.x / image.width, picture.size.y / image.height);
    for (int y = 0; y < image.height; ++y)
        for (int x = 0; x < image.width; ++x)
            svg += fmt::format(R"(<rect x="{}" y="{}" width="1" height="1"{}/>)", x, y,
                               svgPaint("fill", Colour(image.at(x, y)) / 255.0F));
    return svg + "</g>";
}

std::string svgPicture(Picture& picture, double pixelsPerUnit, const Measure& measure) {
    const std::vector<PlacedLabel> labels = placeLabels(picture, measure);
    std::string svg = fmt::format(R"(<rect x="-5000%" y="-5000%" width="10000%" height="10000%"{}/>)",
                                  svgPaint("fill", picture.background));
    if (picture.coarsePixels || picture.depthStudy) {
        svg += "\n" + svgPixels(picture, pixelsPerUnit);
        picture.solids.clear();
    }
    svg += R"(
<g stroke-linecap="round" stroke-linejoin="round" stroke-width="0.6" fill="none">
)";
    for (const Shape& shape : shapesOf(picture)) {
        svg += shape.stroke ? svgLine(picture, shape, *shape.stroke) : svgPolygon(picture, shape);
        svg += shape.isInset && picture.inset ? svgInset(picture, *picture.inset, shape) + "\n" : "\n";
    }
    svg += "</g>\n";
    for (const PlacedLabel& label : labels)
        svg += svgLabel(label, picture.background) + "\n";
    return svg;
}

} // namespace

std::string svgOf(Figure figure, const glm::ivec2& pixels, const Measure& measure) {
    const Vec2 size = figure.front().picture.size;
    const double pixelsPerUnit = std::min(pixels.x / size.x, pixels.y / size.y);
    std::string svg =
        fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink")"
                    R"( width="{}" height="{}" viewBox="0 0 {:.2f} {:.2f}">
{})",
                    pixels.x, pixels.y, size.x, size.y, svgPicture(figure.front().picture, pixelsPerUnit, measure));
    for (auto panel = figure.begin() + 1; panel != figure.end(); ++panel)
        svg += fmt::format("<svg x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\">\n{}</svg>\n", panel->corner.x,
                           panel->corner.y, panel->picture.size.x, panel->picture.size.y,
                           svgPicture(panel->picture, pixelsPerUnit, measure));
    return svg + "</svg>\n";
}

} // namespace viewlab

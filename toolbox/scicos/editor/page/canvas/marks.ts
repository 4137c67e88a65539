// The marks of a scene as SVG.

import { svg } from "../dom";
import type { Item, Mark, Pair, Shape } from "../protocol";

function drawMark(mark: Mark): SVGElement {
    if ("path" in mark) {
        return svg("path", {
            d: mark.path,
            stroke: mark.stroke,
            fill: mark.fill,
            "stroke-width": mark.width,
        });
    }
    const [x, y] = mark.at;
    const text = svg("text", { x, y, fill: mark.fill, "font-size": mark.size, "text-anchor": mark.anchor });
    if (mark.isBold) {
        text.setAttribute("font-weight", "bold");
    }
    text.textContent = mark.text;
    return text;
}

export function routeData(route: Pair[]): string {
    return `M${route.join("L")}`;
}

/** The first node is the halo, which takes the pointer and shows selection and faults. */
export function drawItem(item: Item): SVGElement[] {
    let halo: SVGElement;
    if (item.kind === "link") {
        halo = svg("path", { class: "halo", d: routeData(item.route) });
    } else {
        const [, , width, height] = item.box;
        halo = svg("rect", { class: "halo", x: -3, y: -3, width: width + 6, height: height + 6, rx: 6 });
    }
    return [halo, ...item.marks.map(drawMark)];
}

/** A block by itself, at most `scale` times its size in a diagram. */
export function thumbnail(shape: Shape, scale: number): SVGElement {
    const width = shape.box[2] + 18;
    const height = shape.box[3] + 18;
    const picture = svg("svg", {
        class: "marks",
        viewBox: `-9 -9 ${width} ${height}`,
        width: width * scale,
        height: height * scale,
    });
    const inside = shape.marks.filter(
        (mark) => "path" in mark || (mark.at[1] > 0 && mark.at[1] < shape.box[3]),
    );
    picture.append(...inside.map(drawMark));
    return picture;
}

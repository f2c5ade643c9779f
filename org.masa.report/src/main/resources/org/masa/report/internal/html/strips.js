// In print, a wide precedence diagram is cut into strips, one below the other, so that its names stay legible.
(() => {
  /** In the diagram's own units. This much is still legible across a sheet. */
  const SPAN = 1100;
  const MARGIN = 12;

  /** Reads attributes, since a part that is not rendered has no box. @param {Element} part */
  const placed = (part) => {
    const number = (/** @type {string} */ name) => Number(part.getAttribute(name));
    const [xs, ys] =
      part instanceof SVGPolylineElement
        ? [[...part.points].map(({ x }) => x), [...part.points].map(({ y }) => y)]
        : [
            [number("x"), number("x") + number("width")],
            [number("y"), number("y") + number("height")],
          ];
    return { part, left: Math.min(...xs), right: Math.max(...xs), ys };
  };

  /** A strip begins with the tasks that the one before has cut through. @param {Element} svg */
  const cut = (svg) => {
    const parts = [...svg.querySelectorAll(":scope > :not(marker)")].map(placed);
    const strips = [];
    for (let from = 0; Number.isFinite(from);) {
      const to = from + SPAN;
      const shown = parts.filter(({ left, right }) => right > from && left < to);
      const ys = shown.flatMap((each) => each.ys);
      const top = Math.min(...ys) - MARGIN;
      const strip = document.createElementNS("http://www.w3.org/2000/svg", "svg");
      strip.setAttribute("viewBox", [from, top, SPAN, Math.max(...ys) + MARGIN - top].join(" "));
      strip.append(...shown.map(({ part }) => part.cloneNode(true)));
      strips.push(strip);
      const rest = parts.filter(({ part, right }) => right > to && part.matches("foreignObject"));
      from = Math.min(...rest.map(({ left }) => Math.min(left, to) - MARGIN));
    }
    return strips;
  };

  const clear = () => document.querySelector(".strips")?.remove();

  window.addEventListener("beforeprint", () => {
    clear();
    const svg = document.querySelector(".diagram > svg");
    const tip = svg?.querySelector("marker");
    const strips = svg ? cut(svg) : [];
    if (tip && strips.length > 1) {
      const sheet = document.createElement("div");
      sheet.className = "strips for-print";
      sheet.append(...strips);
      // Arrows use the first tip in the page, which must not be a hidden one.
      strips[0]?.append(tip.cloneNode(true));
      svg?.parentElement?.before(sheet);
    }
  });
  window.addEventListener("afterprint", clear);
})();

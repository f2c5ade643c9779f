// The precedence diagram: zoom, panning, and tracing all that comes before and after a task. What the reader has set
// outlives an update of the page.
(() => {
  /** Powers of two. Below the first, names are too small to read. */
  const LEGIBLE = -0.25;
  const NATURAL = 0;

  /** @type {number | undefined} */
  let chosenZoom;
  /** @type {ScrollToOptions | undefined} */
  let scrolled;
  /** @type {string | undefined} the task that stays traced */
  let kept;
  /** @type {{x: number, y: number} | undefined} the point of the diagram that the pointer holds */
  let grip;

  const frame = () => document.querySelector(".diagram");

  /** @param {string} selector */
  const all = (selector) => [...(frame()?.querySelectorAll(selector) ?? [])];

  /** @param {EventTarget | null} target @param {string} selector */
  const around = (target, selector) => (target instanceof Element ? target.closest(selector) : null);

  /** A free task may change its workplace, and fixed ones may share a name. @param {Element} node */
  const identity = (node) =>
    JSON.stringify([
      node.getAttribute("data-name"),
      node.hasAttribute("data-free") || node.getAttribute("data-workplace"),
    ]);

  /**
   * Follows the arrows from a node. Only orders lead on, since a requirement need not put one task first.
   * @param {Element} start
   * @param {boolean} forwards
   * @param {string} through the nodes to go on from
   * @returns {Element[]} the arrows and nodes reached
   */
  const follow = (start, forwards, through) => {
    const [near, far] = forwards ? ["data-from", "data-to"] : ["data-to", "data-from"];
    const nodes = new Map(all("[data-node]").map((node) => [node.getAttribute("data-node"), node]));
    const arrows = all(".arrow");
    const open = new Set([start]);
    const reached = [];
    for (const node of open) {
      const index = node.getAttribute("data-node");
      for (const arrow of arrows.filter((each) => each.getAttribute(near) === index)) {
        const next = nodes.get(arrow.getAttribute(far));
        const isOrder = !arrow.matches(".require");
        if (next && (isOrder || node === start)) {
          reached.push(arrow, next);
          if (isOrder && next.matches(through)) {
            open.add(next);
          }
        }
      }
    }
    return reached;
  };

  /** @param {Element} node @param {boolean} forwards */
  const neighbours = (node, forwards) => follow(node, forwards, ".gate").filter((next) => next.matches(".node"));

  /** @param {string} name @param {Element[]} elements */
  const mark = (name, elements) => {
    for (const element of all(`.${name}`)) {
      element.classList.remove(name);
    }
    for (const element of elements) {
      element.classList.add(name);
    }
  };

  /** Traces a task or a workplace of the legend, or else the task that was kept. @param {EventTarget | null} target */
  const trace = (target) => {
    const workplace = around(target, "[data-key]")?.getAttribute("data-key");
    const nodes = all(".node");
    const node = workplace
      ? undefined
      : (nodes.find((each) => kept && identity(each) === kept) ?? around(target, ".node"));
    const related = node
      ? [node, ...follow(node, true, "*"), ...follow(node, false, "*")]
      : nodes.filter((each) => each.getAttribute("data-workplace") === workplace);
    mark("related", related);
    mark("traced", node ? [node] : []);
    mark("next-to", node ? [...neighbours(node, true), ...neighbours(node, false)] : []);
    frame()?.classList.toggle("tracing", related.length > 0);
  };

  /** The slider's lowest value shows all of the diagram. */
  const zoom = () => {
    const view = frame();
    const svg = view?.querySelector("svg");
    const slider = document.querySelector("input.scale");
    if (!view || !svg || !(slider instanceof HTMLInputElement) || view.clientWidth === 0) {
      return;
    }
    const { width, height } = svg.viewBox.baseVal;
    const across = Math.log2((view.clientWidth - 1) / width);
    const down = Math.log2(parseFloat(getComputedStyle(view).maxHeight) / height);
    slider.min = String(Math.min(NATURAL, across, down || NATURAL));
    slider.valueAsNumber = chosenZoom ?? Math.max(LEGIBLE, Math.min(NATURAL, across));
    svg.style.setProperty("--width", `${String(width * 2 ** slider.valueAsNumber)}px`);
  };

  /** Keeps the middle of the view in place. @param {Element} view */
  const zoomAtMiddle = (view) => {
    const x = (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth;
    const y = (view.scrollTop + view.clientHeight / 2) / view.scrollHeight;
    zoom();
    view.scrollTo(x * view.scrollWidth - view.clientWidth / 2, y * view.scrollHeight - view.clientHeight / 2);
  };

  /** Left and right follow an arrow; up and down go through all tasks. @param {Element} node @param {string} key */
  const stepFrom = (node, key) => {
    const nodes = all(".node");
    return key === "ArrowLeft" || key === "ArrowRight"
      ? neighbours(node, key === "ArrowRight")[0]
      : nodes[nodes.indexOf(node) + (key === "ArrowUp" ? -1 : 1)];
  };

  /** It opens at its first task, since its top left corner may be blank. */
  const start = () => {
    zoom();
    const view = frame();
    const [first] = all(".node");
    if (view && first) {
      const below = first.getBoundingClientRect().top - view.getBoundingClientRect().top;
      view.scrollTo(scrolled ?? { top: below - view.clientHeight / 2 });
    }
    trace(null);
  };

  for (const type of ["pointerover", "focusin"]) {
    document.addEventListener(type, ({ target }) => {
      if (around(target, ".node, [data-key]") || frame()?.matches(".tracing")) {
        trace(target);
      }
    });
  }
  document.addEventListener("click", ({ target }) => {
    const node = around(target, ".node");
    if (node) {
      kept = kept === identity(node) ? undefined : identity(node);
      trace(node);
    }
  });
  document.addEventListener("keydown", (event) => {
    const node = around(event.target, ".node");
    if (event.key === "Escape") {
      kept = undefined;
      trace(null);
    } else if (node && event.key.startsWith("Arrow")) {
      event.preventDefault();
      kept = undefined;
      const next = stepFrom(node, event.key);
      if (next instanceof HTMLElement) {
        next.focus();
      }
    }
  });
  document.addEventListener("input", ({ target }) => {
    const view = frame();
    if (view && target instanceof HTMLInputElement && target.matches(".scale")) {
      chosenZoom = target.valueAsNumber;
      zoomAtMiddle(view);
    }
  });
  document.addEventListener("pointerdown", ({ target, clientX, clientY, pointerType }) => {
    const pans = pointerType === "mouse" && around(target, ".diagram svg") && !around(target, ".node");
    const view = pans ? frame() : null;
    grip = view ? { x: clientX + view.scrollLeft, y: clientY + view.scrollTop } : undefined;
  });
  document.addEventListener("pointermove", ({ clientX, clientY, buttons }) => {
    if (grip && buttons === 1) {
      frame()?.scrollTo(grip.x - clientX, grip.y - clientY);
    }
  });
  document.addEventListener(
    "scroll",
    ({ target }) => {
      if (target instanceof Element && target.matches(".diagram")) {
        scrolled = { left: target.scrollLeft, top: target.scrollTop };
      }
    },
    true,
  );
  document.addEventListener("masa-update", start);
  document.addEventListener("masa-reset", () => {
    chosenZoom = scrolled = kept = undefined;
  });
  window.addEventListener("resize", zoom);
  start();
})();

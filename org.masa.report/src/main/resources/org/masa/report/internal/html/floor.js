// The floor views: who works where at the slider's time, with the distance that others keep. All data comes from the
// bars of the Gantt chart.
(() => {
  const MARGIN = 26;
  const MOST_HEIGHT = 220;
  const ROW_HEIGHT = 24;
  const LETTER_WIDTH = 7;
  const MEMBER_STEP = 8;
  const PRINT_WIDTH = 620;
  const PLAY_MILLIS = 12000;

  /**
   * @typedef {object} Job a task with a position
   * @property {string} task
   * @property {string} agent
   * @property {string} colour
   * @property {number} start
   * @property {number} end
   * @property {number} x metres, as are y, z and reach
   * @property {number} y
   * @property {number} z
   * @property {number} reach
   */

  /**
   * @param {string} tag
   * @param {Record<string, string | number>} attributes
   * @param {string} text
   */
  const shape = (tag, attributes, text = "") => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) {
      element.setAttribute(name, String(value));
    }
    element.textContent = text;
    return element;
  };

  /** @param {number} value */
  const short = (value) => String(Number(value.toFixed(3)));

  /**
   * @param {Element} workplace
   * @returns {Job[]}
   */
  const jobsOf = (workplace) =>
    [...workplace.querySelectorAll("[data-place]")].map((bar) => {
      const [x = 0, y = 0, z = 0, reach = 0] = (bar.getAttribute("data-place") ?? "").split(" ").map(Number);
      const lane = bar.closest(".lane");
      return {
        task: bar.getAttribute("data-task") ?? "",
        agent: lane?.getAttribute("data-agent") ?? "",
        colour: lane?.getAttribute("data-colour") ?? "",
        start: Number(bar.getAttribute("data-start")),
        end: Number(bar.getAttribute("data-end")),
        x,
        y,
        z,
        reach,
      };
    });

  /**
   * Fits the positions and their circles into a width, at one scale for both directions.
   * @param {Job[]} jobs
   * @param {number} width
   */
  const fit = (jobs, width) => {
    const left = Math.min(...jobs.map((job) => job.x - job.reach));
    const right = Math.max(...jobs.map((job) => job.x + job.reach));
    const bottom = Math.min(...jobs.map((job) => job.y - job.reach));
    const top = Math.max(...jobs.map((job) => job.y + job.reach));
    const fitting = Math.min((width - 2 * MARGIN) / (right - left), (MOST_HEIGHT - 2 * MARGIN) / (top - bottom));
    const scale = Number.isFinite(fitting) && fitting > 0 ? fitting : MARGIN;
    // The list beside the floor needs a row for each agent.
    const rows = Math.max(5, 1 + new Set(jobs.map((job) => job.agent)).size);
    const height = Math.max(Math.min(MOST_HEIGHT, rows * ROW_HEIGHT), (top - bottom) * scale + 2 * MARGIN);
    const west = (left + right - width / scale) / 2;
    const north = (top + bottom + height / scale) / 2;
    return {
      width,
      height,
      scale,
      west,
      north,
      across: (/** @type {number} */ x) => (x - west) * scale,
      down: (/** @type {number} */ y) => (north - y) * scale,
    };
  };

  /** @param {ReturnType<typeof fit>} view */
  const grid = ({ width, height, scale, west, north, across, down }) => {
    const least = 44 / scale;
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
    /** @param {number} from @param {number} pixels */
    const marks = (from, pixels) =>
      Array.from({ length: Math.ceil(pixels / scale / step) }, (_, index) => (Math.ceil(from / step) + index) * step);
    return [
      ...marks(west, width).flatMap((x) => [
        shape("line", { class: "grid", x1: across(x), x2: across(x), y2: height }),
        shape("text", { x: across(x) + 4, y: height - 5 }, across(x) < width - 36 ? `${short(x)} m` : ""),
      ]),
      ...marks(north - height / scale, height).flatMap((y) => [
        shape("line", { class: "grid", y1: down(y), y2: down(y), x2: width }),
        shape("text", { x: 4, y: down(y) - 4 }, down(y) > 16 && down(y) < height - 20 ? short(y) : ""),
      ]),
    ];
  };

  /**
   * Puts each name on the nearest free row above or below its agent. A name that finds none is left to the list.
   * @param {Job[]} jobs
   * @param {ReturnType<typeof fit>} view
   */
  const labels = (jobs, view) => {
    /** @type {{x: number, y: number, half: number}[]} */
    const taken = [];
    return jobs.flatMap((job) => {
      const name = job.agent.length > 30 ? `${job.agent.slice(0, 24)}…${job.agent.slice(-4)}` : job.agent;
      const half = (name.length * LETTER_WIDTH) / 2;
      const x = Math.max(half, Math.min(view.width - half, view.across(job.x)));
      const y = [-12, 20, -26, 34]
        .map((offset) => view.down(job.y) + offset)
        .find((row) =>
          taken.every((other) => Math.abs(other.y - row) > 12 || Math.abs(other.x - x) > other.half + half),
        );
      if (y === undefined) {
        return [];
      }
      taken.push({ x, y, half });
      return [shape("text", { class: "label", x, y }, name)];
    });
  };

  /**
   * Gives the members of each team, who share one position, one circle and one label.
   * @param {Job[]} jobs
   */
  const teamsOf = (jobs) =>
    [...new Set(jobs.map((job) => job.task))].flatMap((task) => {
      const members = jobs.filter((job) => job.task === task);
      const agent = members.map((member) => member.agent).join(" + ");
      return members.slice(0, 1).map((first) => ({ ...first, agent, members }));
    });

  /** @param {Job} job */
  const listItem = (job) => {
    const item = Object.assign(document.createElement("li"), { className: job.colour });
    const height = job.z === 0 ? "" : `, ${short(job.z)} m up`;
    const distance = job.reach === 0 ? "" : `, keeps ${short(job.reach)} m clear`;
    item.append(
      Object.assign(document.createElement("i"), { className: "swatch" }),
      Object.assign(document.createElement("b"), { textContent: job.agent }),
      ` ${job.task}${height}${distance}`,
    );
    return item;
  };

  /** @param {Element} floor */
  const draw = (floor) => {
    const workplace = floor.closest(".workplace");
    const svg = floor.querySelector("svg");
    const slider = floor.querySelector("input");
    if (!workplace || !svg || !slider) {
      return;
    }
    const time = slider.valueAsNumber;
    const jobs = jobsOf(workplace);
    // A product may skip every task that has a position.
    floor.toggleAttribute("hidden", jobs.length === 0);
    if (jobs.length === 0) {
      return;
    }
    const view = fit(jobs, Number(svg.dataset["width"] ?? PRINT_WIDTH));
    /** @param {Job} job */
    const centre = (job) => ({ cx: view.across(job.x), cy: view.down(job.y) });
    const spots = new Map(jobs.map((job) => [[job.x, job.y].join(), job]));
    const working = teamsOf(jobs.filter((job) => job.start <= time && time < job.end)).sort((a, b) => a.x - b.x);
    svg.setAttribute("viewBox", [0, 0, view.width, view.height].join(" "));
    svg.replaceChildren(
      ...grid(view),
      ...[...spots.values()].map((job) => shape("circle", { class: "spot", ...centre(job), r: 2.5 })),
      ...working.map((job) =>
        shape("circle", { class: `reach ${job.colour}`, ...centre(job), r: job.reach * view.scale }),
      ),
      ...working.flatMap(({ members }) =>
        members.map((job, index) => {
          const cx = view.across(job.x) + (index - (members.length - 1) / 2) * MEMBER_STEP;
          return shape("circle", { class: `worker ${job.colour}`, ...centre(job), cx, r: 6 });
        }),
      ),
      ...labels(working, view),
    );
    floor
      .querySelector("ul")
      ?.replaceChildren(...(working.length > 0 ? working.map(listItem) : ["Nobody is at a position."]));
    showTime(workplace, slider);
  };

  /**
   * @param {Element} workplace
   * @param {HTMLInputElement} slider
   */
  const showTime = (workplace, slider) => {
    const { unit = "", unitMillis } = workplace.closest("main")?.dataset ?? {};
    const label = `${String(Number((slider.valueAsNumber / Number(unitMillis)).toPrecision(4)))} ${unit}`;
    workplace.querySelector("output")?.replaceChildren(label);
    slider.setAttribute("aria-valuetext", label);
    const playhead = workplace.querySelector(".playhead");
    const at = `${short((100 * slider.valueAsNumber) / Number(slider.max))}%`;
    playhead?.setAttribute("x1", at);
    playhead?.setAttribute("x2", at);
  };

  /** @param {Element} button */
  const togglePlay = (button) => {
    const floor = button.closest(".floor");
    const slider = floor?.querySelector("input");
    const isPlaying = () => button.getAttribute("aria-pressed") === "true";
    button.setAttribute("aria-pressed", String(!isPlaying()));
    if (!floor || !slider || !isPlaying()) {
      return;
    }
    const end = Number(slider.max);
    const from = slider.valueAsNumber < end ? slider.valueAsNumber : 0;
    const began = performance.now();
    const advance = () => {
      if (isPlaying() && button.isConnected) {
        const time = from + ((performance.now() - began) / PLAY_MILLIS) * end;
        slider.valueAsNumber = Math.min(end, time);
        button.setAttribute("aria-pressed", String(time < end));
        draw(floor);
        requestAnimationFrame(advance);
      }
    };
    advance();
  };

  const sizes = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      const width = String(Math.round(contentRect.width));
      const floor = target.closest(".floor");
      if (floor && contentRect.width > 0 && target.getAttribute("data-width") !== width) {
        target.setAttribute("data-width", width);
        requestAnimationFrame(() => {
          draw(floor);
        });
      }
    }
  });

  const start = () => {
    sizes.disconnect();
    for (const floor of document.querySelectorAll(".floor")) {
      draw(floor);
    }
    for (const svg of document.querySelectorAll(".floor > svg")) {
      sizes.observe(svg);
    }
  };

  document.addEventListener("masa-update", start);
  document.addEventListener("masa-redraw", start);
  document.addEventListener("input", ({ target }) => {
    const floor = target instanceof Element ? target.closest(".floor") : null;
    if (floor) {
      floor.querySelector(".play")?.setAttribute("aria-pressed", "false");
      draw(floor);
    }
  });
  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.matches(".play")) {
      togglePlay(target);
    }
  });
  start();
})();

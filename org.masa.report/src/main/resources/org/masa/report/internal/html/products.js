// The switch between the mix and the products. It redraws copies of the mix's schedules and work lists with a product's
// times, so the page holds each chart only once.
(() => {
  const REDRAWN = "#by-product :is(.workplace > header > div, .canvas > svg:first-child, .chain, .lists)";

  /**
   * As ReplayData.java writes them. Texts are numbers of phrases, times are milliseconds, and a skipped task is missing.
   * @typedef {[name: number, start: number, end: number, slack: number, critical: number, why: number, holder: number,
   *   waitStart?: number, waitEnd?: number]} Task
   * @typedef {[x1: string, y1: number, x2: string, y2: number]} Handover
   * @typedef {[makespan: number, taskCount: number, overrun: number, chain: number, tasks: Task[],
   *   handovers: Handover[]]} Workplace
   */

  /** @type {Element[] | undefined} the parts as the page came with them */
  let ofMix;
  /** The name of the product that is shown; empty for the mix. */
  let chosen = "";

  const choices = () => [...document.querySelectorAll("input")].filter((input) => input.name === "product");

  /**
   * @param {Element} element
   * @param {Record<string, string>} attributes
   */
  const set = (element, attributes) => {
    for (const [name, value] of Object.entries(attributes)) {
      element.setAttribute(name, value);
    }
    return element;
  };

  /** @param {string} tag */
  const shape = (tag) => (/** @type {Record<string, string>} */ attributes) =>
    set(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
  const rect = shape("rect");
  const line = shape("line");

  /** @param {Handover} step */
  const handoverLines = ([x1, y1, x2, y2]) => [
    line({ class: "handover", x1, y1: String(y1), x2: x1, y2: String(y2) }),
    line({ class: "handover", x1, y1: String(y2), x2, y2: String(y2) }),
  ];

  /**
   * @param {HTMLElement} control
   * @param {HTMLInputElement} choice
   */
  const readReplay = (control, choice) => {
    /** @type {(json: string) => unknown} */
    const parse = JSON.parse;
    const phrases = /** @type {string[]} */ (parse(control.dataset["phrases"] ?? "[]"));
    const { unit = "", unitMillis } = control.closest("main")?.dataset ?? {};
    const scale = unit === "h" ? 10000 : 1000;
    /** @param {number} millis */
    const number = (millis) => String(Math.round((millis * scale) / Number(unitMillis)) / scale);
    return {
      workplaces: /** @type {Workplace[]} */ (parse(choice.dataset["replay"] ?? "[]")),
      tone: choice.hasAttribute("data-unbuilt") ? "" : "alarming",
      targetAt: control.dataset["targetAt"] ?? "",
      unit,
      number,
      text: (/** @type {number} */ phrase) => phrases[phrase] ?? "",
      at: (/** @type {number} */ millis) => `${String((100 * millis) / Number(control.dataset["axis"]))}%`,
    };
  };

  /** @typedef {ReturnType<typeof readReplay>} Replay */

  /**
   * Removes the elements of skipped tasks, and returns the others with their tasks, in the order of their start.
   * @param {Iterable<Element>} elements
   * @param {(element: Element) => Task | undefined} taskOf
   */
  const done = (elements, taskOf) =>
    [...elements]
      .flatMap((element) => {
        const task = taskOf(element);
        element.remove();
        return task ? [{ element, task }] : [];
      })
      .sort((a, b) => a.task[1] - b.task[1] || a.task[2] - b.task[2]);

  /**
   * @param {Element} lane
   * @param {Map<string | null | undefined, Task>} tasks
   * @param {Replay} replay
   */
  const redrawLane = (lane, tasks, { at, number, text, unit }) => {
    const frames = done(lane.children, (frame) => tasks.get(frame.firstElementChild?.getAttribute("data-task")));
    for (const [index, { element: frame, task }] of frames.entries()) {
      const [, start, end, slack, critical, why, holder, waitStart = 0, waitEnd = 0] = task;
      set(frame, { x: at(start), width: at(end - start), class: start === end ? "instant" : "" });
      set(frame.firstElementChild ?? frame, {
        class: critical ? "task critical" : "task",
        tabindex: index === 0 ? "0" : "-1",
        "data-start": String(start),
        "data-end": String(end),
        "data-times": `${number(start)} to ${number(end)} ${unit}`,
        "data-takes": `${number(end - start)} ${unit}`,
        "data-slack": `${number(slack)} ${unit}`,
        "data-hold": text(why),
        "data-holder": text(holder),
      });
      lane.append(frame, rect({ class: "slack", x: at(end), width: at(slack), y: "31", height: "2" }));
      if (waitEnd > waitStart) {
        lane.prepend(rect({ class: "wait", x: at(waitStart), width: at(waitEnd - waitStart), height: "22" }));
      }
    }
  };

  /**
   * @param {Element} card
   * @param {Workplace} workplace
   * @param {Map<string | null | undefined, Task>} tasks
   * @param {Replay} replay
   */
  const redrawSchedule = (card, [makespan, taskCount, overrun, chain, , handovers], tasks, replay) => {
    const { at, text, tone, targetAt } = replay;
    for (const part of card.querySelectorAll(".wait, .handover, .slowest")) {
      part.remove();
    }
    card.querySelector(".makespan")?.replaceChildren(text(makespan));
    card.querySelector(".task-count")?.replaceChildren(text(taskCount));
    card.querySelector(".chain span")?.replaceChildren(text(chain) || "none");
    card.querySelector(".lane")?.before(...handovers.flatMap(handoverLines));
    for (const lane of card.querySelectorAll(".lane")) {
      redrawLane(lane, tasks, replay);
    }
    for (const link of card.querySelectorAll("[data-joins]")) {
      const task = tasks.get(link.getAttribute("data-joins"));
      if (task) {
        const x = at((task[1] + task[2]) / 2);
        set(link, link.matches(".joint") ? { cx: x } : { x1: x, x2: x });
      } else {
        link.remove();
      }
    }
    if (text(overrun)) {
      const badge = Object.assign(document.createElement("span"), { className: `badge ${tone}` });
      badge.append(text(overrun));
      card.querySelector("h3")?.append(" ", badge);
      const end = at(Math.max(...[...tasks.values()].map((task) => task[2])));
      const width = `${String(parseFloat(end) - parseFloat(targetAt))}%`;
      card
        .querySelector(".canvas > svg")
        ?.append(rect({ class: `overrun ${tone}`, x: targetAt, width, height: "100%" }));
    }
  };

  /**
   * @param {Element} list
   * @param {Map<string | null | undefined, Task>} tasks
   * @param {Replay} replay
   */
  const redrawList = (list, tasks, { number, unit }) => {
    let work = 0;
    for (const { element: row, task } of done(list.querySelectorAll("[data-row]"), (each) =>
      tasks.get(each.getAttribute("data-row")),
    )) {
      const [, start, end, slack, critical] = task;
      row.className = critical ? "critical" : "";
      [start, end, slack].forEach((time, column) => row.children[column + 1]?.replaceChildren(number(time)));
      list.querySelector("tbody")?.append(row);
      work += end - start;
    }
    const busy = list.querySelector("[data-row]") ? `busy ${number(work)} ${unit}` : "nothing to do";
    list.querySelector("header > span")?.replaceChildren(busy);
  };

  /**
   * @param {HTMLElement} control
   * @param {HTMLInputElement} choice
   */
  const redraw = (control, choice) => {
    const replay = readReplay(control, choice);
    const cards = document.querySelectorAll("#schedule .workplace");
    const lists = document.querySelectorAll(".lists");
    for (const [index, workplace] of replay.workplaces.entries()) {
      const tasks = new Map(workplace[4].map((task) => [replay.text(task[0]), task]));
      redrawSchedule(cards.item(index), workplace, tasks, replay);
      for (const list of lists.item(index).querySelectorAll(".list")) {
        redrawList(list, tasks, replay);
      }
    }
  };

  /** @param {HTMLInputElement} choice */
  const show = (choice) => {
    const control = document.getElementById("product-switch");
    const parts = [...document.querySelectorAll(REDRAWN)];
    ofMix ??= parts;
    ofMix.forEach((part, index) => parts[index]?.replaceWith(part.cloneNode(true)));
    chosen = choice.value;
    choice.checked = true;
    if (control && chosen) {
      redraw(control, choice);
    }
    for (const label of document.querySelectorAll("[data-mix]")) {
      label.replaceChildren(chosen || (label.getAttribute("data-mix") ?? ""));
    }
    document.dispatchEvent(new Event("masa-redraw"));
  };

  const start = () => {
    ofMix = undefined;
    document.getElementById("product-switch")?.removeAttribute("hidden");
    const choice = choices().find((each) => chosen && each.value === chosen);
    if (choice) {
      show(choice);
    }
  };

  document.addEventListener("masa-update", start);
  document.addEventListener("masa-reset", () => {
    chosen = "";
  });
  document.addEventListener("change", ({ target }) => {
    if (target instanceof HTMLInputElement && target.name === "product") {
      show(target);
    }
  });
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("[data-product]") : null;
    const choice = link && choices()[Number(link.getAttribute("data-product")) + 1];
    if (choice) {
      event.preventDefault();
      show(choice);
      (document.querySelector(".workplace:has(.overrun)") ?? document.getElementById("by-product"))?.scrollIntoView();
      choice.focus();
    }
  });
  start();
})();

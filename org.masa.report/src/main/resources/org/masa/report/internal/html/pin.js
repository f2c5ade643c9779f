// In an editor, a free task can be pinned to another workplace: by dragging it there, or with the key M. Either way a
// dock offers every workplace, also those that are empty or out of view.
(() => {
  const LEAST_DRAG = 5;
  const dock = document.getElementById("dock");
  const carried = document.getElementById("carried");
  if (!dock || !carried || !document.body.classList.contains("in-editor")) {
    return;
  }

  /**
   * It holds names, since a newer plan may replace the page meanwhile.
   * @typedef {{task: string, from: string, source: Element}} Move
   */
  /** @type {Move | undefined} */
  let move;
  /** @type {{x: number, y: number} | undefined} where the pointer went down */
  let grip;

  const isDragging = () => document.body.classList.contains("dragging");

  /**
   * @param {Event} event
   * @returns {Move | undefined}
   */
  const moveOf = ({ target }) => {
    const source = target instanceof Element ? target.closest("[data-free]") : null;
    const task = ["data-task", "data-row", "data-name"].map((name) => source?.getAttribute(name)).find(Boolean);
    const from = source?.closest("[data-workplace]")?.getAttribute("data-workplace");
    return source && task && from ? { task, from, source } : undefined;
  };

  /** @param {EventTarget | null} element */
  const targetAt = (element) => {
    const target = element instanceof Element ? element.closest("[data-target]") : null;
    return target?.getAttribute("data-target") === move?.from ? null : target;
  };

  /** @param {Element | null} target */
  const markReceiver = (target) => {
    document.querySelector(".receiving")?.classList.remove("receiving");
    target?.classList.add("receiving");
  };

  const choices = () => [...dock.querySelectorAll("button")].filter((button) => !button.disabled);

  /** @param {Move} opened */
  const open = ({ task, from, source }) => {
    const targets = document.getElementById("targets");
    dock.querySelector("p")?.replaceChildren(`Pin ${task} to`);
    dock
      .querySelector("div")
      ?.replaceChildren(targets instanceof HTMLTemplateElement ? targets.content.cloneNode(true) : "");
    for (const button of dock.querySelectorAll("button")) {
      button.disabled = button.dataset["target"] === from;
    }
    // It must not open under the pointer, where a short drag would pin the task by accident.
    dock.classList.toggle("above", source.getBoundingClientRect().top > window.innerHeight / 2);
    dock.hidden = false;
  };

  const close = () => {
    const source = dock.contains(document.activeElement) ? move?.source : undefined;
    move = undefined;
    grip = undefined;
    dock.hidden = true;
    carried.hidden = true;
    document.body.classList.remove("dragging");
    markReceiver(null);
    if (source instanceof HTMLElement) {
      source.focus();
    }
  };

  /** @param {Element | null} target */
  const drop = (target) => {
    if (move && target) {
      const detail = { task: move.task, workplace: target.getAttribute("data-target") };
      document.dispatchEvent(new CustomEvent("masa-pin", { detail }));
    }
    close();
  };

  document.addEventListener("pointerdown", (event) => {
    if (!(event.target instanceof Node && dock.contains(event.target))) {
      close();
      move = event.button === 0 ? moveOf(event) : undefined;
      grip = move && { x: event.clientX, y: event.clientY };
    }
  });
  document.addEventListener("pointermove", ({ clientX, clientY, buttons }) => {
    if (!move || !grip) {
      return;
    }
    if (buttons === 0) {
      // The button was let go outside the page.
      close();
    } else if (isDragging() || Math.hypot(clientX - grip.x, clientY - grip.y) >= LEAST_DRAG) {
      if (!isDragging()) {
        open(move);
        carried.textContent = move.task;
        carried.hidden = false;
        document.body.classList.add("dragging");
      }
      carried.style.left = `${String(clientX)}px`;
      carried.style.top = `${String(clientY)}px`;
      markReceiver(targetAt(document.elementFromPoint(clientX, clientY)));
    }
  });
  document.addEventListener("pointerup", ({ clientX, clientY }) => {
    if (grip) {
      drop(isDragging() ? targetAt(document.elementFromPoint(clientX, clientY)) : null);
    }
  });
  document.addEventListener("pointercancel", close);
  dock.addEventListener("click", ({ target }) => {
    drop(targetAt(target));
  });
  document.addEventListener("keydown", (event) => {
    const focused = moveOf(event);
    if (event.key === "Escape") {
      close();
    } else if (focused && event.key.toLowerCase() === "m" && !event.ctrlKey && !event.metaKey && !event.altKey) {
      move = focused;
      open(move);
      (dock.querySelector(":disabled + button") ?? choices().at(-1))?.closest("button")?.focus();
    } else if (
      event.target instanceof HTMLButtonElement &&
      dock.contains(event.target) &&
      event.key.startsWith("Arrow")
    ) {
      event.preventDefault();
      const step = event.key === "ArrowLeft" || event.key === "ArrowUp" ? -1 : 1;
      choices()[choices().indexOf(event.target) + step]?.focus();
    }
  });
})();

// The Gantt charts: a task's details, moving between tasks by key, and zoom.
// Listeners sit on the document, so they outlive an update of the page.
(() => {
  const GAP = 8;
  const tooltip = document.getElementById("tooltip");
  if (!tooltip) {
    return;
  }

  /** @param {Event} event */
  const taskOf = (event) => {
    const task = event.target instanceof Element ? event.target.closest(".task") : null;
    return task instanceof HTMLElement ? task : null;
  };

  /** @param {Element | null | undefined} scope */
  const tasksIn = (scope) =>
    [...(scope?.querySelectorAll(".task") ?? [])].filter((task) => task instanceof HTMLElement);

  /**
   * @param {string} tag
   * @param {string | undefined} text
   */
  const withText = (tag, text) => Object.assign(document.createElement(tag), { textContent: text ?? "" });

  /** @type {[Element | null | undefined, string][]} */
  let marks = [];

  const hide = () => {
    tooltip.hidden = true;
    for (const [element, mark] of marks) {
      element?.classList.remove(mark);
      element?.removeAttribute("aria-describedby");
    }
    marks = [];
  };

  /** @param {HTMLElement} task */
  const describe = (task) => {
    const facts = {
      Agent: task.closest(".lane")?.getAttribute("data-agent") ?? "",
      With: task.dataset["partners"],
      Time: task.dataset["times"],
      Takes: task.dataset["takes"],
      Slack: task.dataset["slack"],
      "Why then": task.dataset["hold"],
    };
    const list = document.createElement("dl");
    for (const [label, value] of Object.entries(facts).filter(([, text]) => text)) {
      list.append(withText("dt", label), withText("dd", value));
    }
    tooltip.replaceChildren(withText("b", task.dataset["task"]), list);
  };

  /** @param {HTMLElement | null} task */
  const show = (task) => {
    hide();
    if (!task) {
      return;
    }
    describe(task);
    const gantt = task.closest(".gantt");
    /** @param {string | undefined} name */
    const bars = (name) => tasksIn(gantt).filter((other) => other.dataset["task"] === name);
    marks = [
      [task, "described"],
      [task.parentElement, "inspected"],
      [task.closest(".lane"), "inspecting"],
    ];
    for (const holder of bars(task.dataset["holder"])) {
      marks.push([holder, "holder"]);
    }
    for (const partner of bars(task.dataset["task"]).filter((other) => other !== task)) {
      marks.push([partner, "partner"]);
    }
    for (const [element, mark] of marks) {
      element?.classList.add(mark);
    }
    task.setAttribute("aria-describedby", tooltip.id);
    tooltip.hidden = false;
    const bar = task.getBoundingClientRect();
    const { clientWidth } = document.documentElement;
    const above = bar.top - tooltip.offsetHeight - GAP;
    tooltip.style.left = `${String(Math.max(GAP, Math.min(bar.left, clientWidth - tooltip.offsetWidth - GAP)))}px`;
    tooltip.style.top = `${String(above > 0 ? above : bar.bottom + GAP)}px`;
  };

  /**
   * Left and right stay in the lane; up and down go to the task nearest in time.
   * @param {HTMLElement} task
   * @param {string} key
   */
  const neighbour = (task, key) => {
    const lane = task.closest(".lane");
    if (key === "ArrowLeft" || key === "ArrowRight") {
      const tasks = tasksIn(lane);
      return tasks[tasks.indexOf(task) + (key === "ArrowLeft" ? -1 : 1)];
    }
    /** @param {HTMLElement} other */
    const distance = (other) => Math.abs(Number(other.dataset["start"]) - Number(task.dataset["start"]));
    // A product may leave a lane empty.
    const lanes = [...(task.closest(".gantt")?.querySelectorAll(".lane:has(.task)") ?? [])];
    const next = lanes[lanes.findIndex((each) => each === lane) + (key === "ArrowUp" ? -1 : 1)];
    return tasksIn(next).sort((a, b) => distance(a) - distance(b))[0];
  };

  /**
   * Keeps the time at the left edge in place.
   * @param {HTMLInputElement} slider
   */
  const zoom = (slider) => {
    const canvas = slider.closest(".workplace")?.querySelector(".canvas");
    const viewport = canvas?.parentElement;
    if (canvas instanceof HTMLElement && viewport) {
      const left = viewport.scrollLeft / viewport.scrollWidth;
      canvas.style.setProperty("--zoom", String(2 ** slider.valueAsNumber));
      canvas.classList.toggle("zoomed", slider.valueAsNumber >= 2);
      viewport.scrollLeft = left * viewport.scrollWidth;
    }
  };

  for (const type of ["pointerover", "focusin"]) {
    document.addEventListener(type, (event) => {
      show(taskOf(event));
    });
  }
  // In the balance chart too, a team's task lights up with each member.
  document.addEventListener("pointerover", ({ target }) => {
    const piece = target instanceof Element ? target.closest(".stack [data-name]") : null;
    for (const other of piece?.closest("figure")?.querySelectorAll("[data-name]") ?? []) {
      if (other !== piece && other.getAttribute("data-name") === piece?.getAttribute("data-name")) {
        other.classList.add("partner");
        marks.push([other, "partner"]);
      }
    }
  });
  for (const type of ["focusout", "pointerleave", "masa-update", "masa-redraw"]) {
    document.addEventListener(type, hide);
  }
  document.addEventListener(
    "scroll",
    () => {
      const described = marks[0]?.[0];
      show(described instanceof HTMLElement && described.matches(":hover, :focus") ? described : null);
    },
    true,
  );
  document.addEventListener("keydown", (event) => {
    const task = taskOf(event);
    if (event.key === "Escape") {
      hide();
    } else if (task && event.key.startsWith("Arrow")) {
      event.preventDefault();
      neighbour(task, event.key)?.focus();
    }
  });
  document.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.matches(".zoom")) {
      zoom(target);
    }
  });
})();

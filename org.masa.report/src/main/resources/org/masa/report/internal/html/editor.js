// The page's side of its talk with the editor; messages.ts explains the messages. Outside an editor it does nothing.
(() => {
  /**
   * @typedef {{type: "update", html: string, fromTop?: boolean}
   *   | {type: "highlight", workplace?: string, task?: string}
   *   | {type: "notice", text: string, stale?: boolean}} Message
   * @typedef {{acquireVsCodeApi?: () => {postMessage(message: object): void}}} Host
   */
  const editor = /** @type {Host} */ (window).acquireVsCodeApi?.();
  if (!editor) {
    return;
  }

  const NAMING = ["data-task", "data-row", "data-name"];

  /** @type {{workplace?: string, task?: string}} */
  let current = {};

  /**
   * @param {string} attribute
   * @param {string} value
   */
  const having = (attribute, value) => `[${attribute}="${CSS.escape(value)}"]`;

  /** @param {Element} element */
  const workplaceOf = (element) => element.closest("[data-workplace]")?.getAttribute("data-workplace") ?? "";

  /**
   * @param {string} workplace
   * @param {string} selector
   */
  const find = (workplace, selector) => document.querySelector(`${having("data-workplace", workplace)} ${selector}`);

  /** Marks the current task, and returns its bar, or without a plan its box in the diagram. */
  const mark = () => {
    for (const element of document.querySelectorAll(".current")) {
      element.classList.remove("current");
    }
    const { workplace = "", task = "" } = current;
    const named = document.querySelectorAll(NAMING.map((attribute) => having(attribute, task)).join());
    // A free task's name is unique, so it is found wherever the latest plan has put it.
    const shown = [...named].filter((each) => each.hasAttribute("data-free") || workplaceOf(each) === workplace);
    for (const element of shown) {
      element.classList.add("current");
    }
    return shown.find((each) => each.matches(".task")) ?? shown.find((each) => each.matches(".node"));
  };

  /** Notes what the reader has set and where they are, and returns how to bring it back after an update. */
  const remember = () => {
    const sliders = [...document.querySelectorAll("input")]
      .filter((slider) => slider.dataset["moved"])
      .map((slider) => ({ workplace: workplaceOf(slider), kind: slider.className, value: slider.value }));
    const pans = [...document.querySelectorAll(".workplace:has(.zoom[data-moved]) .viewport")].map((viewport) => ({
      workplace: workplaceOf(viewport),
      left: viewport.scrollLeft,
    }));
    // Parts above may grow or shrink, so the place is held by the first part in view.
    const inView = [...document.querySelectorAll("[data-anchor]")].filter((part) => {
      const { top, bottom } = part.getBoundingClientRect();
      return bottom > 0 && top < window.innerHeight;
    });
    const [anchor] = inView;
    const top = anchor?.getBoundingClientRect().top ?? 0;
    const { scrollY } = window;
    return () => {
      for (const { workplace, kind, value } of sliders) {
        const slider = find(workplace, `input.${kind}`);
        if (slider instanceof HTMLInputElement) {
          slider.value = value;
          slider.dispatchEvent(new Event("input", { bubbles: true }));
        }
      }
      for (const { workplace, left } of pans) {
        find(workplace, ".viewport")?.scrollTo({ left });
      }
      const successors = inView.map((part) =>
        document.querySelector(having("data-anchor", part.getAttribute("data-anchor") ?? "")),
      );
      for (const part of successors.filter((successor) => successor instanceof HTMLElement)) {
        // On a large page its height would otherwise be a guess until the next frame.
        part.style.contentVisibility = "visible";
      }
      const [same] = successors;
      window.scrollTo({ top: same ? window.scrollY + same.getBoundingClientRect().top - top : scrollY });
    };
  };

  /** @param {string} html */
  const update = (html) => {
    const main = new DOMParser().parseFromString(html, "text/html").querySelector("main");
    if (!main) {
      return;
    }
    // A floor's height follows from its width, which is not measured until the next frame.
    const width = document.querySelector(".floor > svg[data-width]")?.getAttribute("data-width");
    for (const svg of width ? main.querySelectorAll(".floor > svg") : []) {
      svg.setAttribute("data-width", width ?? "");
    }
    const restore = remember();
    document.querySelector("main")?.replaceWith(main);
    document.dispatchEvent(new Event("masa-update"));
    mark();
    restore();
  };

  /** @param {Event} event */
  const reveal = ({ target }) => {
    const source =
      target instanceof Element ? target.closest("[data-task], [data-row], [data-name], [data-line]") : null;
    if (source?.hasAttribute("data-line")) {
      editor.postMessage({ type: "revealLine", line: Number(source.getAttribute("data-line")) });
    } else if (source) {
      const task = NAMING.map((attribute) => source.getAttribute(attribute)).find(Boolean) ?? "";
      // The editor answers with a highlight of this very task, which must not scroll the page.
      current = { workplace: workplaceOf(source), task };
      mark();
      editor.postMessage({ type: "reveal", ...current });
    }
  };

  window.addEventListener("message", (/** @type {MessageEvent<Message>} */ { data }) => {
    const notice = document.getElementById("notice");
    if (data.type === "update") {
      if (data.fromTop) {
        document.dispatchEvent(new Event("masa-reset"));
      }
      update(data.html);
      if (data.fromTop) {
        window.scrollTo({ top: 0 });
      }
    } else if (data.type === "highlight") {
      // A free task comes without its workplace.
      const moved = (data.workplace ?? current.workplace) !== current.workplace || data.task !== current.task;
      current = data;
      const bar = mark();
      if (moved) {
        bar?.scrollIntoView({ block: "nearest", inline: "nearest" });
      }
    } else if (notice) {
      notice.textContent = data.text;
      notice.hidden = !data.text;
      notice.classList.toggle("stale", data.stale === true);
    }
  });
  document.addEventListener("masa-pin", (event) => {
    editor.postMessage({ type: "pin", .../** @type {CustomEvent<object>} */ (event).detail });
  });
  document.addEventListener("masa-redraw", mark);
  document.addEventListener("click", reveal);
  document.addEventListener("keydown", (event) => {
    if (event.key === "Enter") {
      reveal(event);
    }
  });
  document.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.type === "range") {
      target.dataset["moved"] = "yes";
    }
  });
  document.body.classList.add("in-editor");
  editor.postMessage({ type: "ready" });
})();

// What the extension and the script of the report's page say to each other.

export interface TaskName {
  workplace: string;
  task: string;
}

export type ToPage =
  // A newer page. It keeps the sliders and, unless fromTop, the product and the scroll position.
  | { type: "update"; html: string; fromTop?: boolean }
  // A free task comes without a workplace: the page knows where its plan has it. Without a task, none is marked.
  | ({ type: "highlight" } & Partial<TaskName>)
  // A banner, which an empty text hides.
  | { type: "notice"; text: string; stale: boolean };

export type FromPage =
  | { type: "ready" }
  // A task was clicked, or dragged onto a workplace. Workplaces are named as in the plan, or "" without one.
  | ({ type: "reveal" | "pin" } & TaskName)
  // A statement of a conflict, or a broken rule, was clicked.
  | { type: "revealLine"; line: number };

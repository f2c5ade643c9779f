// What the extension and the script of the report's page say to each other.

export interface TaskName {
  workplace: string;
  task: string;
}

export type ToPage =
  | { type: "update"; html: string; fromTop?: boolean }
  // A free task comes without a workplace: the page knows where its plan has it.
  | ({ type: "highlight" } & Partial<TaskName>)
  | { type: "notice"; text: string; stale: boolean };

export type FromPage =
  { type: "ready" } | ({ type: "reveal" | "pin" } & TaskName) | { type: "revealLine"; line: number };

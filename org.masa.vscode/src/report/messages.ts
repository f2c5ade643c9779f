// What the extension and the script of the report's page say to each other.

export interface TaskName {
  workplace: string;
  task: string;
}

export type ToPage =
  | { type: "update"; html: string; fromTop?: boolean }
  | ({ type: "highlight" } & Partial<TaskName>)
  | { type: "notice"; text: string; stale: boolean };

export type FromPage = { type: "ready" } | ({ type: "reveal" } & TaskName) | { type: "revealLine"; line: number };

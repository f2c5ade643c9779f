// What the language server offers beyond the standard protocol.

export const LANGUAGE = "masa";

export type SearchCommand = "masa.solve" | "masa.staff" | "masa.whatIf" | "masa.simulate";

/** A document has a latest result of each kind. */
export type Kind = "plan" | "simulation";

export function kindOf(command: SearchCommand): Kind {
  return command === "masa.simulate" ? "simulation" : "plan";
}

export type Format = "html" | "csv" | "json" | "text";

/** The notification `masa/result`: a search has a new answer, which `masa.render` returns. */
export interface Result {
  uri: string;
  /** The version of the text that was solved. */
  version: number;
  command: SearchCommand;
  done: boolean;
  /** As in the JSON, such as "optimal" or "infeasible". */
  status: string;
  /** Such as "Cycle time 47 min, optimal". */
  summary: string;
  /** Such as "3 min shorter than the last solve". */
  change?: string;
}

/** The notification `masa/running`: a search has started or ended. */
export interface Running {
  uri: string;
  running: boolean;
  command: SearchCommand;
}

import type * as vscode from "vscode";
import { restoreText } from "../documents";
import { type Actions, notify, Problem, reportingProblems } from "../problem";
import type { TaskName } from "../report/messages";
import type { Reports } from "../report/reports";
import type { Server } from "../server";
import type { Searches } from "./searches";

/** Pins a task to a workplace and asks the last question again. A pin that leaves no plan stays, and says so. */
export async function pin(
  server: Server,
  reports: Reports,
  searches: Searches,
  document: vscode.TextDocument,
  { task, workplace }: TaskName,
): Promise<void> {
  const before = document.getText();
  const changed = await server.edit(document, "masa.pin", task, workplace);
  const { version } = document;
  await searches.repeat(document);

  const result = reports.resultOf(document);
  if (result?.version === version && result.status === "infeasible") {
    const undo = async () => {
      if (document.version !== version) {
        throw new Problem(`The text has changed since. Edit the 'on' of '${task}' yourself.`);
      }
      // The editor's own undo acts on whatever has the focus, which the report may take at any moment.
      await restoreText(document, before);
      await searches.repeat(document);
    };
    const actions: Actions = changed ? { "Undo Pin": () => reportingProblems(undo) } : {};
    const outcome = result.command === "masa.staff" ? "no staffing meets the takt" : "no plan exists";
    notify("warning", `With '${task}' on '${workplace}', ${outcome}. The report says why.`, actions);
  }
}

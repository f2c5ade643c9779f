import * as vscode from "vscode";
import { LSPErrorCodes, ResponseError } from "vscode-languageclient/node";
import { Problem } from "../problem";
import { type Kind, kindOf, type SearchCommand } from "../protocol";
import type { Reports } from "../report/reports";
import type { Server } from "../server";

/** Solve, Staff for Takt, What-If and Simulate. */
export class Searches {
  private readonly lastTakts = new WeakMap<vscode.TextDocument, string>();

  constructor(
    private readonly server: Server,
    private readonly reports: Record<Kind, Reports>,
  ) {}

  async run(command: SearchCommand, document: vscode.TextDocument): Promise<void> {
    const takt = this.lastTakts.get(document);
    const options = command === "masa.staff" && takt ? { takt } : {};
    this.reports[kindOf(command)].openOnNextResult(document);
    try {
      await this.server.execute(command, document.uri.toString(), options);
    } catch (error) {
      if (error instanceof ResponseError && error.code === LSPErrorCodes.RequestCancelled) {
        return;
      }
      throw error instanceof Error && hasErrors(document)
        ? new Problem(error.message, { "Show Problems": showProblems })
        : error;
    }
  }

  /** Asks the document's last question of a kind again; at first that is Solve, or Simulate. */
  repeat(document: vscode.TextDocument, kind: Kind = "plan"): Promise<void> {
    const first = kind === "plan" ? "masa.solve" : "masa.simulate";
    return this.run(this.reports[kind].resultOf(document)?.command ?? first, document);
  }

  async staff(document: vscode.TextDocument): Promise<void> {
    const takt = await vscode.window.showInputBox({
      title: "Staff for Takt",
      prompt: "The cycle time to meet, such as 75 min. Leave it empty for the line's own takt.",
      placeHolder: "The line's own takt",
      value: this.lastTakts.get(document),
    });
    if (takt !== undefined) {
      this.lastTakts.set(document, takt.trim());
      await this.run("masa.staff", document);
    }
  }
}

function hasErrors({ uri }: vscode.TextDocument): boolean {
  return vscode.languages.getDiagnostics(uri).some(({ severity }) => severity === vscode.DiagnosticSeverity.Error);
}

function showProblems(): Thenable<unknown> {
  return vscode.commands.executeCommand("workbench.panel.markers.view.focus");
}

import * as vscode from "vscode";
import { reportingProblems } from "../problem";
import { type Kind, kindOf, type Result } from "../protocol";
import type { Server } from "../server";
import type { TaskName } from "./messages";
import { Panel } from "./panel";

/** Each document's latest result of one kind, and the panel that shows it, if one is open. */
export class Reports implements vscode.Disposable {
  private readonly results = new Map<vscode.TextDocument, Result>();
  private readonly panels = new Map<vscode.TextDocument, Panel>();
  private readonly awaited = new Set<vscode.TextDocument>();
  private readonly pinEmitter = new vscode.EventEmitter<{ document: vscode.TextDocument } & TaskName>();
  private readonly subscriptions: vscode.Disposable[];

  /** A task has been dragged to another workplace in a document's report. */
  readonly onPin = this.pinEmitter.event;

  constructor(
    readonly kind: Kind,
    private readonly server: Server,
    private readonly extensionUri: vscode.Uri,
  ) {
    this.subscriptions = [
      server.onResult((result) => void reportingProblems(() => this.receive(result))),
      server.onStopped(() => {
        this.results.clear();
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.results.delete(document);
        this.awaited.delete(document);
        this.panels.get(document)?.page.dispose();
      }),
    ];
  }

  /** The document whose report has the focus. */
  get activeDocument(): vscode.TextDocument | undefined {
    return [...this.panels].find(([, panel]) => panel.page.active)?.[0];
  }

  resultOf(document: vscode.TextDocument): Result | undefined {
    return this.results.get(document);
  }

  /** A search that the user asked for opens the report; one that a save starts only updates an open one. */
  openOnNextResult(document: vscode.TextDocument): void {
    this.awaited.add(document);
  }

  async show(document: vscode.TextDocument): Promise<void> {
    let panel = this.panels.get(document);
    if (panel) {
      panel.page.reveal();
    } else {
      panel = new Panel(document, this.server, this.extensionUri);
      panel.page.own(new vscode.Disposable(() => this.panels.delete(document)));
      panel.page.onPin(({ task, workplace }) => {
        this.pinEmitter.fire({ document, task, workplace });
      });
      this.panels.set(document, panel);
    }
    await this.update(document);
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions, ...[...this.panels.values()].map(({ page }) => page)).dispose();
  }

  private async receive(result: Result): Promise<void> {
    const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === result.uri);
    if (!document || kindOf(result.command) !== this.kind) {
      return;
    }
    this.results.set(document, result);
    if (result.done) {
      vscode.window.setStatusBarMessage(result.summary, 10_000);
    }
    await (this.awaited.delete(document) ? this.show(document) : this.update(document));
  }

  private async update(document: vscode.TextDocument): Promise<void> {
    const result = this.results.get(document);
    if (result) {
      await this.panels.get(document)?.update(result);
    }
  }
}

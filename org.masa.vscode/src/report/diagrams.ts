import * as vscode from "vscode";
import { messageOf } from "../problem";
import type { Server } from "../server";
import { Page } from "./page";

/** The pause in typing after which the diagram is drawn again, in milliseconds. */
const PAUSE = 300;

/** The precedence diagram of each document that shows one. It follows the text, and needs no solve. */
export class Diagrams implements vscode.Disposable {
  private readonly pages = new Map<vscode.TextDocument, Page>();
  private readonly closing = vscode.workspace.onDidCloseTextDocument((document) => this.pages.get(document)?.dispose());

  constructor(
    private readonly server: Server,
    private readonly extensionUri: vscode.Uri,
  ) {}

  /** The document whose diagram has the focus. */
  get activeDocument(): vscode.TextDocument | undefined {
    return [...this.pages].find(([, page]) => page.active)?.[0];
  }

  async show(document: vscode.TextDocument): Promise<void> {
    const { version } = document;
    const html = await this.fetch(document);
    const page = this.pages.get(document) ?? this.open(document, version);
    page.reveal();
    page.display("Diagram", html);
  }

  dispose(): void {
    vscode.Disposable.from(this.closing, ...this.pages.values()).dispose();
  }

  /** Opens a page that is drawn again, one drawing at a time, whenever the text is not the version that it shows. */
  private open(document: vscode.TextDocument, version: number): Page {
    const page = new Page("masa.diagram", document, this.extensionUri);
    let drawing = Promise.resolve();
    let timer: NodeJS.Timeout | undefined;
    const catchUp = async () => {
      if (!page.closed && version !== document.version) {
        version = document.version;
        await this.redraw(document, page);
      }
    };
    const schedule = () => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        drawing = drawing.then(catchUp);
      }, PAUSE);
    };
    page.onEdit(schedule);
    page.own(new vscode.Disposable(() => this.pages.delete(document)));
    this.pages.set(document, page);
    schedule();
    return page;
  }

  private async redraw(document: vscode.TextDocument, page: Page): Promise<void> {
    try {
      page.display("Diagram", await this.fetch(document));
      page.announce("", false);
    } catch (error) {
      page.announce(`This shows an earlier text. ${messageOf(error)}`, true);
    }
  }

  private async fetch(document: vscode.TextDocument): Promise<string> {
    return String(await this.server.execute("masa.diagram", document.uri.toString()));
  }
}

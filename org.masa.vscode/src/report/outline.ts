import * as vscode from "vscode";
import type { TaskName } from "./messages";

/** Where a document's tasks stand now. It asks the outline, so it stays right while the text is edited. */
export class Outline {
  private cached?: { version: number; symbols: Thenable<vscode.DocumentSymbol[] | undefined> };

  constructor(private readonly document: vscode.TextDocument) {}

  async rangeOf(name: TaskName): Promise<vscode.Range | undefined> {
    const workplace = (await this.workplaces()).find((symbol) => symbol.name === name.workplace);
    return workplace?.children.find((symbol) => symbol.name === name.task)?.selectionRange;
  }

  async taskAt(position: vscode.Position): Promise<TaskName | undefined> {
    const workplace = (await this.workplaces()).find(({ range }) => range.contains(position));
    const onLine = workplace?.children.filter(
      ({ range }) => range.start.line <= position.line && position.line <= range.end.line,
    );
    const task = onLine?.find(({ range }) => range.contains(position)) ?? onLine?.[0];
    return workplace && task && { workplace: workplace.name, task: task.name };
  }

  private async workplaces(): Promise<vscode.DocumentSymbol[]> {
    const { version, uri } = this.document;
    if (this.cached?.version !== version) {
      this.cached = { version, symbols: vscode.commands.executeCommand("vscode.executeDocumentSymbolProvider", uri) };
    }
    return ((await this.cached.symbols) ?? []).filter(({ children }) => children.length > 0);
  }
}

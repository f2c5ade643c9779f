import * as vscode from "vscode";
import type { TaskName } from "./messages";

/** Where a document's tasks stand now. It asks the outline, so it stays right while the text is edited. */
export class Outline {
  private cached?: { version: number; symbols: Thenable<vscode.DocumentSymbol[] | undefined> };

  constructor(private readonly document: vscode.TextDocument) {}

  /** Finds a task in its workplace, or else among the free ones, whatever workplace a plan gave it. */
  async rangeOf(name: TaskName): Promise<vscode.Range | undefined> {
    const symbols = await this.symbols();
    const workplace = symbols.find((symbol) => holdsTasks(symbol) && symbol.name === name.workplace);
    const tasks = [...(workplace?.children ?? []), ...symbols.filter(isTask)];
    return tasks.find((symbol) => symbol.name === name.task)?.selectionRange;
  }

  /** A free task has no workplace. */
  async taskAt(position: vscode.Position): Promise<Partial<TaskName>> {
    const symbols = await this.symbols();
    const workplace = symbols.filter(holdsTasks).find(({ range }) => range.contains(position));
    const onLine = (workplace?.children ?? symbols.filter(isTask)).filter(
      ({ range }) => range.start.line <= position.line && position.line <= range.end.line,
    );
    const task = onLine.find(({ range }) => range.contains(position)) ?? onLine[0];
    return task ? { workplace: workplace?.name, task: task.name } : {};
  }

  private async symbols(): Promise<vscode.DocumentSymbol[]> {
    const { version, uri } = this.document;
    if (this.cached?.version !== version) {
      this.cached = { version, symbols: vscode.commands.executeCommand("vscode.executeDocumentSymbolProvider", uri) };
    }
    return (await this.cached.symbols) ?? [];
  }
}

function isTask({ kind }: vscode.DocumentSymbol): boolean {
  return kind === vscode.SymbolKind.Variable;
}

function holdsTasks({ children }: vscode.DocumentSymbol): boolean {
  return children.length > 0;
}

import * as vscode from "vscode";

interface Column {
  reference: string;
  header: string;
  role?: string;
  values: string[];
}

interface Role {
  role: string;
  description: string;
  repeats: boolean;
}

/** What `masa import --describe` writes. */
export interface Outline {
  sheets: string[];
  columns: Column[];
  roles: Role[];
  question?: string;
  needsUnit: boolean;
}

const LEFT_OUT = "left out";

/** Lets the user give each column a role. Returns the flags that say so, or nothing if the user cancels. */
export async function pickColumns({ columns, roles }: Outline): Promise<string[] | undefined> {
  for (;;) {
    const items: (vscode.QuickPickItem & { column?: Column })[] = [
      { label: "$(check) Import with these roles" },
      { label: "", kind: vscode.QuickPickItemKind.Separator },
      ...columns.map((column) => ({
        label: nameOf(column),
        description: `→ ${column.role ?? LEFT_OUT}`,
        detail: withoutIcons(column.values.join("  |  ")),
        column,
      })),
    ];
    const picked = await vscode.window.showQuickPick(items, {
      title: "Columns of the Table",
      placeHolder: "The headers leave some roles unclear. Pick a column to change its role.",
      ignoreFocusOut: true,
    });
    if (!picked?.column) {
      return picked && columns.map(flagOf);
    }
    await pickRole(picked.column, columns, roles);
  }
}

async function pickRole(column: Column, columns: Column[], roles: Role[]): Promise<void> {
  const items: (vscode.QuickPickItem & { role?: Role })[] = [
    ...roles.map((role) => ({ label: role.role, description: role.description, role })),
    { label: LEFT_OUT, description: "Not imported" },
  ];
  const picked = await vscode.window.showQuickPick(items, {
    title: `Role of ${nameOf(column)}`,
    placeHolder: column.values.join("  |  "),
    ignoreFocusOut: true,
  });
  if (!picked) {
    return;
  }
  const { role } = picked;
  for (const other of columns.filter((each) => role?.repeats === false && each.role === role.role)) {
    delete other.role;
  }
  if (role) {
    column.role = role.role;
  } else {
    delete column.role;
  }
}

function flagOf({ reference, role }: Column): string {
  return role === undefined ? `--ignore=${reference}` : `--column=${role}=${reference}`;
}

function nameOf({ reference, header }: Column): string {
  return withoutIcons(header === "" ? `Column ${reference}` : header);
}

/** A list turns `$(name)` into an icon. */
function withoutIcons(text: string): string {
  return text.replaceAll("$(", "\\$(");
}

/** Returns the one replacement that makes a text the wanted one. It is of whole lines, so it never splits a character. */
export function difference(present: string, wanted: string): { start: number; end: number; text: string } {
  const old = present.split(/(?<=\n)/);
  const lines = wanted.split(/(?<=\n)/);
  const most = Math.min(old.length, lines.length);
  let above = 0;
  while (above < most && old[above] === lines[above]) {
    above++;
  }
  let below = 0;
  while (above + below < most && old.at(-1 - below) === lines.at(-1 - below)) {
    below++;
  }
  const offset = (line: number) => old.slice(0, line).join("").length;
  return {
    start: offset(above),
    end: offset(old.length - below),
    text: lines.slice(above, lines.length - below).join(""),
  };
}

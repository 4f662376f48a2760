/** The lines of a table of general knowledge, each as its members. */
export function linesOf(table: string): string[][] {
  return table
    .split('\n')
    .filter((line) => line.trim() !== '' && !line.startsWith('#'))
    .map((line) => line.split('|').map((member) => member.trim()));
}

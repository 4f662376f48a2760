/** Chess's Krause format, FIDE's Tournament Report File. Each line starts with a code, and has fixed columns. */
import type { Adapter, Entries } from '../native/adapter.ts';

const PLAYER = /^001 [ \d]{3}\d .{10}/m;
const FIRST_LINE = /^\s*(\d{3}|XX[A-Z]|###)\s/;

/** As the standard counts them: from 1, with both ends included. */
function columns(line: string, from: number, to?: number): string | undefined {
  return line.slice(from - 1, to).trim() || undefined;
}

/** Some programs count bytes, so that each accent in a name draws the later columns to the left. */
function realigned(line: string): string {
  const hasPoints = (text: string) => /^ [ \d]\d[.,]\d$/.test(text.slice(79, 84));
  const name = line.slice(0, 47);
  const lacking = new TextEncoder().encode(name).length - name.length;
  const padded = line.slice(0, 47 - lacking) + ' '.repeat(lacking) + line.slice(47 - lacking);
  return hasPoints(padded) && !hasPoints(line) ? padded : line;
}

function readTournament(text: string): Entries {
  const lines = text.split(/\r\n?|\n/).map((content, at) => ({ content, line: at + 1 }));
  const teams = lines
    .filter(({ content }) => content.startsWith('013 '))
    .map(({ content, line }) => ({
      line,
      team_name: columns(content, 5, 36),
      startRanks: columns(content, 37)?.split(/\s+/).map(Number) ?? [],
    }));
  const teamOf = new Map(teams.flatMap((team) => team.startRanks.map((rank) => [rank, team.team_name])));
  const players = lines
    .filter(({ content }) => content.startsWith('001 '))
    .map(({ content, line }) => ({ content: realigned(content), line }))
    .map(({ content, line }) => ({
      line,
      id: columns(content, 58, 68),
      player_name: columns(content, 15, 47),
      birth_date: columns(content, 70, 79),
      team_name: teamOf.get(Number(columns(content, 5, 8))),
      nationality: columns(content, 54, 56),
      gender: columns(content, 10, 10),
    }));
  return { teams: teams.map(({ line, team_name }) => ({ line, team_name })), players };
}

export const krause: Adapter = {
  provider: 'krause',
  formats: [
    {
      name: 'Krause tournament report',
      recognises: ({ value }) => typeof value === 'string' && PLAYER.test(value) && FIRST_LINE.test(value),
      read: ({ value }) => readTournament(String(value)),
    },
  ],
};

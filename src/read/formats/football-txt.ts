/** openfootball's Football.TXT: a title, then rounds, dates and a line for each match. */
import { plainTable, type SourceTable } from '../tables/table.ts';
import { DAY } from '../values/dates.ts';
import { monthOf } from '../values/months.ts';

const HEADERS = [
  'match_date',
  'kick_off',
  'home_team_name',
  'away_team_name',
  'home_score',
  'away_score',
  'matchday',
  'competition_id',
  'season_id',
];

const LONGEST_LINE = 300;
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

/** "[Fri Aug/11]", "Fri Aug 11 2023", "Fri 11 Aug" and "[Fr. 11.8.]". */
const DATE =
  /^\[?(?:(?<weekday>\p{L}{2,9})\.?,? +)?(?:(?<month>\p{L}{3,9})[/ ](?<day>\d\d?)|(?<dayFirst>\d\d?)(?:[/ ](?<monthLast>\p{L}{3,9})|\.(?<monthNumber>\d\d?)\.(?!\d\d\b)))(?:[/ ,]*(?<year>\d{4}))?(?![\d.:-])\]?\s*/u;

const TIME = /^(\d\d?)[.:h](\d\d)(?: ?UTC[+-]\d+)?\s+/;

/** "2-1 (1-0)", or "4-3 pen. 1-1 a.e.t. (0-0, 0-0)". */
const SCORE = String.raw`\d+-\d+(?: *(?:pen\.?|a\.?e\.?t\.?|\([\d\s,-]+\)|,? \d+-\d+))*`;
const SCORE_BETWEEN = new RegExp(String.raw`^(.+?) +(${SCORE}) +(\S.*)$`);
const SCORE_AFTER = new RegExp(String.raw`^(.+?) +(?:vs?\.?|-) +(\S.*?)(?: +(${SCORE}))?$`);

const ROUND =
  /^(?:[»▪:]+\s*)?((?:matchday|round|week|spieltag|jornada|giornata|journée|group|\d+\.|(?:quarter|semi)-?finals?|final|play-?offs?|third|match for)\b.*)|^[»▪]+\s*(.+)/i;

/** What the lines so far have set for the matches that follow. */
interface Setting {
  competition: string;
  season: string;
  round: string;
  date: number | undefined;
  time: string;
}

/** Dates leave out the year. It is the one that suits the weekday, and is nearest to the date before. */
function dateOf(
  parts: Record<string, string | undefined>,
  month: number,
  { season, date: before }: Setting,
): number | undefined {
  const inYear = (year: number) => Date.UTC(year, month - 1, Number(parts.day ?? parts.dayFirst));
  if (parts.year) return inYear(Number(parts.year));
  const first = before === undefined ? parseInt(season) : new Date(before).getUTCFullYear();
  if (Number.isNaN(first)) return undefined;
  // A season over two years is at its middle at the turn of the year.
  const near = before ?? Date.UTC(first, season.length > 'YYYY'.length ? 11 : 6);
  const weekday = WEEKDAYS.indexOf(parts.weekday?.slice(0, 3).toLowerCase() ?? '');
  const distance = (date: number) =>
    Math.abs(date - near) + (new Date(date).getUTCDay() === weekday ? 0 : 365 * DAY);
  return [first - 1, first, first + 1].map(inYear).sort((a, b) => distance(a) - distance(b))[0];
}

/** Takes a date and a time off the start of a line, and gives the rest. */
function afterMoment(line: string, setting: Setting): string {
  let rest = line;
  const { 0: written = '', groups = {} } = DATE.exec(rest) ?? {};
  const month = Number(groups.monthNumber ?? monthOf((groups.month ?? groups.monthLast ?? '').toLowerCase()));
  if (month) {
    [setting.date, setting.time] = [dateOf(groups, month, setting), ''];
    rest = rest.slice(written.length);
  }
  const [clock = '', hour, minute = ''] = TIME.exec(`${rest} `) ?? [];
  if (hour) setting.time = `${hour}:${minute}`;
  return rest.slice(clock.length);
}

/** Teams and goals. A shoot-out is no part of the score. */
function sidesOf(line: string): string[] | undefined {
  const [, home, away, last] = SCORE_AFTER.exec(line) ?? [];
  const [, first, between, second] = SCORE_BETWEEN.exec(line) ?? [];
  const isBetween = first !== undefined && last === undefined;
  const teams = isBetween ? [first, second] : [home, away];
  if (!teams.every((team) => team && /\p{L}/u.test(team) && !/[,;|]/.test(team))) return undefined;
  const goals = /(\d+)-(\d+)(?!\d| *pen)/.exec((isBetween ? between : last) ?? '')?.slice(1) ?? ['', ''];
  return [...teams.map((team = '') => team.trim()), ...goals];
}

/** Undefined where the text is not in this format. */
export function readFootballTxt(text: string): SourceTable | undefined {
  const setting: Setting = { competition: '', season: '', round: '', date: undefined, time: '' };
  const rows: string[][] = [];
  const lines: number[] = [];
  let isDated = false;
  for (const [at, written] of text.split(/\r\n?|\n/).entries()) {
    if (written.length > LONGEST_LINE) continue;
    const line = written
      .replace(/#.*|\s@.*/, '')
      .replaceAll('\t', ' ')
      .trim();
    const [, title, season = ''] = /^=+ *(.*?) *(\d{4}(?:[/-]\d{2,4})?)?(?:[ ,|=]\D*)?$/.exec(line) ?? [];
    const round = line.includes('|') || !sidesOf(line) ? ROUND.exec(line) : null;
    if (title !== undefined) {
      if (season) Object.assign(setting, { competition: title, season, date: undefined });
    } else if (round) {
      // With a bar it lists a group's teams or a round's days, ahead of all matches.
      if (!line.includes('|'))
        setting.round = (round[1] ?? round[2] ?? '').replace(
          /^\D+ (\d+)$|^(\d+)\. \D+$/,
          (name, last?: string, first?: string) => (/^round of/i.test(name) ? name : (last ?? first ?? name)),
        );
    } else {
      const rest = afterMoment(line.replace(/^\(\d+\) +/, ''), setting);
      isDated ||= rest !== line;
      // Scorers stand in brackets, or have minutes.
      const sides = /^[[(]|\d['’]/.test(rest) ? undefined : sidesOf(rest.replace(/ +\[.*]$/, ''));
      if (!sides || !isDated) continue;
      const date = setting.date === undefined ? '' : new Date(setting.date).toISOString().slice(0, 10);
      rows.push([date, setting.time, ...sides, setting.round, setting.competition, setting.season]);
      lines.push(at + 1);
    }
  }
  return rows.length > 0 ? plainTable('', HEADERS, rows, lines) : undefined;
}
